package dev.raze.raz;

/**
 * A sequence cut in two.
 *
 * @param <T> the type of the elements
 * @param left the elements before the cut
 * @param right the elements after it
 */
public record Split<T>(Raz<T> left, Raz<T> right) {}

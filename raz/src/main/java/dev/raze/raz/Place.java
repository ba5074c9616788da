package dev.raze.raz;

/**
 * A leaf that a seek by measure arrived at.
 *
 * @param <T> the type of the elements
 * @param <M> the type of the measure's values
 * @param start the position of the leaf's first element
 * @param before the measure of all the elements before the leaf
 * @param run the leaf's elements
 */
public record Place<T, M>(long start, M before, Run<T> run) {}

package dev.raze.raz;

/**
 * A range of an old version, and the range of a new one that stands in its place. One of the two may be empty.
 *
 * @param from the first index in the old version
 * @param to the index after the last
 * @param newFrom the first index in the new version
 * @param newTo the index after the last
 */
public record Difference(long from, long to, long newFrom, long newTo) {}

package dev.raze.raz;

/**
 * The elements of one leaf, packed. A run never changes. Its size is bounded, so its operations count as O(1).
 *
 * <p>A run that is a window on shared storage can define {@code equals} as being the same window. Comparisons then
 * pass over equal slices of an oversize run without looking at their elements.
 *
 * @param <T> the type of the elements
 */
public interface Run<T> {
    /** {@return the number of elements} */
    int size();

    /**
     * {@return one element}
     *
     * @param index from 0 to below the size
     */
    T get(int index);

    /**
     * {@return a part of this run}
     *
     * @param from the first index
     * @param to the index after the last
     */
    Run<T> slice(int from, int to);
}

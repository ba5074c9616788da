package dev.raze.raz;

import java.util.List;

/**
 * How elements are packed into leaves. Edits keep leaves within the capacity. A {@linkplain Form#fromRuns bulk build}
 * may hand in larger ones: an edit halves such a leaf until the part under the cursor fits.
 *
 * @param <T> the type of the elements
 */
public interface Packing<T> {
    /**
     * {@return the packing that keeps references in arrays; at capacity 1 it gives the paper's structure}
     *
     * @param <T> the type of the elements
     * @param capacity the most elements in a leaf, at least 1
     */
    static <T> Packing<T> arrays(int capacity) {
        return new ArrayPacking<>(capacity);
    }

    /** {@return the most elements that an edit puts in one leaf} */
    int capacity();

    /**
     * {@return a run of these elements}
     *
     * @param elements no more than the capacity, perhaps none; the caller may change the list afterwards
     */
    Run<T> pack(List<? extends T> elements);

    /**
     * {@return a copy of a run with one part replaced} The result is never larger than the capacity.
     *
     * @param run the run to copy
     * @param from the first index to replace
     * @param to the index after the last to replace
     * @param middle what takes their place
     */
    Run<T> splice(Run<T> run, int from, int to, Run<T> middle);
}

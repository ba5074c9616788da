package dev.raze.editor.engine.base;

import java.util.function.IntPredicate;

/** Binary search over indexes, for sequences that are not arrays. */
public final class BinarySearch {
    private BinarySearch() {}

    /** The first index below {@code size} that passes a test, or {@code size}. Every later index must pass too. */
    public static int first(int size, IntPredicate test) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}

package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Ranges that follow their text through edits. The text is cut into spans (gap, range, gap, ..., range, gap) and only
 * their lengths are kept, in a Fenwick tree. So an edit costs O(log n) however many ranges it moves.
 */
final class TrackedRanges {
    /** Entry i is the sum of the {@code lowestOneBit(i)} lengths before index i. */
    private final long[] sums;

    private final BitSet deleted = new BitSet();

    /** The range that was last asked for. Most edits lie inside it, and then need no search. */
    private int current = -1;

    private long currentFrom;
    private long currentTo;

    /** Takes the lengths from index 1 on, and sums them in place. */
    private TrackedRanges(long[] lengths) {
        sums = lengths;
        for (int i = 1; i < sums.length; i++) {
            int parent = i + Integer.lowestOneBit(i);
            if (parent < sums.length) {
                sums[parent] += sums[i];
            }
        }
    }

    int size() {
        return sums.length / 2 - 1;
    }

    /** Where a range is now, or null if its text is gone. */
    @Nullable
    Selection get(int index) {
        current = index;
        currentFrom = startOf(2 * index + 1);
        currentTo = currentFrom + lengthOf(2 * index + 1);
        return deleted.get(index) ? null : Selection.of(currentFrom, currentTo);
    }

    /** For a delta whose offsets count from {@code origin}. */
    void follow(Delta delta, long origin) {
        for (int part = 0; part < delta.size(); part++) {
            long at = origin + delta.newFrom(part);
            long removed = delta.to(part) - delta.from(part);
            long inserted = delta.newTo(part) - delta.newFrom(part);
            boolean inside =
                    removed == 0 ? at > currentFrom && at < currentTo : at >= currentFrom && at + removed <= currentTo;
            if (current >= 0 && inside) {
                if (removed == currentTo - currentFrom) {
                    deleted.set(current);
                }
                grow(2 * current + 1, inserted - removed);
                currentTo += inserted - removed;
                continue;
            }
            current = -1;
            if (removed == 0) {
                insert(at, inserted);
            } else {
                replace(at, removed, inserted);
            }
        }
    }

    /** Text inserted at the edge of a range stays outside it, and before it if the range is empty. */
    private void insert(long at, long count) {
        int span = at == 0 ? 0 : spanHolding(at - 1);
        grow(isRange(span) && startOf(span + 1) == at ? span + 1 : span, count);
    }

    private void replace(long at, long removed, long inserted) {
        int first = spanHolding(at);
        int last = first;
        for (long left = removed; left > 0; ) {
            last = spanHolding(at);
            long taken = Math.min(left, startOf(last + 1) - at);
            grow(last, -taken);
            left -= taken;
            if (isRange(last) && lengthOf(last) == 0) {
                deleted.set(last / 2);
            }
        }
        if (first < last) {
            deleted.set((first + 1) / 2, last / 2);
        }
        grow(isRange(first) && first < last ? first + 1 : first, inserted);
        // An empty range has no text of its own, so it goes when everything up to the next range does.
        if (!isRange(first) && first > 0 && lengthOf(first) == 0 && lengthOf(first - 1) == 0) {
            deleted.set(first / 2 - 1);
        }
    }

    private static boolean isRange(int span) {
        return (span & 1) == 1;
    }

    private void grow(int span, long count) {
        for (int i = span + 1; count != 0 && i < sums.length; i += Integer.lowestOneBit(i)) {
            sums[i] += count;
        }
    }

    private long lengthOf(int span) {
        long length = sums[span + 1];
        for (int stride = 1; stride < Integer.lowestOneBit(span + 1); stride *= 2) {
            length -= sums[span + 1 - stride];
        }
        return length;
    }

    private long startOf(int span) {
        long start = 0;
        for (int i = span; i > 0; i -= Integer.lowestOneBit(i)) {
            start += sums[i];
        }
        return start;
    }

    private int spanHolding(long offset) {
        int span = 0;
        long rest = offset;
        for (int stride = Integer.highestOneBit(sums.length - 1); stride > 0; stride >>= 1) {
            if (span + stride < sums.length && sums[span + stride] <= rest) {
                span += stride;
                rest -= sums[span];
            }
        }
        return span;
    }

    /** Takes ranges in order. */
    static final class Builder {
        static final int MAX_RANGES = 20_000_000;

        private final long[] lengths;
        private int used = 1;
        private long end;

        /** For exactly this many. */
        Builder(long count) {
            if (count > MAX_RANGES) {
                throw new Refusal("there are more than " + MAX_RANGES + " places to visit (replace has no limit)");
            }
            lengths = new long[2 * (int) count + 2];
        }

        void add(long from, long to) {
            lengths[used++] = from - end;
            lengths[used++] = to - from;
            end = to;
        }

        TrackedRanges build(long textLength) {
            lengths[used] = textLength - end;
            return new TrackedRanges(lengths);
        }
    }
}

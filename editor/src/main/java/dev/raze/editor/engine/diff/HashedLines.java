package dev.raze.editor.engine.diff;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The hashes and offsets of some lines of a text, in order. */
final class HashedLines {
    private int[] hashes = new int[16];
    /** One more than there are lines: after them comes the offset where reading stopped. */
    private long[] starts = new long[hashes.length + 1];

    private int count;

    private HashedLines() {}

    /** The first lines of a range, at most {@code limit} of them. */
    static HashedLines first(LineReader reader, long from, long to, int limit) {
        HashedLines lines = new HashedLines();
        long at = from;
        while (at < to && lines.count < limit) {
            long end = reader.lineEnd(at, to);
            lines.add(reader.hash(at, end), at);
            at = end;
        }
        lines.starts[lines.count] = at;
        return lines;
    }

    /**
     * At most {@code limit} lines from all over a range. They are chosen by their hashes, so that the samples of two
     * texts hold the same lines.
     */
    static HashedLines sample(LineReader reader, long from, long to, int limit) {
        HashedLines lines = new HashedLines();
        long mask = 0;
        for (long at = from; at < to; ) {
            long end = reader.lineEnd(at, to);
            int hash = reader.hash(at, end);
            while (lines.count == limit) {
                mask = mask << 1 | 1;
                lines.keepOnly(mask);
            }
            if (isSampled(hash, mask)) {
                lines.add(hash, at);
            }
            at = end;
        }
        return lines;
    }

    int count() {
        return count;
    }

    int[] hashes() {
        return Arrays.copyOf(hashes, count);
    }

    long start(long index) {
        return starts[(int) index];
    }

    private void add(int hash, long start) {
        if (count == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count + 1);
        }
        hashes[count] = hash;
        starts[count++] = start;
    }

    /** Thins the sample. Of a line that repeats, two copies are enough to show that it is not unique. */
    private void keepOnly(long mask) {
        Map<Integer, Integer> copies = new HashMap<>();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (isSampled(hashes[i], mask) && copies.merge(hashes[i], 1, Integer::sum) <= 2) {
                hashes[kept] = hashes[i];
                starts[kept++] = starts[i];
            }
        }
        count = kept;
    }

    private static boolean isSampled(int hash, long mask) {
        return (Integer.toUnsignedLong(hash) & mask) == mask;
    }
}

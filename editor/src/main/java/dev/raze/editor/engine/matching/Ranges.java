package dev.raze.editor.engine.matching;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** Ranges in order, at 16 bytes each. Only this package can add to them. */
final class Ranges extends AbstractList<Match> implements RandomAccess {
    private long[] ends = new long[2];
    private int size;

    static Ranges concat(List<Ranges> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Ranges all = new Ranges();
        all.ends = new long
                [Math.toIntExact(
                        Math.max(2, 2 * parts.stream().mapToLong(Ranges::size).sum()))];
        for (Ranges part : parts) {
            System.arraycopy(part.ends, 0, all.ends, 2 * all.size, 2 * part.size);
            all.size += part.size;
        }
        return all;
    }

    void append(long from, long to) {
        if (2 * size == ends.length) {
            ends = Arrays.copyOf(ends, Math.multiplyExact(4, size));
        }
        ends[2 * size] = from;
        ends[2 * size++ + 1] = to;
    }

    /** Appends a range, or lengthens the last one if the two meet. */
    void join(long from, long to) {
        if (size > 0 && from <= to(size - 1)) {
            ends[2 * size - 1] = to;
        } else {
            append(from, to);
        }
    }

    long from(int index) {
        return ends[2 * index];
    }

    long to(int index) {
        return ends[2 * index + 1];
    }

    long bytes() {
        long bytes = 0;
        for (int i = 0; i < size; i++) {
            bytes += to(i) - from(i);
        }
        return bytes;
    }

    @Override
    public Match get(int index) {
        return new Match(from(Objects.checkIndex(index, size)), to(index));
    }

    @Override
    public int size() {
        return size;
    }
}

package dev.raze.editor.engine.change;

import dev.raze.editor.engine.base.BinarySearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which byte ranges an edit replaced, and by how many bytes. It holds no text: the versions on either side have that.
 * Its parts are in order and do not overlap, though they may touch.
 */
public final class Delta {
    public static final Delta NONE = new Delta(new long[0]);

    private static final int STRIDE = 3;

    /** For each part: its start and end in the old text, and its end in the new. */
    private final long[] parts;

    private Delta(long[] parts) {
        this.parts = parts;
    }

    public static Delta of(long from, long to, long insertedLength) {
        boolean isPart = from >= 0 && to >= from && insertedLength >= 0 && (from < to || insertedLength > 0);
        return isPart
                ? new Delta(new long[] {from, to, from + insertedLength})
                : new Builder().add(from, to, insertedLength).build();
    }

    /** The number of parts. */
    public int size() {
        return parts.length / STRIDE;
    }

    public boolean isEmpty() {
        return parts.length == 0;
    }

    public long from(int part) {
        return parts[part * STRIDE];
    }

    public long to(int part) {
        return parts[part * STRIDE + 1];
    }

    public long newFrom(int part) {
        return from(part) + shiftBefore(part);
    }

    public long newTo(int part) {
        return parts[part * STRIDE + 2];
    }

    /** How many bytes the parts put in. O(parts). */
    public long insertedBytes() {
        long bytes = 0;
        for (int part = 0; part < size(); part++) {
            bytes += newTo(part) - newFrom(part);
        }
        return bytes;
    }

    /** How many bytes the parts take out. O(parts). */
    public long removedBytes() {
        return insertedBytes() - growth();
    }

    /** How much longer the text gets. */
    public long growth() {
        return shiftBefore(size());
    }

    /** Where an offset goes; text inserted exactly there ends up after it. O(log parts). */
    public long mapBefore(long offset) {
        int part = firstReaching(offset);
        if (part == size() || offset < from(part)) {
            return offset + shiftBefore(part);
        }
        return offset == to(part) && offset > from(part) ? newTo(part) : newFrom(part);
    }

    /** Where an offset goes; text inserted exactly there ends up before it. O(log parts). */
    public long mapAfter(long offset) {
        int part = firstReaching(offset + 1);
        return part == size() || offset <= from(part) ? offset + shiftBefore(part) : newTo(part);
    }

    /** The first part whose new bytes end after an offset of the new text, or the size. O(log parts). */
    public int firstEndingAfter(long newOffset) {
        return BinarySearch.first(size(), part -> newTo(part) > newOffset);
    }

    /** Whether a part overlaps or meets a span of the old text. O(log parts). */
    public boolean touches(long from, long to) {
        int part = firstReaching(from);
        return part < size() && from(part) <= to;
    }

    /** The delta that leads back. */
    public Delta inverse() {
        Builder inverse = new Builder();
        for (int part = 0; part < size(); part++) {
            inverse.add(newFrom(part), newTo(part), to(part) - from(part));
        }
        return inverse.build();
    }

    /** This delta and the next as one. Parts that meet are joined. O(parts). */
    public Delta then(Delta next) {
        if (isEmpty() || next.isEmpty()) {
            return isEmpty() ? next : this;
        }

        Builder both = new Builder();
        int ours = 0;
        int theirs = 0;
        // Each round takes one run of parts that meet in the text between the two edits.
        while (ours < size() || theirs < next.size()) {
            long start = Math.min(
                    ours < size() ? newFrom(ours) : Long.MAX_VALUE,
                    theirs < next.size() ? next.from(theirs) : Long.MAX_VALUE);
            long from = start - shiftBefore(ours);
            long newFrom = start + next.shiftBefore(theirs);
            long end = start;
            while (true) {
                if (ours < size() && newFrom(ours) <= end) {
                    end = Math.max(end, newTo(ours++));
                } else if (theirs < next.size() && next.from(theirs) <= end) {
                    end = Math.max(end, next.to(theirs++));
                } else {
                    break;
                }
            }
            both.add(from, end - shiftBefore(ours), end + next.shiftBefore(theirs) - newFrom);
        }
        return both.build();
    }

    /**
     * Successive deltas as one. That is O(parts) while they work their way down a text, as most loops do. Halving keeps any
     * other order at O(parts × log deltas).
     */
    public static Delta of(List<Delta> steps) {
        if (steps.size() <= 1) {
            return steps.isEmpty() ? NONE : steps.get(0);
        }
        List<Delta> runs = new ArrayList<>(1);
        Builder run = new Builder();
        Delta only = NONE;
        int edits = 0;
        for (int i = 0; i < steps.size(); i++) {
            Delta step = steps.get(i);
            if (!step.isEmpty()) {
                only = step;
                edits++;
            }
            if (!step.isEmpty() && !run.endsNear(step.from(0))) {
                runs.add(run.build());
                run = new Builder();
            }
            for (int part = 0; part < step.size(); part++) {
                run.edit(step.newFrom(part), step.to(part) - step.from(part), step.newTo(part) - step.newFrom(part));
            }
        }
        runs.add(run.build());
        return edits == 1 ? only : halving(runs, 0, runs.size());
    }

    private static Delta halving(List<Delta> steps, int from, int to) {
        int middle = (from + to) >>> 1;
        return to - from == 1 ? steps.get(from) : halving(steps, from, middle).then(halving(steps, middle, to));
    }

    /**
     * The same edit in fewer parts: neighbours share one, up to a span of the old text. They never do across an end of a
     * selection, so those map as before.
     */
    public Delta coarsened(long span, Selections exact) {
        Builder coarse = new Builder();
        for (int first = 0, last = 0; first < size(); first = ++last) {
            long limit = Math.min(from(first) + span, exact.nextBoundary(from(first)));
            while (last + 1 < size() && to(last + 1) < limit) {
                last++;
            }
            coarse.add(from(first), to(last), newTo(last) - newFrom(first));
        }
        return coarse.build();
    }

    @Override
    public String toString() {
        return Arrays.toString(parts);
    }

    private long shiftBefore(int part) {
        return part == 0 ? 0 : newTo(part - 1) - to(part - 1);
    }

    /** The first part that ends at or after an offset. */
    private int firstReaching(long offset) {
        return BinarySearch.first(size(), part -> to(part) >= offset);
    }

    /** Takes parts in order, at their offsets in the old text. */
    public static final class Builder {
        /** How many parts {@link #edit} may have to move. */
        private static final int REACH = 16;

        private long[] parts = new long[STRIDE];
        private int used;

        public Builder add(long from, long to, long insertedLength) {
            long end = used == 0 ? 0 : parts[used - 2];
            if (from < end || to < from || insertedLength < 0) {
                throw new IllegalArgumentException("part " + from + ".." + to + " is out of order after " + end);
            }
            if (from == to && insertedLength == 0) {
                return this;
            }
            if (used == parts.length) {
                parts = Arrays.copyOf(parts, used * 2);
            }
            long newTo = from + shift() + insertedLength;
            parts[used++] = from;
            parts[used++] = to;
            parts[used++] = newTo;
            return this;
        }

        /** Whether few parts lie after an offset of the new text. */
        private boolean endsNear(long offset) {
            return used <= REACH * STRIDE || parts[used - REACH * STRIDE - 1] < offset;
        }

        /** Takes in a later edit, at an offset of the new text. It joins the parts that it meets. */
        private void edit(long from, long removed, long inserted) {
            long to = from + removed;
            int after = used;
            while (after > 0 && parts[after - STRIDE] + shiftBefore(after - STRIDE) > to) {
                after -= STRIDE;
            }
            int first = after;
            while (first > 0 && parts[first - 1] >= from) {
                first -= STRIDE;
            }
            long growth = inserted - removed;
            long oldFrom = Math.min(from - shiftBefore(first), first < after ? parts[first] : Long.MAX_VALUE);
            long joinedEnd = Math.max(to, first < after ? parts[after - 1] : 0);
            long oldTo = joinedEnd - shiftBefore(after);
            boolean cancels = oldFrom == oldTo && oldFrom + shiftBefore(first) == joinedEnd + growth;
            int rest = cancels ? first : first + STRIDE;
            if (rest - after + used > parts.length) {
                parts = Arrays.copyOf(parts, used * 2);
            }
            for (int at = after + STRIDE - 1; at < used; at += STRIDE) {
                parts[at] += growth;
            }
            if (after < used) {
                System.arraycopy(parts, after, parts, rest, used - after);
            }
            used += rest - after;
            if (!cancels) {
                parts[first] = oldFrom;
                parts[first + 1] = oldTo;
                parts[first + 2] = joinedEnd + growth;
            }
        }

        /** For the part that starts at an index of the array. */
        private long shiftBefore(int index) {
            return index == 0 ? 0 : parts[index - 1] - parts[index - 2];
        }

        /** How far the parts so far have moved the text after them. */
        public long shift() {
            return shiftBefore(used);
        }

        public Delta build() {
            return used == 0 ? NONE : new Delta(used == parts.length ? parts : Arrays.copyOf(parts, used));
        }
    }
}

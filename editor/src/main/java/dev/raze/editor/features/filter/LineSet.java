package dev.raze.editor.features.filter;

import dev.raze.editor.display.view.ShownLines;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which lines of a text are shown, at a bit for each. A line that has not been scanned yet is unknown. It is immutable,
 * and a changed set shares all but a few segments with the old one.
 *
 * <p>It is not a {@code RangeSet}: ten million matches in 1 GB would be as many objects, where bits take a few megabytes.
 */
final class LineSet {
    static final long NONE = ShownLines.NONE;

    /** A line break in a segment copies its bits. */
    private static final int LONGEST_SEGMENT = 1 << 15;

    /** Shorter segments are joined, so that edits and appends do not leave ever more of them. */
    private static final int SHORTEST_SHARED = 1 << 10;

    private final List<Segment> segments;

    /** The first line of each segment, and then the number of lines. */
    private final long[] starts;

    private final long shownCount;
    private final long unknownCount;

    /** @param shown null if the lines are unknown */
    private record Segment(long lines, @Nullable BitSet shown, int count) {}

    private LineSet(List<Segment> segments) {
        this.segments = segments;
        starts = new long[segments.size() + 1];
        long shown = 0;
        long unknown = 0;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            starts[i + 1] = starts[i] + segment.lines;
            shown += segment.count;
            unknown += segment.shown == null ? segment.lines : 0;
        }
        shownCount = shown;
        unknownCount = unknown;
    }

    static LineSet unknown(long lines) {
        return new Builder().unknown(lines).build();
    }

    long size() {
        return starts[segments.size()];
    }

    long shownCount() {
        return shownCount;
    }

    long unknownCount() {
        return unknownCount;
    }

    boolean isKnown(long line) {
        return segments.get(indexOf(line)).shown != null;
    }

    boolean shows(long line) {
        int index = indexOf(line);
        BitSet shown = segments.get(index).shown;
        return shown != null && shown.get((int) (line - starts[index]));
    }

    /** The first line from this one on that is shown, or if asked for unknown; or else {@link #NONE}. */
    long next(long line, boolean orUnknown) {
        for (int index = line < size() ? indexOf(line) : segments.size(); index < segments.size(); index++) {
            BitSet shown = segments.get(index).shown;
            long from = Math.max(line, starts[index]);
            int found = shown == null ? -1 : shown.nextSetBit((int) (from - starts[index]));
            if (found >= 0 || (shown == null && orUnknown)) {
                return found >= 0 ? starts[index] + found : from;
            }
        }
        return NONE;
    }

    /** As {@link #next}, upwards. */
    long previous(long line, boolean orUnknown) {
        for (int index = line >= 0 ? indexOf(line) : -1; index >= 0; index--) {
            BitSet shown = segments.get(index).shown;
            long from = Math.min(line, starts[index + 1] - 1);
            int found = shown == null ? -1 : shown.previousSetBit((int) (from - starts[index]));
            if (found >= 0 || (shown == null && orUnknown)) {
                return found >= 0 ? starts[index] + found : from;
            }
        }
        return NONE;
    }

    /** The first line from this one on that is hidden or unknown, or else the size. */
    long endOfShown(long line) {
        long at = line;
        while (at < size() && shows(at)) {
            int index = indexOf(at);
            at = starts[index]
                    + Objects.requireNonNull(segments.get(index).shown).nextClearBit((int) (at - starts[index]));
        }
        return at;
    }

    /** The nearest unknown line, below rather than above, or {@link #NONE}. */
    long nearestUnknown(long line) {
        long nearest = NONE;
        for (int index = 0; index < segments.size(); index++) {
            long candidate = Math.max(starts[index], Math.min(line, starts[index + 1] - 1));
            if (segments.get(index).shown == null
                    && (nearest == NONE || Math.abs(candidate - line) <= Math.abs(nearest - line))) {
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** So many lines at most from an unknown one on, or up to it, that are all unknown. */
    LineInterval unknownAt(long line, Dir dir, long most) {
        int index = indexOf(line);
        return dir == Dir.RIGHT
                ? new LineInterval(line, Math.min(starts[index + 1], line + most))
                : new LineInterval(Math.max(starts[index], line + 1 - most), line + 1);
    }

    /** With a scan's findings. Known lines next to it stay shown, and may become so as the context of its matches. */
    LineSet with(Filter.Findings findings) {
        LineInterval scanned = findings.scanned();
        LineInterval covered = findings.covered();
        Builder set = new Builder().copy(this, 0, covered.from());
        addContext(set, findings, scanned.from());
        int offset = (int) (scanned.from() - covered.from());
        set.bits(findings.shown(), offset, offset + (int) scanned.size());
        addContext(set, findings, covered.to());
        return set.copy(this, covered.to(), size()).build();
    }

    LineSet showing(long line) {
        return shows(line)
                ? this
                : new Builder()
                        .copy(this, 0, line)
                        .shown(1)
                        .copy(this, line + 1, size())
                        .build();
    }

    LineSet forgetting(LineInterval lines) {
        return new Builder()
                .copy(this, 0, lines.from())
                .unknown(lines.size())
                .copy(this, lines.to(), size())
                .build();
    }

    private void addContext(Builder set, Filter.Findings findings, long to) {
        for (long line = set.size(); line < to; line++) {
            if (isKnown(line)
                    && findings.shown().get((int) (line - findings.covered().from()))) {
                set.shown(1);
            } else {
                set.copy(this, line, line + 1);
            }
        }
    }

    private int indexOf(long line) {
        int found = Arrays.binarySearch(starts, 0, segments.size(), line);
        return found >= 0 ? found : -found - 2;
    }

    /** Takes lines in order. */
    static final class Builder {
        private final List<Segment> segments = new ArrayList<>();
        private BitSet open = new BitSet();
        private int openLines;
        private long size;

        long size() {
            return size;
        }

        Builder shown(long lines) {
            for (long left = lines; left > 0; ) {
                int count = room(left);
                open.set(openLines, openLines + count);
                advance(count);
                left -= count;
            }
            return this;
        }

        Builder unknown(long lines) {
            if (lines > 0) {
                close();
                int last = segments.size() - 1;
                long earlier = last >= 0 && segments.get(last).shown == null ? segments.remove(last).lines : 0;
                segments.add(new Segment(earlier + lines, null, 0));
                size += lines;
            }
            return this;
        }

        Builder copy(LineSet set, long from, long to) {
            long at = from;
            for (int index = from < to ? set.indexOf(from) : 0; at < to; index++) {
                Segment segment = set.segments.get(index);
                long end = Math.min(to, set.starts[index + 1]);
                if (segment.shown == null) {
                    unknown(end - at);
                } else if (end - at == segment.lines && segment.lines >= SHORTEST_SHARED) {
                    close();
                    segments.add(segment);
                    size += segment.lines;
                } else {
                    bits(segment.shown, (int) (at - set.starts[index]), (int) (end - set.starts[index]));
                }
                at = end;
            }
            return this;
        }

        LineSet build() {
            close();
            return new LineSet(List.copyOf(segments));
        }

        private void bits(BitSet source, int from, int to) {
            // A new segment takes its bits a word at a time.
            if (to - from >= SHORTEST_SHARED) {
                close();
            }
            for (int at = from; at < to; ) {
                int count = room(to - at);
                BitSet part = source.get(at, at + count);
                if (openLines == 0) {
                    open = part;
                } else {
                    for (int bit = part.nextSetBit(0); bit >= 0; bit = part.nextSetBit(bit + 1)) {
                        open.set(openLines + bit);
                    }
                }
                advance(count);
                at += count;
            }
        }

        private int room(long wanted) {
            if (openLines == LONGEST_SEGMENT) {
                close();
            }
            return (int) Math.min(wanted, LONGEST_SEGMENT - openLines);
        }

        private void advance(int lines) {
            openLines += lines;
            size += lines;
        }

        private void close() {
            if (openLines > 0) {
                segments.add(new Segment(openLines, open, open.cardinality()));
                open = new BitSet();
                openLines = 0;
            }
        }
    }
}

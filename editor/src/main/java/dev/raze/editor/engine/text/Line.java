package dev.raze.editor.engine.text;

import dev.raze.raz.Dir;
import dev.raze.raz.Form;
import dev.raze.raz.Raz;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One line: a RAZ of its characters and its own ending. Offsets count bytes from the line's start. */
public final class Line {
    public static final int MAX_TAB_WIDTH = 32;

    /** Up to this length a scan is quicker than measuring the tree, and leaves nothing on its nodes. */
    private static final int SCANNED_LENGTH = 1024;

    final Form<Byte> form;

    /** Null until it is asked for, in a line of one leaf. Like a string's hash, racing threads at worst make it twice. */
    private @Nullable Raz<Byte> chars;

    private final Ending ending;

    /** The one leaf of {@link #chars}, if it is known to have no more. Most lines do, and are read with no seek. */
    private final @Nullable CharLeaf onlyLeaf;

    Line(Raz<Byte> chars, Ending ending) {
        form = chars.form();
        this.chars = chars;
        this.ending = ending;
        onlyLeaf = null;
    }

    /** For a leaf that is not empty. */
    Line(Form<Byte> form, CharLeaf leaf, Ending ending) {
        this.form = form;
        this.ending = ending;
        onlyLeaf = leaf;
    }

    /** The lines in an array that nobody will change. The last has no ending, and may be empty. */
    static List<Line> split(Form<Byte> form, byte[] bytes) {
        if (bytes.length > 0 && LineBreaks.afterLast(bytes, bytes.length) == 0) {
            return List.of(new Line(form, CharLeaf.of(bytes), Ending.NONE));
        }
        Page page = Page.of(bytes);
        List<Line> lines = new ArrayList<>(2);
        int from = 0;
        for (int to; (to = LineBreaks.afterNext(bytes, from, bytes.length)) >= 0; from = to) {
            lines.add(new Line(form, new CharLeaf(page, from, to - from), Ending.ofLine(bytes, from, to)));
        }
        lines.add(
                from == bytes.length
                        ? new Line(form.empty(), Ending.NONE)
                        : new Line(form, new CharLeaf(page, from, bytes.length - from), Ending.NONE));
        return lines;
    }

    static Line of(Raz<Byte> chars) {
        long size = chars.size();
        return new Line(chars, Ending.of(size > 1 ? chars.get(size - 2) : 0, size > 0 ? chars.get(size - 1) : 0));
    }

    /** The ending's bytes included. */
    Raz<Byte> chars() {
        Raz<Byte> made = chars;
        if (made == null) {
            made = form.fromRuns(List.of(Objects.requireNonNull(onlyLeaf)));
            chars = made;
        }
        return made;
    }

    /** The bytes with the ending. */
    long size() {
        return onlyLeaf != null ? onlyLeaf.size() : chars().size();
    }

    /** The bytes before the ending. */
    public long length() {
        return size() - ending.length();
    }

    public Ending ending() {
        return ending;
    }

    /** The start of the character that holds an offset, or the line's end. O(log n). */
    public CharBoundary spotAtOffset(long offset, int tabWidth) {
        return seek(Unit.BYTES, offset, tabWidth);
    }

    /** The boundary after {@code index} characters, or the line's end. O(log n). */
    public CharBoundary spotAtIndex(long index, int tabWidth) {
        return seek(Unit.CHARACTERS, index, tabWidth);
    }

    /** The start of the character that covers a cell, or the line's end. O(log n). */
    public CharBoundary spotAtColumn(long column, int tabWidth) {
        return seek(Unit.CELLS, column, tabWidth);
    }

    /** The characters from a boundary to the line's end. */
    public Clusters clusters(CharBoundary from, int tabWidth) {
        return new Clusters(LineBytes.of(chars(), length()), from, tabWidth);
    }

    /** Part of the line, decoded by {@link Utf8}. */
    public String string(long from, long to) {
        byte[] bytes = new byte[Math.toIntExact(to - from)];
        read(0, from, to, bytes, 0);
        return Utf8.decode(bytes);
    }

    /** As {@link Text#read}, but only the part of the range that lies in this line, which starts at {@code start}. */
    void read(long start, long from, long to, byte[] target, int targetStart) {
        long end = Math.min(to, start + size());
        long at = Math.max(from, start);
        if (onlyLeaf != null && at < end) {
            // The page is loaded, since its other lines are likely to be read next.
            System.arraycopy(
                    onlyLeaf.page().bytes(),
                    onlyLeaf.from() + (int) (at - start),
                    target,
                    targetStart + (int) (at - from),
                    (int) (end - at));
            return;
        }
        while (at < end) {
            CharLeaf rest = LineBytes.windowAt(chars(), at - start);
            int count = (int) Math.min(rest.size(), end - at);
            rest.page().read(rest.from(), count, target, targetStart + (int) (at - from));
            at += count;
        }
    }

    /**
     * How many bytes, up to a limit, lie on one side of an offset that are whole ASCII characters and pass a test. It may
     * stop short: a byte beside one beyond ASCII may be part of a longer character, and only one leaf is read.
     */
    int asciiRun(long offset, Dir dir, int most, IntPredicate test) {
        if (onlyLeaf == null) {
            return 0;
        }
        byte[] bytes = onlyLeaf.page().bytes();
        int start = onlyLeaf.from();
        int end = start + (int) length();
        int sign = dir == Dir.LEFT ? -1 : 1;
        int count = 0;
        for (int at = start + (int) offset + Math.min(0, sign); count < most && at >= start && at < end; at += sign) {
            boolean isWhole =
                    bytes[at] >= 0 && (at == start || bytes[at - 1] >= 0) && (at + 1 == end || bytes[at + 1] >= 0);
            if (!isWhole || !test.test(bytes[at])) {
                break;
            }
            count++;
        }
        return count;
    }

    /** The whole line without its ending. O(n), so not for a line of unknown length. */
    @Override
    public String toString() {
        return string(0, length());
    }

    /** Lines are equal if their bytes are, endings included. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Line line && chars().equals(line.chars());
    }

    @Override
    public int hashCode() {
        return string(0, Math.min(length(), SCANNED_LENGTH)).hashCode();
    }

    private CharBoundary seek(Unit unit, long target, int tabWidth) {
        CharBoundary from = CharBoundary.START;
        if (target > 0 && size() > SCANNED_LENGTH) {
            ColumnMeasure columns = ColumnMeasure.forTabWidth(tabWidth);
            from = columns.lastBoundary(
                    chars().seekLeaf(columns, prefix -> unit.of(columns.lastBoundary(prefix)) > target)
                            .before());
        }
        Clusters clusters = clusters(from, tabWidth);
        // The cluster that reaches past the target is the one that holds it.
        do {
            clusters.skipPlain(target - unit.after(clusters));
        } while (clusters.next() && unit.after(clusters) <= target);
        return clusters.spot();
    }

    private enum Unit {
        BYTES,
        CHARACTERS,
        CELLS;

        long of(CharBoundary spot) {
            return this == BYTES ? spot.offset() : this == CHARACTERS ? spot.index() : spot.column();
        }

        long after(Clusters cluster) {
            return this == BYTES
                    ? cluster.end()
                    : this == CHARACTERS ? cluster.index() + 1 : cluster.column() + cluster.width();
        }
    }
}

package dev.raze.editor.engine.text;

import dev.raze.raz.Raz;

/** One line: a RAZ of its characters and its own ending. Offsets count bytes from the line's start. */
public final class Line {
    public static final int MAX_TAB_WIDTH = 32;

    /** Up to this length a scan is quicker than measuring the tree, and leaves nothing on its nodes. */
    private static final int SCANNED_LENGTH = 1024;

    /** The ending's bytes included. */
    final Raz<Byte> chars;

    private final Ending ending;

    Line(Raz<Byte> chars, Ending ending) {
        this.chars = chars;
        this.ending = ending;
    }

    static Line of(Raz<Byte> chars) {
        long size = chars.size();
        return new Line(chars, Ending.of(size > 1 ? chars.get(size - 2) : 0, size > 0 ? chars.get(size - 1) : 0));
    }

    /** The bytes before the ending. */
    public long length() {
        return chars.size() - ending.length();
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
        return new Clusters(LineBytes.of(chars, length()), from, tabWidth);
    }

    /** Part of the line, decoded by {@link Utf8}. */
    public String string(long from, long to) {
        byte[] bytes = new byte[Math.toIntExact(to - from)];
        for (int done = 0; done < bytes.length; ) {
            Chunk chunk = LineBytes.windowAt(chars, from + done).chunk();
            int count = Math.min(chunk.length(), bytes.length - done);
            System.arraycopy(chunk.bytes(), chunk.from(), bytes, done, count);
            done += count;
        }
        return Utf8.decode(bytes);
    }

    /** The whole line without its ending. O(n), so not for a line of unknown length. */
    @Override
    public String toString() {
        return string(0, length());
    }

    /** Lines are equal if their bytes are, endings included. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Line line && chars.equals(line.chars);
    }

    @Override
    public int hashCode() {
        return string(0, Math.min(length(), SCANNED_LENGTH)).hashCode();
    }

    private CharBoundary seek(Unit unit, long target, int tabWidth) {
        CharBoundary from = CharBoundary.START;
        if (target > 0 && chars.size() > SCANNED_LENGTH) {
            ColumnMeasure columns = ColumnMeasure.forTabWidth(tabWidth);
            from = columns.lastBoundary(
                    chars.seekLeaf(columns, prefix -> unit.of(columns.lastBoundary(prefix)) > target)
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

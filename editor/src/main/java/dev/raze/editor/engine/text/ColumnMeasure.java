package dev.raze.editor.engine.text;

import dev.raze.editor.engine.base.EightBytes;
import dev.raze.raz.Measure;
import dev.raze.raz.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Measures a line's characters and cells, which makes finding a column logarithmic.
 *
 * <p>A leaf may begin or end inside a cluster. So a value counts only what lies between its first and last sure
 * boundaries, and carries the few bytes outside them until they meet their neighbours.
 */
final class ColumnMeasure implements Measure<Byte, ColumnMeasure.Extent> {
    /** How far a boundary must be from a leaf's edge to be judged without the next leaf. */
    private static final int MARGIN = 4;

    /** Bytes with no sure boundary among them, such as one endless row of flags, are cut at this length. */
    private static final int MOST_CARRIED = 16 * 1024;

    private static final byte[] NOTHING = {};
    private static final @Nullable ColumnMeasure[] BY_TAB_WIDTH = new ColumnMeasure[Line.MAX_TAB_WIDTH + 1];

    private final int tabWidth;

    private ColumnMeasure(int tabWidth) {
        this.tabWidth = tabWidth;
    }

    static synchronized ColumnMeasure forTabWidth(int tabWidth) {
        ColumnMeasure columns = BY_TAB_WIDTH[tabWidth];
        if (columns == null) {
            columns = new ColumnMeasure(tabWidth);
            BY_TAB_WIDTH[tabWidth] = columns;
        }
        return columns;
    }

    /** With no sure boundary there is no body, and all the bytes are in the head. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Extent(byte[] head, @Nullable Body body, byte[] tail) {}

    /**
     * Whole clusters. A tab's width depends on where it starts, so cells are counted up to the first tab and then from
     * the stop that it reaches; {@code afterTab} is -1 if there is no tab.
     */
    record Body(long bytes, long clusters, long beforeTab, long afterTab) {}

    /** The last sure boundary in a line's prefix. */
    CharBoundary lastBoundary(Extent prefix) {
        if (prefix.body == null) {
            return CharBoundary.START;
        }
        Body whole = join(count(prefix.head), prefix.body);
        return new CharBoundary(whole.bytes, whole.clusters, advance(0, whole));
    }

    @Override
    public Extent zero() {
        return new Extent(NOTHING, null, NOTHING);
    }

    @Override
    public Extent of(Byte element) {
        return new Extent(new byte[] {element}, null, NOTHING);
    }

    @Override
    public Extent ofRun(Run<Byte> run) {
        Chunk chunk = ((CharLeaf) run).chunk();
        return split(chunk.bytes(), chunk.from(), chunk.to());
    }

    @Override
    public Extent combine(Extent left, Extent right) {
        byte[] seam = concat(left.body == null ? left.head : left.tail, right.head);
        if (left.body == null) {
            return right.body == null ? split(seam, 0, seam.length) : new Extent(seam, right.body, right.tail);
        }
        if (right.body == null) {
            return new Extent(left.head, left.body, seam);
        }
        return new Extent(left.head, join(join(left.body, count(seam)), right.body), right.tail);
    }

    private Extent split(byte[] array, int from, int to) {
        LineBytes bytes = LineBytes.of(array, from, to);
        int first = MARGIN;
        int last = to - from - MARGIN;
        while (first <= last && !Clusters.isDefiniteBoundary(bytes, first)) {
            first++;
        }
        if (first > last) {
            return to - from > MOST_CARRIED
                    ? new Extent(NOTHING, count(array, from, to), NOTHING)
                    : new Extent(Arrays.copyOfRange(array, from, to), null, NOTHING);
        }
        while (!Clusters.isDefiniteBoundary(bytes, last)) {
            last--;
        }
        return new Extent(
                Arrays.copyOfRange(array, from, from + first),
                count(array, from + first, from + last),
                Arrays.copyOfRange(array, from + last, to));
    }

    private Body count(byte[] array) {
        return count(array, 0, array.length);
    }

    private Body count(byte[] array, int from, int to) {
        Body quick = countLoners(array, from, to);
        if (quick != null) {
            return quick;
        }
        Clusters clusters = new Clusters(LineBytes.of(array, from, to), CharBoundary.START, tabWidth);
        long beforeTab = -1;
        while (clusters.next()) {
            if (beforeTab < 0 && clusters.firstCodePoint() == '\t') {
                beforeTab = clusters.column();
            }
        }
        CharBoundary end = clusters.spot();
        return beforeTab < 0
                ? new Body(to - from, end.index(), end.column(), -1)
                : new Body(to - from, end.index(), beforeTab, end.column() - nextStop(beforeTab));
    }

    /** The quick way, for text in which each code point is a cluster by itself; null for any other. */
    private static @Nullable Body countLoners(byte[] array, int from, int to) {
        LineBytes bytes = LineBytes.of(array, from, to);
        int clusters = to - from;
        int cells = to - from;
        for (int at = EightBytes.pastPrintableAscii(array, from, to); at < to; ) {
            int codePoint = Utf8.codePointAt(bytes, at - from);
            if (!Unicode.kind(codePoint).isStandalone()) {
                return null;
            }
            int length = Utf8.length(codePoint);
            clusters -= length - 1;
            cells -= length - Math.max(1, Unicode.width(codePoint));
            at = EightBytes.pastPrintableAscii(array, at + length, to);
        }
        return new Body(to - from, clusters, cells, -1);
    }

    private Body join(Body left, Body right) {
        long bytes = left.bytes + right.bytes;
        long clusters = left.clusters + right.clusters;
        return left.afterTab < 0
                ? new Body(bytes, clusters, left.beforeTab + right.beforeTab, right.afterTab)
                : new Body(bytes, clusters, left.beforeTab, advance(left.afterTab, right));
    }

    private long advance(long column, Body body) {
        return body.afterTab < 0 ? column + body.beforeTab : nextStop(column + body.beforeTab) + body.afterTab;
    }

    private long nextStop(long column) {
        return column + tabWidth - column % tabWidth;
    }

    private static byte[] concat(byte[] left, byte[] right) {
        byte[] both = Arrays.copyOf(left, left.length + right.length);
        System.arraycopy(right, 0, both, left.length, right.length);
        return both;
    }
}

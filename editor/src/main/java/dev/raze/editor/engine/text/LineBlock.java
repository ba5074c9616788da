package dev.raze.editor.engine.text;

import dev.raze.editor.engine.base.EightBytes;
import dev.raze.raz.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A leaf of the RAZ of lines that is still a page of untouched bytes and a count. A line becomes an object only when
 * the cursor reaches it. Every line in a block has an ending.
 */
final class LineBlock implements Run<Line> {
    private final LeafSizes leaves;
    private final Page page;
    private final int bytes;
    private final int first;
    private final int count;

    /** Whether every ending is an LF, so that passing a line needs none of its bytes. */
    private final boolean isUnix;

    /** Where each line of the page starts, and where the last ends. Found on first use; slices share it. */
    private volatile char @Nullable [] starts;

    LineBlock(LeafSizes leaves, Page page, int bytes, ByteStats stats) {
        this(leaves, page, bytes, 0, stats.endings(), stats.returns() == 0);
    }

    private LineBlock(LeafSizes leaves, Page page, int bytes, int first, int count, boolean isUnix) {
        this.isUnix = isUnix;
        this.leaves = leaves;
        this.page = page;
        this.bytes = bytes;
        this.first = first;
        this.count = count;
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public Line get(int index) {
        int from = starts()[first + index];
        int to = starts()[first + index + 1];
        Ending ending = isUnix ? Ending.LF : Ending.ofLine(page.bytes(), from, to);
        return new Line(leaves.chars(), new CharLeaf(page, from, to - from), ending);
    }

    @Override
    public LineBlock slice(int from, int to) {
        LineBlock part = new LineBlock(leaves, page, offsetOf(to) - offsetOf(from), first + from, to - from, isUnix);
        part.starts = starts();
        return part;
    }

    /** Lets two versions be compared without unpacking their lines. */
    @Override
    public boolean equals(Object other) {
        return other instanceof LineBlock block && window().equals(block.window());
    }

    @Override
    public int hashCode() {
        return bytes;
    }

    int bytes() {
        return bytes;
    }

    /** How many of this block's bytes come before a line. */
    int offsetOf(int index) {
        return starts()[first + index] - start();
    }

    /** The line that holds one of this block's bytes. */
    int indexAt(int offset) {
        int found = Arrays.binarySearch(starts(), first, first + count, (char) (start() + offset));
        return (found >= 0 ? found : -found - 2) - first;
    }

    /** This block's bytes as a window onto their page, which is not read. */
    CharLeaf window() {
        return new CharLeaf(page, start(), bytes);
    }

    private int start() {
        return first == 0 ? 0 : starts()[first];
    }

    private char[] starts() {
        char[] found = starts;
        if (found == null) {
            found = new char[count + 1];
            byte[] data = page.bytesOnce();
            for (int i = 0; i < count; i++) {
                found[i + 1] = (char)
                        (isUnix
                                ? EightBytes.indexOf(data, found[i], bytes, (byte) '\n') + 1
                                : LineBreaks.afterNext(data, found[i], bytes));
            }
            starts = found;
        }
        return found;
    }
}

package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import java.util.Arrays;

/** A line taken out of its text, to be compared and put in another place. Rows compare by their bytes alone. */
final class SortableLine implements Comparable<SortableLine> {
    /** About what the JVM spends on a row besides its bytes. */
    private static final int OVERHEAD = 96;

    final byte[] bytes;
    final Ending ending;

    SortableLine(byte[] bytes, Ending ending) {
        this.bytes = bytes;
        this.ending = ending;
    }

    /** How much memory the rows of one command may take. */
    static long budget() {
        return Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / 4);
    }

    static SortableLine of(Text line, SlidingReader reader) {
        if (line.lineEnd() - line.lineStart() > budget()) {
            throw new Refusal("line " + (line.lineNumber() + 1) + " is too long to hold in memory");
        }
        return new SortableLine(
                reader.bytes(line.lineStart(), line.lineEnd()), line.line().ending());
    }

    long memory() {
        return OVERHEAD + (long) bytes.length;
    }

    /** The order of UTF-8's bytes is the order of its code points. */
    @Override
    public int compareTo(SortableLine other) {
        return Arrays.compareUnsigned(bytes, other.bytes);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SortableLine row && Arrays.equals(bytes, row.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }
}

package dev.raze.editor.engine.text;

/**
 * Gives the line numbers of many offsets that lie close together. It counts the endings between them, so it makes no
 * object for a line and brings no page onto the heap. For one thread.
 */
public final class LineCounter extends SlidingReader {
    /** Beyond this many bytes, a jump is quicker than counting. */
    private static final int REACH = 8 * 1024;

    private long offset;
    private long line;

    public LineCounter(Text text) {
        super(text);
        offset = text.lineStart();
        line = text.lineNumber();
    }

    /** The number of the line that holds an offset. */
    public long lineOf(long target) {
        long whole = splitsEnding(target) ? target - 1 : target;
        long from = Math.min(offset, whole);
        long to = Math.max(offset, whole);
        if (to - from > REACH) {
            line = text.at(whole).lineNumber();
        } else if (from < to) {
            cover(from, to);
            int endings = ByteStats.of(bytes, (int) (from - start), (int) (to - start))
                    .endings();
            line += whole > offset ? endings : -endings;
        }
        offset = whole;
        return line;
    }

    public boolean isLineStart(long target) {
        return target == 0 || (Ending.isCrOrLf(at(target - 1)) && !splitsEnding(target));
    }
}

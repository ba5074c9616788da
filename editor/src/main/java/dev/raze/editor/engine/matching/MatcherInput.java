package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.text.Utf8;
import java.util.BitSet;

/**
 * What a matcher reads: part of a text as characters, with each line ending as one LF. A window may be cut from
 * something longer. A matcher that reads up to a cut is stopped with {@link TooNarrow}, so it never gives an answer
 * that more text would change. Reading is also how its steps are counted.
 */
final class MatcherInput implements CharSequence {
    /** This many characters at a cut may be wrong, since the cut may split a UTF-8 sequence. */
    private static final int CUT_MARGIN = 4;

    /** Length claimed beyond a cut. Without it a matcher would fail for lack of input before it read up to the cut. */
    private static final int CUT_ORIGIN = 1 << 28;

    private static final int ENDLESS = 3 << 29;
    private static final int STEPS_BETWEEN_REPORTS = 1 << 20;

    long start;
    long end = -1;

    private final SearchReader reader;
    private String chars = "";

    /** The index of the first character, as the matcher sees it. */
    private int origin;

    private int firstSound;
    private int endOfSound;
    private int length;
    private boolean ascii;

    /** Which LFs stand for two bytes. */
    private final BitSet crlf = new BitSet(0);

    /** Where the last conversion between indexes and offsets ended; the next is usually close. */
    private int index;

    private long offset;
    private int stepsToReport;
    private long stepsAfterReport;

    static final class TooNarrow extends RuntimeException {
        private static final long serialVersionUID = 1;

        final boolean atStart;

        TooNarrow(boolean atStart) {
            super(null, null, false, false);
            this.atStart = atStart;
        }
    }

    static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfSteps() {
            super(null, null, false, false);
        }
    }

    MatcherInput(SearchReader reader) {
        this.reader = reader;
    }

    void open(long from, long to, boolean cutAtStart, boolean cutAtEnd, boolean holdsEndings) {
        chars = reader.string(from, to);
        ascii = chars.length() == to - from && reader.isAscii(from, to);
        crlf.clear();
        if (holdsEndings && chars.indexOf('\r') >= 0) {
            unifyEndings();
        }
        start = from;
        end = to;
        index = 0;
        offset = from;
        origin = cutAtStart ? CUT_ORIGIN : 0;
        firstSound = cutAtStart ? CUT_MARGIN : 0;
        endOfSound = chars.length() - (cutAtEnd ? CUT_MARGIN : 0);
        length = cutAtEnd ? ENDLESS : origin + chars.length();
    }

    boolean isAscii() {
        return ascii;
    }

    boolean isCutAtEnd() {
        return length == ENDLESS;
    }

    int size() {
        return chars.length();
    }

    void allow(long steps) {
        stepsToReport = (int) Math.min(steps, STEPS_BETWEEN_REPORTS);
        stepsAfterReport = steps - stepsToReport;
    }

    long offsetOf(int at) {
        int target = at - origin;
        if (chars.length() == end - start) {
            return start + target;
        }
        while (index < target) {
            offset += width(index++);
        }
        while (index > target) {
            offset -= width(--index);
        }
        return offset;
    }

    /** The first character that starts at or after an offset. */
    int indexOf(long target) {
        if (chars.length() == end - start) {
            return origin + (int) (target - start);
        }
        while (index > 0 && offset >= target) {
            offset -= width(--index);
        }
        while (index < chars.length() && (offset < target || width(index) == 0)) {
            offset += width(index++);
        }
        return origin + index;
    }

    @Override
    public char charAt(int at) {
        step();
        int own = at - origin;
        if (own < firstSound || own >= endOfSound) {
            throw new TooNarrow(own < firstSound);
        }
        return chars.charAt(own);
    }

    @Override
    public int length() {
        step();
        return length;
    }

    @Override
    public CharSequence subSequence(int from, int to) {
        return chars.subSequence(from - origin, to - origin);
    }

    @Override
    public String toString() {
        return chars;
    }

    private void step() {
        if (--stepsToReport < 0) {
            report();
        }
    }

    private void report() {
        if (stepsAfterReport == 0) {
            throw new OutOfSteps();
        }
        allow(stepsAfterReport);
        reader.report();
    }

    /** The bytes of a character; a surrogate pair has them all in its first half. */
    private int width(int at) {
        char value = chars.charAt(at);
        if (value < ByteSet.ASCII) {
            return value == '\n' && crlf.get(at) ? 2 : 1;
        }
        boolean secondHalf = at > 0 && Character.isHighSurrogate(chars.charAt(at - 1));
        return secondHalf ? 0 : Utf8.length(chars.codePointAt(at));
    }

    private void unifyEndings() {
        StringBuilder unified = new StringBuilder(chars.length());
        int done = 0;
        for (int cr = chars.indexOf('\r'); cr >= 0; cr = chars.indexOf('\r', done)) {
            boolean pair = chars.startsWith("\n", cr + 1);
            crlf.set(unified.append(chars, done, cr).length(), pair);
            unified.append('\n');
            done = cr + (pair ? 2 : 1);
        }
        chars = unified.append(chars, done, chars.length()).toString();
    }
}

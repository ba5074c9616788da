package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.EightBytes;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.ByteStats;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;

/** A sliding reader with the scans that a search needs: for a needle, over a set of bytes, and to the ends of lines. */
public final class SearchReader extends SlidingReader {
    public SearchReader(Text text, Progress progress) {
        super(text, progress);
    }

    /** The first place in a range that holds the whole needle, or -1. */
    long find(Needle needle, long from, long to) {
        for (long at = from; at + needle.length() <= to; at = end - needle.length() + 1) {
            cover(at, at + needle.length());
            int found = needle.find(bytes, (int) (at - start), (int) (Math.min(to, end) - start));
            if (found >= 0) {
                return start + found;
            }
        }
        return -1;
    }

    boolean isAscii(long from, long to) {
        long bits = 0;
        for (long at = from; at < to; at = end) {
            cover(at, at + 1);
            int index = (int) (at - start);
            int stop = (int) (Math.min(to, end) - start);
            for (; index + Long.BYTES <= stop; index += Long.BYTES) {
                bits |= EightBytes.at(bytes, index);
            }
            for (; index < stop; index++) {
                bits |= bytes[index];
            }
        }
        return (bits & EightBytes.HIGH_BITS) == 0;
    }

    /** Goes back from an offset over the bytes of a set, but not past {@code floor}. */
    long backOver(ByteSet set, long offset, long floor) {
        long at = offset;
        while (at > floor) {
            cover(at - 1, at);
            int stop = (int) (Math.max(floor, start) - start);
            int index = (int) (at - start);
            while (index > stop && set.has(bytes[index - 1])) {
                index--;
            }
            at = start + index;
            if (index > stop) {
                break;
            }
        }
        return at;
    }

    /** The start of an offset's line, or {@code floor} if that is later. */
    long lineStart(long offset, long floor) {
        return backOver(ByteSet.IN_LINE, offset, floor);
    }

    /** The first line ending from an offset on, or {@code ceiling} if that is earlier. */
    long lineEnd(long offset, long ceiling) {
        long found = find(Needle.ENDING, offset, ceiling);
        return found < 0 ? ceiling : found;
    }

    /** The offset after the ending of an offset's line. */
    public long nextLineStart(long offset) {
        long after = Math.min(length, lineEnd(offset, length) + 1);
        return splitsEnding(after) ? after + 1 : after;
    }

    /** Makes the window hold a range, so that going back in it reads nothing again. */
    void prefetch(long from, long to) {
        cover(from, to);
    }

    /** How many lines end in a range, which must not end inside a CRLF. It is quicker if it may overlook a lone CR. */
    long endings(long from, long to, boolean withLoneReturns) {
        if (from < start || to > end) {
            return text.at(to).lineNumber() - text.at(from).lineNumber();
        }
        int first = (int) (from - start);
        int last = (int) (to - start);
        return withLoneReturns
                ? ByteStats.of(bytes, first, last).endings()
                : EightBytes.count(bytes, first, last, (byte) '\n');
    }

    boolean startsLine(long offset) {
        return offset == 0 || !ByteSet.IN_LINE.has((byte) at(offset - 1));
    }
}

package dev.raze.editor.search;

import dev.raze.editor.base.Progress;
import dev.raze.editor.text.Text;
import dev.raze.editor.text.TextBuilder;
import dev.raze.editor.text.Utf8;

/**
 * Reads a text through one flat array that slides along it, so that no scan has to mind the seams between leaves. The
 * array starts small, since most searches end near where they began. For one thread.
 */
final class SlidingReader {
    private static final int FIRST_SIZE = 128;
    private static final int FULL_SIZE = 64 * 1024;

    /** A scan often glances back at what it has just passed. */
    private static final int BEHIND = 128;

    final Text text;
    final long length;

    private final Progress progress;
    private byte[] bytes = {};
    private int size = FIRST_SIZE;
    private long start;
    private long end;

    SlidingReader(Text text, Progress progress) {
        this.text = text;
        this.length = text.length();
        this.progress = progress;
    }

    /** Says how far the scan is, which gives the user a chance to stop it. */
    void report() {
        progress.report(start, length);
    }

    byte at(long offset) {
        hold(offset, offset + 1);
        return bytes[(int) (offset - start)];
    }

    /** The first place in a range that holds the whole needle, or -1. */
    long find(Needle needle, long from, long to) {
        for (long at = from; at + needle.length() <= to; at = end - needle.length() + 1) {
            hold(at, at + needle.length());
            int found = needle.find(bytes, (int) (at - start), (int) (Math.min(to, end) - start));
            if (found >= 0) {
                return start + found;
            }
        }
        return -1;
    }

    /** Goes back from an offset over the bytes of a set, but not past {@code floor}. */
    long backOver(ByteSet set, long offset, long floor) {
        long at = offset;
        while (at > floor) {
            if (at <= start || at > end) {
                load(Math.max(floor, at - size / 2), at);
            }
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
    long nextLineStart(long offset) {
        long after = Math.min(length, lineEnd(offset, length) + 1);
        return splitsEnding(after) ? after + 1 : after;
    }

    boolean startsLine(long offset) {
        return offset == 0 || !ByteSet.IN_LINE.has(at(offset - 1));
    }

    boolean splitsEnding(long offset) {
        return offset > 0 && offset < length && at(offset) == '\n' && at(offset - 1) == '\r';
    }

    String string(long from, long to) {
        if (to - from > FULL_SIZE) {
            return Utf8.decode(text.bytes(from, to));
        }
        hold(from, to);
        return Utf8.decode(bytes, (int) (from - start), (int) (to - start));
    }

    void copy(long from, long to, TextBuilder out) {
        if (from >= start && to <= end) {
            out.append(bytes, (int) (from - start), (int) (to - start));
        } else {
            out.append(text, from, to);
        }
    }

    private void hold(long from, long to) {
        if (from < start || to > end) {
            load(from, to);
        }
    }

    private void load(long from, long to) {
        start = Math.max(0, from - Math.min(BEHIND, size / 4));
        end = Math.min(length, to + Math.max(size, to - from));
        size = Math.min(FULL_SIZE, 2 * size);
        if (bytes.length < end - start) {
            bytes = new byte[(int) (end - start)];
        }
        text.read(start, end, bytes, 0);
        report();
    }
}

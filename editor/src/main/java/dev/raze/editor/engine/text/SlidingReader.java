package dev.raze.editor.engine.text;

import dev.raze.editor.engine.base.Progress;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text's bytes by offset, in O(1) while the offsets stay close together. It copies a window of the text into
 * one array, so that a scan need not handle the boundaries between leaves. For one thread.
 */
public class SlidingReader {
    /** How far a keystroke looks along a run of blanks. A longer run counts as several. */
    public static final int LONGEST_RUN = 16 * 1024;

    /** Near the cursor a read costs by the line, and most readers need only the next few bytes. */
    private static final int FIRST_WINDOW = 24;

    private static final int MIN_WINDOW = 128;
    private static final int MAX_WINDOW = 64 * 1024;
    /** How much is kept before the offset in a forward scan, which often looks back a little. */
    private static final int LOOK_BEHIND = 128;

    public final Text text;
    public final long length;
    /** The window: the text from {@link #start} to {@link #end}, for subclasses to scan. */
    protected byte[] bytes = {};

    protected long start;
    protected long end;
    private final Progress progress;
    private int size;

    /** The text without its cursor, once the window has gone far from that. */
    private @Nullable Lines lines;

    public SlidingReader(Text text) {
        this(text, Progress.NONE);
    }

    /** Reports progress each time the window moves. */
    public SlidingReader(Text text, Progress progress) {
        this.text = text;
        this.length = text.length();
        this.progress = progress;
    }

    /** Says how far the scan is, which gives the user a chance to stop it. */
    public final void report() {
        progress.report(start, length);
    }

    /** From 0 to 255, or -1 outside the text. */
    public final int at(long offset) {
        if (offset < start || offset >= end) {
            if (offset < 0 || offset >= length) {
                return -1;
            }
            slideTo(offset, offset + 1);
        }
        return bytes[(int) (offset - start)] & 0xFF;
    }

    /** Whether an offset lies between the CR and the LF of one line ending. */
    public final boolean splitsEnding(long offset) {
        return at(offset) == '\n' && at(offset - 1) == '\r';
    }

    /** The first offset from {@code from} on that holds no space or tab, or {@code limit}. */
    public final long afterBlanks(long from, long limit) {
        long at = from;
        while (at < limit && isBlank(at(at))) {
            at++;
        }
        return at;
    }

    /** Where the spaces and tabs that end at {@code to} start, or {@code limit}. */
    public final long beforeBlanks(long to, long limit) {
        long at = to;
        while (at > limit && isBlank(at(at - 1))) {
            at--;
        }
        return at;
    }

    /** Where the indentation of the cursor's line ends. */
    public final long indentEnd(Text line) {
        return afterBlanks(line.lineStart(), Math.min(line.lineEnd(), line.lineStart() + LONGEST_RUN));
    }

    public final boolean holds(long offset, byte[] wanted) {
        for (int i = 0; i < wanted.length; i++) {
            if (at(offset + i) != (wanted[i] & 0xFF)) {
                return false;
            }
        }
        return true;
    }

    public final byte[] bytes(long from, long to) {
        if (to - from > MAX_WINDOW) {
            return text.bytes(from, to);
        }
        cover(from, to);
        return Arrays.copyOfRange(bytes, (int) (from - start), (int) (to - start));
    }

    /** A range, decoded by {@link Utf8}. */
    public final String string(long from, long to) {
        if (to - from > MAX_WINDOW) {
            return Utf8.decode(text.bytes(from, to));
        }
        cover(from, to);
        return Utf8.decode(bytes, (int) (from - start), (int) (to - start));
    }

    /** Appends a range to a builder, without moving the window. */
    public final void copy(long from, long to, TextBuilder out) {
        if (from >= start && to <= end) {
            out.append(bytes, (int) (from - start), (int) (to - start));
        } else {
            out.append(text, from, to);
        }
    }

    /** Moves the window over a range that is about to be copied, unless that is long. */
    public final void readAhead(long from, long to) {
        if (from < to && to - from <= MAX_WINDOW) {
            cover(from, to);
        }
    }

    /** Makes the window include a range. */
    protected final void cover(long from, long to) {
        if (from < start || to > end) {
            slideTo(from, to);
        }
    }

    /** The window doubles during a scan and shrinks after a jump, so each costs about what it reads. */
    private void slideTo(long from, long to) {
        boolean scanning = to >= start - size && from < end + size;
        if (size == 0 && text.isNear(from, to)) {
            size = FIRST_WINDOW;
        } else {
            size = scanning ? Math.max(MIN_WINDOW, Math.min(MAX_WINDOW, 2 * size)) : MIN_WINDOW;
        }
        start = Math.max(0, from - (from < start ? size / 2 : Math.min(LOOK_BEHIND, size / 4)));
        end = Math.min(length, to + Math.max(size, to - from));
        if (bytes.length < end - start) {
            bytes = new byte[(int) (end - start)];
        }
        if (lines == null && text.isNear(start, end)) {
            text.read(start, end, bytes, 0);
        } else {
            lines = lines == null ? text.unfocus() : lines;
            lines.read(start, end, bytes, 0);
        }
        report();
    }

    private static boolean isBlank(int value) {
        return value == ' ' || value == '\t';
    }
}

package dev.raze.editor.command;

import dev.raze.editor.text.Text;
import dev.raze.editor.text.TextBuilder;
import java.util.Arrays;

/** Reads a text's bytes by offset, in O(1) while the offsets stay close together. For one thread. */
public final class ByteReader {
    /** How far a keystroke looks along a run of blanks. A longer run counts as several. */
    public static final int LONGEST_RUN = 16 * 1024;

    private static final int SMALLEST = 128;
    private static final int LARGEST = 64 * 1024;

    private final Text text;
    private byte[] bytes = {};
    private long start;

    public ByteReader(Text text) {
        this.text = text;
    }

    /** From 0 to 255, or -1 outside the text. */
    public int at(long offset) {
        if (offset < start || offset >= start + bytes.length) {
            if (offset < 0 || offset >= text.length()) {
                return -1;
            }
            slideTo(offset);
        }
        return bytes[(int) (offset - start)] & 0xFF;
    }

    /** The first offset from {@code from} on that holds no space or tab, or {@code limit}. */
    public long afterBlanks(long from, long limit) {
        long at = from;
        while (at < limit && isBlank(at(at))) {
            at++;
        }
        return at;
    }

    /** Where the spaces and tabs that end at {@code to} start, or {@code limit}. */
    public long beforeBlanks(long to, long limit) {
        long at = to;
        while (at > limit && isBlank(at(at - 1))) {
            at--;
        }
        return at;
    }

    /** Where the indentation of the cursor's line ends. */
    public long indentEnd(Text line) {
        return afterBlanks(line.lineStart(), Math.min(line.lineEnd(), line.lineStart() + LONGEST_RUN));
    }

    public boolean holds(long offset, byte[] wanted) {
        for (int i = 0; i < wanted.length; i++) {
            if (at(offset + i) != (wanted[i] & 0xFF)) {
                return false;
            }
        }
        return true;
    }

    public byte[] bytes(long from, long to) {
        return at(from) >= 0 && to <= start + bytes.length
                ? Arrays.copyOfRange(bytes, (int) (from - start), (int) (to - start))
                : text.bytes(from, to);
    }

    void copy(long from, long to, TextBuilder out) {
        if (at(from) >= 0 && to <= start + bytes.length) {
            out.append(bytes, (int) (from - start), (int) (to - start));
        } else {
            out.append(text, from, to);
        }
    }

    private static boolean isBlank(int value) {
        return value == ' ' || value == '\t';
    }

    /** The window doubles during a scan and shrinks after a jump, so each costs what it reads. */
    private void slideTo(long offset) {
        boolean scanning = offset >= start - bytes.length && offset < start + 2L * bytes.length;
        int size = scanning ? Math.max(SMALLEST, Math.min(LARGEST, 2 * bytes.length)) : SMALLEST;
        start = Math.max(0, offset - (offset < start ? size - size / 4 : size / 4));
        bytes = text.bytes(start, Math.min(text.length(), start + size));
    }
}

package dev.raze.editor.storage.charset;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Gathers what tells charsets apart: a file's start, and its bytes beyond ASCII with their neighbours. */
public final class CharsetSample extends OutputStream {
    private static final int START_BYTES = 1024;
    private static final int SAMPLE_BYTES = 32 * 1024;

    /** A longer run of ASCII is cut down to its first four bytes, a space, and its last two. */
    private static final int LONGEST_ASCII_RUN = 7;

    private final byte[] start = new byte[START_BYTES];
    private final byte[] sample = new byte[SAMPLE_BYTES];
    private int startLength;
    private int length;
    private int asciiRun;
    private int highBytes;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        int ofStart = Math.min(count, START_BYTES - startLength);
        System.arraycopy(bytes, from, start, startLength, ofStart);
        startLength += ofStart;
        for (int at = from; at < from + count && !isFull(); at++) {
            add(bytes[at]);
        }
    }

    /** Whether further bytes make no difference. */
    public boolean isFull() {
        return length == SAMPLE_BYTES;
    }

    String start() {
        return new String(start, 0, startLength, StandardCharsets.ISO_8859_1);
    }

    byte[] bytes() {
        return Arrays.copyOf(sample, length);
    }

    int highBytes() {
        return highBytes;
    }

    private void add(byte value) {
        if (value >= 0 && asciiRun == LONGEST_ASCII_RUN) {
            sample[length - 3] = ' ';
            sample[length - 2] = sample[length - 1];
            sample[length - 1] = value;
        } else {
            sample[length++] = value;
            asciiRun = value < 0 ? 0 : asciiRun + 1;
            highBytes += value < 0 ? 1 : 0;
        }
    }
}

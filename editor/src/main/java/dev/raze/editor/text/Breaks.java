package dev.raze.editor.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds line endings in an array. A CR just before {@code end} counts as one by itself. */
final class Breaks {
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F * EACH_BYTE;

    private Breaks() {}

    /** Loading a file is mostly this loop, so it takes eight bytes at a time. */
    static int count(byte[] bytes, int end) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int count = 0;
        long carriedCr = 0;
        int at = 0;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long word = words.getLong(at);
            long cr = matches(word, '\r');
            long loneLf = matches(word, '\n') & ~(cr << 8 | carriedCr);
            count += (int) ((((cr | loneLf) >>> 7) * EACH_BYTE) >>> 56);
            carriedCr = cr >>> 56;
        }
        for (; at < end; at++) {
            if (bytes[at] == '\r' || (bytes[at] == '\n' && (at == 0 || bytes[at - 1] != '\r'))) {
                count++;
            }
        }
        return count;
    }

    /** The index just after the first ending from {@code from} on, or -1. */
    static int afterNext(byte[] bytes, int from, int end) {
        for (int at = from; at < end; at++) {
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                return bytes[at] == '\r' && at + 1 < end && bytes[at + 1] == '\n' ? at + 2 : at + 1;
            }
        }
        return -1;
    }

    /** The index just after the last ending, or 0. */
    static int afterLast(byte[] bytes, int end) {
        int at = end;
        while (at > 0 && bytes[at - 1] != '\n' && bytes[at - 1] != '\r') {
            at--;
        }
        return at;
    }

    /** The top bit of each byte of the word that equals {@code value}. */
    private static long matches(long word, char value) {
        long difference = word ^ (value * EACH_BYTE);
        return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }
}

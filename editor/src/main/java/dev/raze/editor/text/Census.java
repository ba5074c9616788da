package dev.raze.editor.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * What kinds of bytes a block holds. Loading a file is mostly this, so it takes eight bytes at a time, and everything
 * that counts bytes shares it: each further loop would have to wait for the compiler by itself.
 *
 * @param pairs how many of the CRs have one of the LFs after them
 */
public record Census(int feeds, int returns, int pairs, boolean ascii) {
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F * EACH_BYTE;
    private static final long HIGH_BITS = ~LOW_BITS;

    public static Census of(byte[] bytes, int from, int to) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int feeds = 0;
        long returns = 0;
        long bits = 0;
        int at = from;
        for (; at < to - Long.BYTES; at += Long.BYTES) {
            long word = words.getLong(at);
            feeds += count(matches(word, '\n'));
            returns |= hasZero(word ^ ('\r' * EACH_BYTE));
            bits |= word;
        }
        for (; at < to; at++) {
            feeds += bytes[at] == '\n' ? 1 : 0;
            returns |= bytes[at] == '\r' ? 1 : 0;
            bits |= bytes[at];
        }
        Census plain = new Census(feeds, 0, 0, (bits & HIGH_BITS) == 0);
        return returns == 0 ? plain : plain.withReturns(words, from, to);
    }

    /** Whether each of these bytes is a character of one cell. */
    static boolean isPrintableAscii(byte[] bytes, int from, int to) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int at = from;
        for (; at < to - Long.BYTES; at += Long.BYTES) {
            long word = words.getLong(at);
            // A control character borrows, and DEL carries, into its top bit.
            if (((word | (word - ' ' * EACH_BYTE) | (word + EACH_BYTE)) & HIGH_BITS) != 0) {
                return false;
            }
        }
        while (at < to && bytes[at] >= ' ' && bytes[at] != 0x7F) {
            at++;
        }
        return at == to;
    }

    /** A CR at the very end counts as an ending by itself. */
    int endings() {
        return feeds + returns - pairs;
    }

    private Census withReturns(ByteBuffer words, int from, int to) {
        int all = 0;
        int paired = 0;
        int at = from;
        for (; at < to - Long.BYTES; at += Long.BYTES) {
            long found = matches(words.getLong(at), '\r');
            all += count(found);
            paired += count(found & matches(words.getLong(at + 1), '\n'));
        }
        for (; at < to; at++) {
            if (words.get(at) == '\r') {
                all++;
                paired += at + 1 < to && words.get(at + 1) == '\n' ? 1 : 0;
            }
        }
        return new Census(feeds, all, paired, ascii);
    }

    /** The top bit of each byte of the word that equals {@code value}. */
    private static long matches(long word, char value) {
        long difference = word ^ (value * EACH_BYTE);
        return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }

    /** Cheaper than {@link #matches}, but says only whether there is one. */
    private static long hasZero(long word) {
        return (word - EACH_BYTE) & ~word & HIGH_BITS;
    }

    private static int count(long topBits) {
        return (int) (((topBits >>> 7) * EACH_BYTE) >>> 56);
    }
}

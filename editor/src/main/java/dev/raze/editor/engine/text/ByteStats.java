package dev.raze.editor.engine.text;

import static dev.raze.editor.engine.base.EightBytes.EACH_BYTE;
import static dev.raze.editor.engine.base.EightBytes.HIGH_BITS;

import dev.raze.editor.engine.base.EightBytes;
import dev.raze.editor.engine.base.VectorScan;

/**
 * What kinds of bytes a block holds. Loading a file is mostly this, so it takes eight bytes at a time, and everything
 * that counts bytes shares it: each further loop would have to be compiled by the JIT separately.
 *
 * @param pairs how many of the CRs have one of the LFs after them
 */
public record ByteStats(int feeds, int returns, int pairs, boolean ascii) {
    private static final long LOW_BITS = 0x7F * EACH_BYTE;

    public static ByteStats of(byte[] bytes, int from, int to) {
        if (EightBytes.prefersVectors(from, to)) {
            ByteStats plain = new ByteStats(
                    VectorScan.count(bytes, from, to, (byte) '\n'), 0, 0, VectorScan.isAscii(bytes, from, to));
            return VectorScan.indexOf(bytes, from, to, (byte) '\r') == to
                    ? plain
                    : plain.withCarriageReturns(bytes, from, to);
        }
        int feeds = 0;
        long returns = 0;
        long bits = 0;
        int at = from;
        for (; at < to - Long.BYTES; at += Long.BYTES) {
            long word = EightBytes.at(bytes, at);
            feeds += count(matches(word, '\n'));
            returns |= EightBytes.zeroes(word ^ ('\r' * EACH_BYTE));
            bits |= word;
        }
        for (; at < to; at++) {
            feeds += bytes[at] == '\n' ? 1 : 0;
            returns |= bytes[at] == '\r' ? 1 : 0;
            bits |= bytes[at];
        }
        ByteStats plain = new ByteStats(feeds, 0, 0, (bits & HIGH_BITS) == 0);
        return returns == 0 ? plain : plain.withCarriageReturns(bytes, from, to);
    }

    /** A CR at the very end counts as an ending by itself. */
    public int endings() {
        return feeds + returns - pairs;
    }

    private ByteStats withCarriageReturns(byte[] bytes, int from, int to) {
        int all = 0;
        int paired = 0;
        int at = from;
        for (; at < to - Long.BYTES; at += Long.BYTES) {
            long found = matches(EightBytes.at(bytes, at), '\r');
            all += count(found);
            paired += count(found & matches(EightBytes.at(bytes, at + 1), '\n'));
        }
        for (; at < to; at++) {
            if (bytes[at] == '\r') {
                all++;
                paired += at + 1 < to && bytes[at + 1] == '\n' ? 1 : 0;
            }
        }
        return new ByteStats(feeds, all, paired, ascii);
    }

    /** The top bit of each byte of the word that equals {@code value}. */
    private static long matches(long word, char value) {
        long difference = word ^ (value * EACH_BYTE);
        return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }

    private static int count(long topBits) {
        return (int) (((topBits >>> 7) * EACH_BYTE) >>> 56);
    }
}

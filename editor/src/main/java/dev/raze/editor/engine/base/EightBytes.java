package dev.raze.editor.engine.base;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads bytes eight at a time, for the scans that pass over whole files. */
public final class EightBytes {
    /** Times a byte, this is that byte in each place. */
    public static final long EACH_BYTE = 0x0101010101010101L;

    public static final long HIGH_BITS = EACH_BYTE << 7;

    /** Unlike a ByteBuffer, this is one instruction even under C1, the quick JIT. */
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** So few that the sum of their bytes' counts fits in a byte. */
    private static final int WORDS_PER_SUM = 31;

    /** Below this many bytes, a call to C costs more than it saves. */
    private static final int SHORTEST_FOR_VECTORS = 128;

    private EightBytes() {}

    /** Whether {@link VectorScan} can be used for a range, and is quicker. */
    public static boolean prefersVectors(int from, int to) {
        return NativeImage.canCallC() && to - from >= SHORTEST_FOR_VECTORS;
    }

    /** The first byte is the lowest. */
    public static long at(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    /** The first index in a range whose byte is not a character of one cell, or the range's end. */
    public static int pastPrintableAscii(byte[] bytes, int from, int to) {
        int at = from;
        for (; at < to - Long.BYTES; at += Long.BYTES) {
            long word = at(bytes, at);
            // A control character borrows, and DEL carries, into its top bit.
            long others = (word | (word - ' ' * EACH_BYTE) | (word + EACH_BYTE)) & HIGH_BITS;
            if (others != 0) {
                return at + Long.numberOfTrailingZeros(others) / Byte.SIZE;
            }
        }
        while (at < to && bytes[at] >= ' ' && bytes[at] != 0x7F) {
            at++;
        }
        return at;
    }

    /** The first index in a range whose byte has a value, or else one past the range. */
    public static int indexOf(byte[] bytes, int from, int to, byte value) {
        if (prefersVectors(from, to)) {
            return VectorScan.indexOf(bytes, from, to, value);
        }
        long values = (value & 0xFF) * EACH_BYTE;
        int at = pastOthers(bytes, from, to - 4 * Long.BYTES, values, EACH_BYTE, HIGH_BITS);
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long hits = zeroes(at(bytes, at) ^ values);
            if (hits != 0) {
                return at + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
            }
        }
        while (at < to && bytes[at] != value) {
            at++;
        }
        return at;
    }

    /** How many bytes of a range have a value. */
    public static int count(byte[] bytes, int from, int to, byte value) {
        if (prefersVectors(from, to)) {
            return VectorScan.count(bytes, from, to, value);
        }
        long values = (value & 0xFF) * EACH_BYTE;
        int count = 0;
        int at = from;
        while (at <= to - Long.BYTES) {
            int words = Math.min(WORDS_PER_SUM, (to - at) / Long.BYTES);
            long others = sumOthers(bytes, at, at + words * Long.BYTES, values, ~HIGH_BITS, EACH_BYTE);
            count += words * Long.BYTES - (int) ((others * EACH_BYTE) >>> 56);
            at += words * Long.BYTES;
        }
        for (; at < to; at++) {
            count += bytes[at] == value ? 1 : 0;
        }
        return count;
    }

    /** Zero if no byte of a word is zero. Otherwise its lowest bit lies in the first such byte. */
    public static long zeroes(long word) {
        return (word - EACH_BYTE) & ~word & HIGH_BITS;
    }

    /** Passes four words at a time. The masks are parameters so that C1 keeps them in registers. */
    private static int pastOthers(byte[] bytes, int from, int last, long values, long ones, long highBits) {
        int at = from;
        for (; at <= last; at += 4 * Long.BYTES) {
            long a = at(bytes, at) ^ values;
            long b = at(bytes, at + Long.BYTES) ^ values;
            long c = at(bytes, at + 2 * Long.BYTES) ^ values;
            long d = at(bytes, at + 3 * Long.BYTES) ^ values;
            if (((((a - ones) & ~a) | ((b - ones) & ~b) | ((c - ones) & ~c) | ((d - ones) & ~d)) & highBits) != 0) {
                break;
            }
        }
        return at;
    }

    /** For each of the eight places, how many words differ there. The masks are parameters for the same reason. */
    private static long sumOthers(byte[] bytes, int from, int to, long values, long lowBits, long ones) {
        long sums = 0;
        for (int at = from; at < to; at += Long.BYTES) {
            long difference = at(bytes, at) ^ values;
            sums += ((((difference & lowBits) + lowBits) | difference) >>> 7) & ones;
        }
        return sums;
    }
}

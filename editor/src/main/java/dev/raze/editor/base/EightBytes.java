package dev.raze.editor.base;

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

    private EightBytes() {}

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

    /** Zero if no byte of a word is zero. Otherwise its lowest bit lies in the first such byte. */
    public static long zeroes(long word) {
        return (word - EACH_BYTE) & ~word & HIGH_BITS;
    }
}

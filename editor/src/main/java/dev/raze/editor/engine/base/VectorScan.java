package dev.raze.editor.engine.base;

import static org.graalvm.nativeimage.c.function.CFunction.Transition.NO_TRANSITION;

import java.util.Objects;
import org.graalvm.nativeimage.PinnedObject;
import org.graalvm.nativeimage.c.function.CFunction;
import org.graalvm.nativeimage.c.type.CCharPointer;

/**
 * Scans a byte array with the processor's vector instructions, through the C library and {@code src/native/scan.c}. Only
 * the native executable has these: ask {@link EightBytes#prefersVectors} first.
 */
public final class VectorScan {
    private VectorScan() {}

    /** The first index in a range whose byte has a value, or the range's end. */
    public static int indexOf(byte[] bytes, int from, int to, byte value) {
        try (PinnedObject pinned = pin(bytes, from, to)) {
            CCharPointer start = pinned.addressOfArrayElement(from);
            CCharPointer found = memchr(start, value, to - from);
            return found.isNull() ? to : from + (int) (found.rawValue() - start.rawValue());
        }
    }

    /**
     * The first index in a range where a string's first, middle and last bytes are in their places, or else an index from
     * which fewer than 16 places are left to try.
     *
     * @param fold bits that are set in each byte before comparing
     */
    public static int nextCandidate(byte[] bytes, int from, int to, byte[] string, int fold) {
        int span = string.length - 1;
        try (PinnedObject pinned = pin(bytes, from, to)) {
            CCharPointer start = pinned.addressOfArrayElement(from);
            return from + candidate(start, to - from, span, string[0], string[span / 2], string[span], fold);
        }
    }

    /** How many bytes of a range have a value. */
    public static int count(byte[] bytes, int from, int to, byte value) {
        try (PinnedObject pinned = pin(bytes, from, to)) {
            return occurrences(pinned.addressOfArrayElement(from), to - from, value);
        }
    }

    public static boolean isAscii(byte[] bytes, int from, int to) {
        try (PinnedObject pinned = pin(bytes, from, to)) {
            return combinedBits(pinned.addressOfArrayElement(from), to - from) < 0x80;
        }
    }

    /** C checks no bounds. */
    private static PinnedObject pin(byte[] bytes, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        return PinnedObject.create(bytes);
    }

    @CFunction(transition = NO_TRANSITION)
    private static native CCharPointer memchr(CCharPointer bytes, int value, long length);

    @CFunction(value = "raze_candidate", transition = NO_TRANSITION)
    private static native int candidate(
            CCharPointer bytes, int length, int span, int first, int middle, int last, int fold);

    @CFunction(value = "raze_occurrences", transition = NO_TRANSITION)
    private static native int occurrences(CCharPointer bytes, int length, int value);

    @CFunction(value = "raze_combined_bits", transition = NO_TRANSITION)
    private static native int combinedBits(CCharPointer bytes, int length);
}

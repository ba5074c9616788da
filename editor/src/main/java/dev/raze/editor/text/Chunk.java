package dev.raze.editor.text;

import java.util.Arrays;

/** Part of a text as it lies in memory. The array is the text's own: read it, never change it. */
@SuppressWarnings("ArrayRecordComponent") // Handing out the array without a copy is the point.
public record Chunk(byte[] bytes, int from, int to) {
    public int length() {
        return to - from;
    }

    /** Whether two chunks agree for as long as both last. */
    boolean startsLike(Chunk other) {
        int length = Math.min(length(), other.length());
        return (bytes == other.bytes && from == other.from)
                || Arrays.equals(bytes, from, from + length, other.bytes, other.from, other.from + length);
    }
}

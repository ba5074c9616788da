package dev.raze.editor.engine.text;

/** Part of a text as it lies in memory. The array is the text's own: read it, never change it. */
@SuppressWarnings("ArrayRecordComponent") // Handing out the array without a copy is the point.
public record Chunk(byte[] bytes, int from, int to) {
    public int length() {
        return to - from;
    }
}

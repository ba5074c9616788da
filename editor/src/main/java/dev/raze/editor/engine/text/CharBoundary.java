package dev.raze.editor.engine.text;

/**
 * A boundary between two characters of a line, in all three units. Each counts from 0 at the line's start.
 *
 * @param offset the bytes before it
 * @param index the grapheme clusters before it
 * @param column the screen cells before it
 */
public record CharBoundary(long offset, long index, long column) {
    public static final CharBoundary START = new CharBoundary(0, 0, 0);
}

package dev.raze.editor.display.view;

import org.jspecify.annotations.Nullable;

/**
 * Something that a status line says besides the file's name.
 *
 * @param badge the look of an item that stands left of the name; null for a plain fact on the right
 */
public record StatusItem(String text, @Nullable Role badge) {
    public static StatusItem fact(String text) {
        return new StatusItem(text, null);
    }
}

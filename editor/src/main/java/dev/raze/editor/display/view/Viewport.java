package dev.raze.editor.display.view;

import dev.raze.editor.engine.change.Delta;

/**
 * Which part of a text a pane shows.
 *
 * @param top an offset in the first row
 * @param skipped how many virtual rows above that one are scrolled off, counting on through it and those below it
 * @param left how many columns are scrolled off to the left
 */
public record Viewport(long top, int skipped, long left) {
    public static final Viewport START = new Viewport(0, 0);

    public Viewport(long top, long left) {
        this(top, 0, left);
    }

    public Viewport map(Delta delta) {
        return new Viewport(delta.mapBefore(top), skipped, left);
    }
}

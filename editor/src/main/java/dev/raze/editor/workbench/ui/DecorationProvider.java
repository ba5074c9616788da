package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.Decorations;

/** How a feature draws on a text and in its gutter. */
public interface DecorationProvider {
    /** Comes before a frame, between two commands. Work for what is now in view starts here. */
    default void prepare(ShownPane shown) {}

    /** What is known so far. It may be asked in the middle of a command, so it changes nothing and starts no job. */
    Decorations decorate(ShownPane shown);
}

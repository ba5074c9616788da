package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Pane;

/** How a feature draws on a text and in its gutter. */
public interface DecorationProvider {
    /**
     * Comes before a frame, between two commands. Work for what is now in view starts here. The frame's
     * virtual text is already laid out, so a change to that shows only in the next one.
     */
    default void prepare(ShownPane shown) {}

    /**
     * The decorations that move text, which decide what is in view. Like {@link #decorate}, it changes nothing.
     *
     * @param text what the pane shows, which in a preview is not its buffer's
     */
    default VirtualText virtualText(Pane pane, Text text) {
        return VirtualText.NONE;
    }

    /** What is known so far. It may be asked in the middle of a command, so it changes nothing and starts no job. */
    Decorations decorate(ShownPane shown);
}

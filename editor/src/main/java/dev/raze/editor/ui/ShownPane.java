package dev.raze.editor.ui;

import dev.raze.editor.workspace.Buffer;
import dev.raze.editor.workspace.Pane;
import dev.raze.editor.workspace.Preview;

/**
 * A pane as one frame shows it.
 *
 * @param content the buffer's text and the pane's selections, or an overlay's preview
 * @param lastLine no line after this one is on the screen
 */
public record ShownPane(Pane pane, Preview content, boolean focused, long firstLine, long lastLine) {
    public Buffer buffer() {
        return pane.buffer();
    }

    /** Whether the text is the buffer's own, so that what is known of the buffer holds for it. */
    public boolean showsBuffer() {
        return content.marked() == null;
    }
}

package dev.raze.editor.workbench.buffer;

import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.engine.change.Selections;

/** One view of a buffer, with its own cursors and scrolling. */
public final class Pane {
    public Selections selections;
    public Viewport viewport;
    /** Whether the view keeps the cursor in sight. Scrolling turns it off, until the next command. */
    public boolean following = true;

    private Buffer buffer;

    public Pane(Buffer buffer) {
        this.buffer = buffer;
        selections = buffer.document().selections();
        viewport = buffer.viewport;
    }

    public Buffer buffer() {
        return buffer;
    }

    void show(Buffer other) {
        buffer.viewport = viewport;
        buffer = other;
        selections = other.document().selections();
        viewport = other.viewport;
        following = true;
    }
}

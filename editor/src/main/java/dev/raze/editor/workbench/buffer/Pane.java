package dev.raze.editor.workbench.buffer;

import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.engine.change.Selections;

/** One view of a buffer, with its own cursors and scrolling. */
public final class Pane {
    private Selections selections;
    private Viewport viewport;
    /** Whether the view keeps the cursor in sight. Scrolling turns it off, until the next command. */
    private boolean following = true;

    private Buffer buffer;

    public Pane(Buffer buffer) {
        this.buffer = buffer;
        selections = buffer.document().selections();
        viewport = buffer.viewport;
    }

    public Selections selections() {
        return selections;
    }

    public Viewport viewport() {
        return viewport;
    }

    public boolean following() {
        return following;
    }

    public Buffer buffer() {
        return buffer;
    }

    /** For a pane that is not focused. The focused one takes its document's selections. */
    public void select(Selections chosen) {
        selections = chosen;
    }

    public void scrollTo(Viewport view) {
        viewport = view;
    }

    public void setFollowing(boolean keepsCursorInSight) {
        following = keepsCursorInSight;
    }

    void show(Buffer other) {
        buffer.viewport = viewport;
        buffer = other;
        selections = other.document().selections();
        viewport = other.viewport;
        following = true;
    }
}

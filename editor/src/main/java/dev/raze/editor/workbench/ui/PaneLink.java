package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.workbench.buffer.Pane;
import org.jspecify.annotations.Nullable;

/** Makes one pane scroll with another. */
public interface PaneLink {
    /** Comes before the panes are placed, between two commands. It may change them. */
    void prepare();

    /** The pane that decides what this one shows, or null if it scrolls by itself. A leader has no leader. */
    @Nullable
    Pane leaderOf(Pane pane);

    /** What a pane that has a leader shows, given what that one does. */
    Viewport levelWith(Pane follower, Viewport leaders);
}

package dev.raze.editor.workbench.core;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.PaneView;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.workbench.buffer.Preview;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A prompt, list or question at the bottom of the screen, which gets the keys while it is open. */
public interface Overlay {
    /** Says whether it took the key. One that is left, such as Esc, may close it. */
    boolean press(Key key);

    /** Its rows, from the top. It changes nothing. */
    public List<StyledRow> footers(Rect screen);

    /** Texts of its own, which lie under the blank parts of its rows. It changes nothing. */
    default List<PaneView> insets(Rect screen) {
        return List.of();
    }

    /** Comes before a frame, for a list to scroll to its chosen row. */
    default void fit(Rect screen) {}

    default void opened() {}

    default void closed() {}

    default void paste(String text) {}

    /** The row counts from the first of its footers. */
    default void click(int row) {}

    default void wheel(int rows) {}

    /** Closes so that a shortcut can run, and says whether it did. */
    default boolean closeForShortcut() {
        return false;
    }

    /** What the focused pane shows in place of its buffer. */
    default @Nullable Preview preview() {
        return null;
    }
}

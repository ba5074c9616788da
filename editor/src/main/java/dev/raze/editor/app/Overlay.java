package dev.raze.editor.app;

import dev.raze.editor.terminal.Key;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A prompt, list or question at the bottom of the screen, which gets the keys while it is open. */
interface Overlay {
    /** Says whether it took the key. One that is left, such as Esc, may close it. */
    boolean press(Key key);

    List<Footer> footers(Rect screen);

    default void opened() {}

    default void closed() {}

    default void paste(String text) {}

    /** The row counts from the first of its footers. */
    default void click(int row) {}

    default void wheel(int rows) {}

    /** Closes, if it is willing, so that a shortcut can run. */
    default boolean giveWay() {
        return false;
    }

    /** What the focused pane shows in place of its buffer. */
    default @Nullable Preview preview() {
        return null;
    }
}

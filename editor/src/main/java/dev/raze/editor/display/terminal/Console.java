package dev.raze.editor.display.terminal;

import dev.raze.editor.display.view.Frame;
import org.jspecify.annotations.Nullable;

/** The screen and the clipboard, as the editor sees them. A terminal that has gone away makes no method throw. */
public interface Console extends AutoCloseable {
    /** The number of columns, at least 1. */
    int width();

    /** The number of rows, at least 1. */
    int height();

    /** False under NO_COLOR too. Colours are then dropped, so a theme has to mark things by attributes. */
    default boolean hasColours() {
        return true;
    }

    /** Asks for the terminal's own colours, without waiting. It may answer with a {@link ColourReport} for each. */
    default void askColours() {}

    /** Shows a frame, by sending what differs from the last one. */
    void draw(Frame frame);

    /** Names the window from the next frame on. Repeating a title costs nothing. */
    void setTitle(String title);

    /** Offers UTF-8 text to the system clipboard, without waiting for it to be taken. */
    void copyToClipboard(byte[] text);

    /** The system clipboard, or null if it cannot be read quickly; the caller then uses its own last copy. */
    byte @Nullable [] readClipboard();

    /** Whether the mouse is reported from the next frame on; at first it is not. */
    void setMouse(boolean reported);

    /** How long an Esc waits for the rest of a sequence before it counts as the key. */
    default void setEscapeWait(int millis) {}

    /** Hands the terminal back to the shell, and returns when the editor is in the foreground again. */
    void suspend();

    /** Leaves the screen and the keyboard to the programs that an action runs, so that one can ask for a password. */
    default void lend(Runnable action) {
        action.run();
    }

    /** Forgets what is on the screen, so that the next frame is sent whole. */
    void invalidate();

    /** Leaves the terminal as it was found. */
    @Override
    void close();

    /** For the action of {@link #lend}: whether the job was stopped and continued since that began, or last asked. */
    default boolean awaitResumed() {
        return false;
    }
}

package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;

/** Sees each key before its binding does, while no overlay is open. */
public interface KeyHandler {
    /** Says whether it has taken the key. */
    boolean press(Key key);
}

package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.base.Progress;

/** What a command may ask of whoever runs it. */
public interface Context {
    Progress progress();

    /** Runs the commands of a block. */
    State run(Block block, State state);

    /** Runs a saved macro. */
    State play(String macro, State state);

    /** Whether a key or the palette gave this very command, and no block or macro. */
    boolean isInteractive();

    /** Whether a block around this command is there to find out if it fails. */
    boolean isAttempt();

    /** Gives advice about the script. A run says the same words once, however many files it has. */
    void warn(String message);

    /** Says something about this text, such as a line that was left alone. Each file says the same words once. */
    void warnOfText(String message);
}

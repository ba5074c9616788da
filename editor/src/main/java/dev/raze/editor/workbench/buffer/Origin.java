package dev.raze.editor.workbench.buffer;

/** Where a transaction comes from, which decides what can refuse it. */
public enum Origin {
    /** A key, a click or a command. It edits no read-only buffer and no hidden line. */
    USER,
    /** A part of a user's edit that arrives late, such as a completion's import. It also gives way to a prompt. */
    FOLLOW_UP,
    /** Text that a file, a pipe or a command has gained. It gives way to a prompt and to a hold. */
    APPEND,
    /** What another program has made of the file. It gives way to a prompt and to a hold. */
    RELOAD,
    /** A reading of the file that the user has asked for. */
    REVERT,
    /** A change that the user has seen and accepted, so it reaches hidden lines too. */
    REVIEW,
    /** Work that is put back: after a crash, or onto a file whose head it was done to. */
    RECOVERY,
    /** The same text with other selections or other marks in its history, as after a save. */
    BOOKKEEPING;

    /** Whether it comes while the user is doing something else. */
    public boolean isUnasked() {
        return this == FOLLOW_UP || this == APPEND || this == RELOAD;
    }

    /** Whether the user has made it, in a text of which they may see only some lines. */
    public boolean isUsers() {
        return this == USER || this == FOLLOW_UP;
    }
}

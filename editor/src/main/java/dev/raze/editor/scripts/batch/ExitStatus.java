package dev.raze.editor.scripts.batch;

/** The program's exit statuses. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int WOULD_CHANGE = 1;
    public static final int TROUBLE = 2;

    private ExitStatus() {}
}

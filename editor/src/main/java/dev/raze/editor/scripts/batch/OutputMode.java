package dev.raze.editor.scripts.batch;

/** What becomes of a script's results. */
public enum OutputMode {
    PRINT,
    IN_PLACE,
    DIFF,
    CHECK
}

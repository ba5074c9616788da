package dev.raze.editor.cli;

/** What becomes of a script's results. */
enum OutputMode {
    PRINT,
    IN_PLACE,
    DIFF,
    CHECK
}

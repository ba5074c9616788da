package dev.raze.editor.cli;

/** What becomes of a script's results. */
enum Mode {
    PRINT,
    IN_PLACE,
    DIFF,
    CHECK
}

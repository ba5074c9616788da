package dev.raze.editor.scripts.command;

/** What a command declares about itself, so that nobody has to keep a list of command names. */
public enum Trait {
    /** One keystroke's worth of it costs the same in a text of any size. */
    LOCAL,
    /** It moves every cursor, and {@code select} can use it to extend every selection. */
    MOTION,
    /** A motion by steps towards the end of the text. */
    FORWARD,
    /** A motion by steps towards the start of the text. */
    BACKWARD,
    /** A motion whose count is a number of lines. */
    VERTICAL,
    /** It selects a fixed place, so only the last of several calls in a row counts. */
    ABSOLUTE,
    /** It only changes the selections, whatever text they hold. */
    ONLY_SELECTS,
    /** It selects a match, and the next one each time it is run again. */
    SEEKS,
    /** It types its one argument. */
    TYPES_TEXT,
    BREAKS_LINE,
    DELETES_LEFT,
    DELETES_RIGHT,
    /** What it writes depends on the level of indentation. */
    USES_INDENT,
    READS_CLIPBOARD,
    /** It goes to other versions of the text, which may first have to be read from disk. */
    NEEDS_HISTORY,
    /** What it does depends on the undo step before it. */
    READS_LAST_STEP,
    /** Its one argument is a path, which needs no quotes in the palette. */
    TAKES_PATH,
    /** Its one argument is a shell command, which needs no quotes in the palette. */
    TAKES_SHELL_COMMAND,
    /** Its last argument is the answers so far to a prompt, so a call with more of them stands for the one before. */
    TAKES_ANSWERS,
    PRINTS,
    /** In its block, the groups of its pattern are values. */
    NAMES_GROUPS,
    RENAMES_FILE,
    /** With nothing selected and a pattern that sees one line, it does to a text what it does to each of its lines. */
    LINE_BY_LINE,
    /** It sets the value that its one argument names. */
    SETS_VALUE,
    /** With nothing selected, a key runs it where the cursor is, and a script on the whole text. */
    AT_CURSOR_IN_EDITOR,
    /** It starts another program, so running it twice may not be harmless. */
    RUNS_PROGRAM,
    /** It runs the saved macro that its first argument names. */
    PLAYS_MACRO
}

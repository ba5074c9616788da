package dev.raze.editor.display.view;

/** A part of the screen that a {@link Theme} gives a look. */
public enum Role {
    /** Plain text and the empty screen. */
    TEXT,
    SELECTION,
    EXTRA_CURSOR,
    MATCH,
    BRACKET,
    /** The caret form of a control character, or the hex form of an invalid byte. */
    CONTROL,
    WHITESPACE,
    LINE_NUMBER,
    CURRENT_LINE_NUMBER,
    /** The gutter marks. */
    ADDED,
    CHANGED,
    REMOVED,
    /** The same marks, for lines that are saved but differ from the last commit. */
    UNCOMMITTED,
    /** What an edit puts in, in a preview, the history browser and the review list. */
    CHANGED_TEXT,
    /** What an edit takes out, in the review list. */
    REMOVED_TEXT,
    /** The tints of whole rows: the cursor's, and those that differ from another text's. */
    CURRENT_LINE,
    ADDED_LINE,
    CHANGED_LINE,
    REMOVED_LINE,
    /** The tint of a line that opens a block, while it is kept at the top of a pane. */
    PINNED_LINE,
    /** A row that stands in for lines which only the other side of a comparison has. */
    FILLER,
    /** An indent guide, or the ruler. */
    GUIDE,
    /** The marker lines of a merge conflict. */
    CONFLICT,
    /** The text that a diagnostic is about. */
    ERROR_RANGE,
    WARNING_RANGE,
    NOTE_RANGE,
    /** Another use of the name at the cursor. */
    OCCURRENCE,
    /** A type or a parameter's name that is not in the text. */
    INLAY_HINT,
    STATUS,
    STATUS_INACTIVE,
    RECORDING,
    TAB,
    TAB_ACTIVE,
    HINT,
    HINT_KEY,
    PROMPT,
    MESSAGE,
    ERROR,
    WARNING,
    MENU,
    MENU_SELECTED,
    MENU_MATCH,
    MENU_DETAIL,
    /** A box over the text, such as the list of completions. */
    POPUP,
    BORDER;

    /** Whether this marks cells that have a look already, and so is meant for {@link Style#over}. */
    boolean isOverlay() {
        return this == SELECTION
                || this == EXTRA_CURSOR
                || this == MATCH
                || this == BRACKET
                || this == CHANGED_TEXT
                || this == REMOVED_TEXT
                || this == CONFLICT
                || this == ERROR_RANGE
                || this == WARNING_RANGE
                || this == NOTE_RANGE
                || this == OCCURRENCE
                || this == MENU_MATCH
                || this == MENU_DETAIL;
    }
}

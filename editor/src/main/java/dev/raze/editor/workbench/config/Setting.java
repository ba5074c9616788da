package dev.raze.editor.workbench.config;

import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.text.SizeLimit;
import java.util.List;
import java.util.Locale;

/** Every setting, with its type, default and help. Its name in config.toml is the constant's, as {@code tab-width}. */
public enum Setting {
    THEME("default", "", "The colours: default, dark, light, another built-in theme, or your own."),
    TAB_WIDTH(4, 1, 32, "Columns between tab stops."),
    INDENT_STYLE("auto", "auto tabs spaces", "Indent with tabs or spaces; auto follows the file."),
    INDENT_SIZE(4, 1, 32, "Spaces in one level of indentation."),
    AUTO_INDENT(true, "Indent while typing, and continue doc comments and lists."),
    AUTO_CLOSE(true, "Close brackets and quotes as they are typed."),
    TEXT_WIDTH(80, 1, 1000, "The column that reflow fills to."),
    SOFT_WRAP(false, "Wrap long lines instead of scrolling sideways. Unless set, prose wraps."),
    SHOW_WHITESPACE(false, "Draw spaces and tabs."),
    LINE_NUMBERS(true, "Show line numbers."),
    PINNED_LINES(3, 0, 10, "The most lines that stay at the top because they open the blocks in view."),
    CURRENT_LINE(true, "Tint the cursor's line."),
    INDENT_GUIDES(false, "Draw a faint line at each level of indentation."),
    RULER(false, "Draw a faint line after the column of text-width."),
    SCROLL_POSITION(true, "Say in the status line how far the view is through the text."),
    SCROLL_PAST_END(true, "Let the wheel and scroll-down move the last line up the screen."),
    HINT_LINE(true, "Show the main keys at the bottom of the screen."),
    MOUSE(true, "Take clicks and the wheel from the terminal."),
    ESCAPE_WAIT(30, 1, 2000, "Milliseconds that Esc waits for the rest of a sequence."),
    SYNTAX(true, "Highlight syntax."),
    HISTORY(true, "Keep undo history after a file is closed."),
    AUTO_SAVE(false, "Save a file a second after each edit, unless that needs a question."),
    SAVE_IN_PLACE(false, "Always write into the file itself, and never replace it by a new one."),
    CHANGE_MARKS(true, "Mark changed lines in the gutter."),
    COLOUR_CODES(false, "Show the colour codes in a text as colours."),
    INPUT_LIMIT(SizeLimit.STANDARD_MEGABYTES, 1, 1 << 20, "The most megabytes taken from a pipe or a compressed file."),
    LANGUAGE_SERVERS(
            "trusted", "trusted always never", "Start language servers in trusted projects, in all, or in none."),
    COMPLETE_WHILE_TYPING(true, "Show a language server's completions without being asked."),
    INLAY_HINTS(true, "Show a language server's hints in the text, such as types and the names of parameters."),
    MARK_USES(true, "Mark the other uses of the name at the cursor, by a language server."),
    INLINE_DIAGNOSTICS(false, "Show the message of an error or warning at the end of its line."),
    SCROLL_MARGIN(3, 0, 1000, "Lines kept in view above and below the cursor.");

    public enum Type {
        FLAG,
        NUMBER,
        WORD
    }

    private final Type type;
    private final String initial;
    private final int min;
    private final int max;
    private final String words;
    private final String help;

    Setting(boolean initial, String help) {
        this(Type.FLAG, Boolean.toString(initial), 0, 0, "true false", help);
    }

    Setting(int initial, int min, int max, String help) {
        this(Type.NUMBER, Integer.toString(initial), min, max, "", help);
    }

    Setting(String initial, String words, String help) {
        this(Type.WORD, initial, 0, 0, words, help);
    }

    Setting(Type type, String initial, int min, int max, String words, String help) {
        this.type = type;
        this.initial = initial;
        this.min = min;
        this.max = max;
        this.words = words;
        this.help = help;
    }

    /**
     * The setting with this name.
     *
     * @throws IllegalArgumentException if there is no such setting
     */
    public static Setting named(String key) {
        return Spelling.constant("setting", key, values());
    }

    public String key() {
        return Spelling.of(this);
    }

    public Type type() {
        return type;
    }

    String defaultValue() {
        return initial;
    }

    public String help() {
        return help;
    }

    /** The values it takes; empty if they are not a fixed few. */
    public List<String> choices() {
        return words.isEmpty() ? List.of() : List.of(words.split(" "));
    }

    /** The standard spelling of a value, which must be one that this setting takes. */
    String check(String value) {
        if (type == Type.NUMBER) {
            return checkNumber(value);
        }
        if (words.isEmpty()) {
            return value;
        }
        String word = value.toLowerCase(Locale.ROOT);
        if (type == Type.FLAG && (word.equals("on") || word.equals("off"))) {
            return Boolean.toString(word.equals("on"));
        }
        if (!choices().contains(word)) {
            throw invalidValue(String.join(" or ", choices()), value);
        }
        return word;
    }

    String range() {
        return "a number from " + min + " to " + max;
    }

    private String checkNumber(String value) {
        int number;
        try {
            number = Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw invalidValue(range(), value);
        }
        if (number < min || number > max) {
            throw invalidValue(range(), value);
        }
        return Integer.toString(number);
    }

    private IllegalArgumentException invalidValue(String wanted, String value) {
        return new IllegalArgumentException(key() + " must be " + wanted + ", not '" + value + "'");
    }
}

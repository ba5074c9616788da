package dev.raze.editor.workbench.config;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.LanguageKey;
import dev.raze.editor.engine.text.SizeLimit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A value for every {@link Setting}; immutable. */
public final class Settings {
    public static final Settings DEFAULT = new Settings(Map.of());

    private final Map<Setting, String> chosen;

    private Settings(Map<Setting, String> chosen) {
        this.chosen = chosen;
    }

    /**
     * With one setting changed, by its name.
     *
     * @throws IllegalArgumentException with a message for the user, if the name or the value is wrong
     */
    public Settings with(String name, String value) {
        return with(Setting.named(name), value);
    }

    /**
     * With one setting changed.
     *
     * @throws IllegalArgumentException with a message for the user, if the value is wrong
     */
    public Settings with(Setting setting, String value) {
        Map<Setting, String> changed = new HashMap<>(chosen);
        changed.put(setting, setting.check(value));
        return new Settings(changed);
    }

    /** With a language's habits. What the user has said of that language counts most, and its built-in file least. */
    public Settings forLanguage(Language language) {
        Settings settings = this;
        String style = language.indentStyle();
        if (style != null && language.isSetByUser(LanguageKey.INDENT_STYLE)) {
            settings = settings.with(Setting.INDENT_STYLE, style);
        }
        if (language.indentSize() > 0
                && (language.isSetByUser(LanguageKey.INDENT_SIZE) || !chosen.containsKey(Setting.INDENT_SIZE))) {
            settings = settings.with(Setting.INDENT_SIZE, Integer.toString(language.indentSize()));
        }
        // A text of no known language is as likely to be data.
        boolean wraps = !chosen.containsKey(Setting.SOFT_WRAP) && language.isProse() && !language.isPlain();
        return wraps ? settings.with(Setting.SOFT_WRAP, "true") : settings;
    }

    /** With a flag turned the other way. */
    public Settings toggled(Setting flag) {
        return with(flag, Boolean.toString(!isOn(flag)));
    }

    /** The value as {@link #with} takes it. */
    public String get(Setting setting) {
        return chosen.getOrDefault(setting, setting.defaultValue());
    }

    public String theme() {
        return get(Setting.THEME);
    }

    public IndentStyle indentStyle() {
        return IndentStyle.valueOf(get(Setting.INDENT_STYLE).toUpperCase(Locale.ROOT));
    }

    public int tabWidth() {
        return Integer.parseInt(get(Setting.TAB_WIDTH));
    }

    public int indentSize() {
        return Integer.parseInt(get(Setting.INDENT_SIZE));
    }

    public int escapeWait() {
        return Integer.parseInt(get(Setting.ESCAPE_WAIT));
    }

    public int scrollMargin() {
        return Integer.parseInt(get(Setting.SCROLL_MARGIN));
    }

    public int pinnedLines() {
        return Integer.parseInt(get(Setting.PINNED_LINES));
    }

    public SizeLimit inputLimit() {
        return new SizeLimit(Integer.parseInt(get(Setting.INPUT_LIMIT)));
    }

    public boolean autoIndent() {
        return isOn(Setting.AUTO_INDENT);
    }

    public boolean autoClose() {
        return isOn(Setting.AUTO_CLOSE);
    }

    public int textWidth() {
        return Integer.parseInt(get(Setting.TEXT_WIDTH));
    }

    public boolean completeWhileTyping() {
        return isOn(Setting.COMPLETE_WHILE_TYPING);
    }

    public boolean softWrap() {
        return isOn(Setting.SOFT_WRAP);
    }

    public boolean showWhitespace() {
        return isOn(Setting.SHOW_WHITESPACE);
    }

    public boolean lineNumbers() {
        return isOn(Setting.LINE_NUMBERS);
    }

    public boolean hintLine() {
        return isOn(Setting.HINT_LINE);
    }

    public boolean mouse() {
        return isOn(Setting.MOUSE);
    }

    public boolean syntax() {
        return isOn(Setting.SYNTAX);
    }

    public boolean saveInPlace() {
        return isOn(Setting.SAVE_IN_PLACE);
    }

    public boolean autoSave() {
        return isOn(Setting.AUTO_SAVE);
    }

    public boolean history() {
        return isOn(Setting.HISTORY);
    }

    public boolean colourCodes() {
        return isOn(Setting.COLOUR_CODES);
    }

    public boolean changeMarks() {
        return isOn(Setting.CHANGE_MARKS);
    }

    public boolean isOn(Setting flag) {
        return Boolean.parseBoolean(get(flag));
    }
}

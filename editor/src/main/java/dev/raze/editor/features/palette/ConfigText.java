package dev.raze.editor.features.palette;

import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.config.Settings;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the text of config.toml: a first one to start from, and a chosen theme into any. */
final class ConfigText {
    private static final Pattern TABLE = Pattern.compile("(?m)^[ \\t]*\\[");
    private static final Pattern THEME = Pattern.compile(
            "(?m)^([ \\t]*[\"']?theme[\"']?[ \\t]*=[ \\t]*)(\"(?:[^\"\\\\\\r\\n]|\\\\.)*\"|'[^'\\r\\n]*'|[^\\s#]*)");

    private ConfigText() {}

    /** Every setting at its default, commented out, and an example of each table. */
    static String template() {
        StringBuilder text =
                new StringBuilder("# Remove the # before a setting to change it. Saving this file applies it.\n");
        for (Setting setting : Setting.values()) {
            String value = Settings.DEFAULT.get(setting);
            text.append("\n# ")
                    .append(setting.help())
                    .append("\n# ")
                    .append(setting.key())
                    .append(" = ")
                    .append(setting.type() == Setting.Type.WORD ? quoted(value) : value)
                    .append('\n');
        }
        return text.append("""

                # A key can run any command or script. F1 lists the commands.
                # [keys]
                # ctrl-k = "delete-line"

                # [commands]
                # tidy = "trim; save"

                # [languages.python]
                # indent-size = 2
                # formatter = "black -q -"
                # format-on-save = true
                """).toString();
    }

    /** The same text with another theme. Its comments and its layout stay. */
    static String withTheme(String text, String theme, Ending ending) {
        Matcher table = TABLE.matcher(text);
        Matcher entry = THEME.matcher(text).region(0, table.find() ? table.start() : text.length());
        return entry.find()
                ? text.substring(0, entry.start(2)) + quoted(theme) + text.substring(entry.end(2))
                : "theme = " + quoted(theme) + ending.string() + text;
    }

    private static String quoted(String value) {
        StringBuilder quoted = new StringBuilder("\"");
        value.chars()
                .forEach(c -> quoted.append(
                        c < ' ' || c == '"' || c == '\\' || c == 0x7F
                                ? String.format(Locale.ROOT, "\\u%04X", c)
                                : Character.toString(c)));
        return quoted.append('"').toString();
    }
}

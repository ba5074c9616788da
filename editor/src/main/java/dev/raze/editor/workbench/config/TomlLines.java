package dev.raze.editor.workbench.config;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file whose every line is a table's header, a key with a simple value, or a comment. Most settings files are
 * such, and loading the TOML library would make their editor's start a third longer. All else, and every mistake, is left
 * to the library.
 */
final class TomlLines {
    private static final String BARE = "[\\w-]++";
    private static final String QUOTED = "\"[^\"\\\\\\p{Cc}]*+\"|'[^'\\p{Cc}]*+'";
    private static final String BLANKS = "[ \t]*+";
    private static final Pattern LINE = Pattern.compile(BLANKS
            + "(?:\\[(?<table>" + BARE + "(?:\\." + BARE + "){0,4})]"
            + "|(?<key>" + BARE + "|" + QUOTED + ")" + BLANKS + "=" + BLANKS
            + "(?<value>" + QUOTED + "|true|false|0|[1-9]\\d{0,8}))?"
            + BLANKS + "(?:#\\P{Cc}*+)?");

    private TomlLines() {}

    /** The top-level entries, or null if the text is not that simple. */
    static @Nullable List<TomlEntry> read(String[] lines) {
        List<TomlEntry> root = new ArrayList<>();
        List<TomlEntry> table = root;
        for (int number = 1; number <= lines.length && table != null; number++) {
            Matcher line = LINE.matcher(lines[number - 1]);
            if (!line.matches()) {
                return null;
            }
            if (line.group("table") != null) {
                table = addTable(root, List.of(line.group("table").split("\\.", -1)), number);
            } else if (line.group("key") != null) {
                String key = unquoted(line.group("key"));
                if (find(table, key) != null) {
                    return null;
                }
                table.add(new TomlEntry(key, value(line.group("value")), number));
            }
        }
        return table == null ? null : root;
    }

    /** The new table's entries, or null if its name is taken. */
    private static @Nullable List<TomlEntry> addTable(List<TomlEntry> parent, List<String> path, int line) {
        TomlEntry entry = find(parent, path.get(0));
        if (entry == null) {
            entry = new TomlEntry(path.get(0), new TomlEntry.Table(new ArrayList<>()), line);
            parent.add(entry);
        } else if (path.size() == 1 || !entry.isTable()) {
            return null;
        }
        return path.size() == 1 ? entry.entries() : addTable(entry.entries(), path.subList(1, path.size()), line);
    }

    private static @Nullable TomlEntry find(List<TomlEntry> table, String key) {
        for (TomlEntry entry : table) {
            if (entry.key().equals(key)) {
                return entry;
            }
        }
        return null;
    }

    private static Object value(String word) {
        return switch (word.charAt(0)) {
            case '"', '\'' -> unquoted(word);
            case 't', 'f' -> Boolean.valueOf(word);
            default -> Long.valueOf(word);
        };
    }

    private static String unquoted(String word) {
        return word.startsWith("\"") || word.startsWith("'") ? word.substring(1, word.length() - 1) : word;
    }
}

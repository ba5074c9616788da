package dev.raze.editor.workbench.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A key of a TOML table, with its value and its line. */
record TomlEntry(String key, Object value, int line) {
    private static final int MAX_SYNTAX_ERRORS = 10;

    /** Takes the place of a broken table header, so that the keys under it do not join the table above. */
    private static final String DISCARDED = "discarded table ";

    /** The value of a table's entry. */
    record Table(List<TomlEntry> entries) {}

    /** The top-level entries of a file. */
    static List<TomlEntry> read(Path file, ConfigProblems problems) {
        try {
            String[] lines = SettingsText.read(file, problems).split("\n", -1);
            List<TomlEntry> simple = TomlLines.read(lines);
            return simple != null ? simple : parseByLibrary(lines, problems);
        } catch (StackOverflowError e) {
            problems.addForFile("nested too deeply");
        } catch (RuntimeException e) {
            problems.addForFile("not valid TOML"); // The parser throws on some broken input instead of reporting it.
        }
        return List.of();
    }

    /** The top-level entries. Each line with a syntax error is reported and taken out, and the rest parsed again. */
    static List<TomlEntry> parseByLibrary(String[] lines, ConfigProblems problems) {
        for (int errors = 0; errors <= MAX_SYNTAX_ERRORS; errors++) {
            TomlParseResult result = Toml.parse(String.join("\n", lines));
            if (!result.hasErrors()) {
                List<TomlEntry> entries = entriesOf(result);
                entries.removeIf(entry -> entry.key.startsWith(DISCARDED));
                return entries;
            }
            discard(result.errors().get(0), lines, problems);
        }
        problems.addForFile("more than " + MAX_SYNTAX_ERRORS + " syntax errors, so none of it is used");
        return List.of();
    }

    private static void discard(TomlParseError error, String[] lines, ConfigProblems problems) {
        String cause = String.valueOf(error.getMessage());
        int seenAt = Math.min(error.position().line(), lines.length) - 1;
        int at = seenAt;
        // A bracket or a long string that is left open is only noticed further down.
        while (cause.startsWith("Unexpected")
                && at > 0
                && !Toml.parse(lines[at]).hasErrors()) {
            at--;
        }
        if (at < seenAt) {
            cause = "this value is not closed";
        } else if (lines[at].matches("[^=]*=\\s*[A-Za-z][^\"']*")) {
            cause += cause.startsWith("Unexpected") ? " (text needs \"quotes\")" : "";
        }
        problems.add(at + 1, cause.replaceFirst("^Unexpected", "unexpected"));
        lines[at] = lines[at].stripLeading().startsWith("[") ? "['" + DISCARDED + at + "']" : "";
    }

    boolean isTable() {
        return value instanceof Table;
    }

    /** The entries of this one's table, in the file's order. */
    List<TomlEntry> entries() {
        if (value instanceof Table table) {
            return table.entries;
        }
        throw new IllegalArgumentException("'" + key + "' must be a table");
    }

    /** The items of this one's list, each under the same key. */
    List<TomlEntry> items() {
        if (!(value instanceof TomlArray array)) {
            throw new IllegalArgumentException("'" + key + "' must be a list");
        }
        List<TomlEntry> items = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            // The parser places an item at the comma before it, which may be on the line above.
            Object item = valueOf(array.get(i));
            List<TomlEntry> inside = item instanceof Table table ? table.entries : List.of();
            items.add(new TomlEntry(
                    key, item, inside.isEmpty() ? array.inputPositionOf(i).line() : inside.get(0).line));
        }
        return items;
    }

    /** The value, with maps for tables and lists for arrays. */
    Object plain() {
        if (isTable()) {
            Map<String, Object> table = new LinkedHashMap<>();
            entries().forEach(entry -> table.put(entry.key, entry.plain()));
            return table;
        }
        return value instanceof TomlArray
                ? items().stream().map(TomlEntry::plain).toList()
                : value;
    }

    String string() {
        if (value instanceof String string) {
            return string;
        }
        throw new IllegalArgumentException("'" + key + "' must be a string in quotes");
    }

    /** A string, number or boolean, as text. */
    String scalar() {
        if (value instanceof String || value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        throw new IllegalArgumentException("'" + key + "' must be a string, a number, true or false");
    }

    private static Object valueOf(Object parsed) {
        return parsed instanceof TomlTable table ? new Table(entriesOf(table)) : parsed;
    }

    private static List<TomlEntry> entriesOf(TomlTable table) {
        List<TomlEntry> entries = new ArrayList<>();
        for (var entry : table.entrySet()) {
            TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
            entries.add(
                    new TomlEntry(entry.getKey(), valueOf(entry.getValue()), position == null ? 1 : position.line()));
        }
        entries.sort(Comparator.comparingInt(TomlEntry::line));
        return entries;
    }
}

package dev.raze.editor.workbench.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The mistakes found in one file: at most one a line, in the file's order. */
final class ConfigProblems {
    private final String file;
    private final Map<Integer, String> byLine = new TreeMap<>();

    ConfigProblems(String file) {
        this.file = file;
    }

    void add(int line, String cause) {
        byLine.putIfAbsent(line, file + ":" + line + ": " + cause);
    }

    void add(int line, IllegalArgumentException error) {
        add(line, String.valueOf(error.getMessage()));
    }

    /** Acts on each entry, and reports those that the action refuses. */
    void each(List<TomlEntry> entries, Consumer<TomlEntry> action) {
        for (TomlEntry entry : entries) {
            try {
                action.accept(entry);
            } catch (IllegalArgumentException e) {
                add(entry.line(), e);
            }
        }
    }

    void addForFile(String cause) {
        byLine.put(0, file + ": " + cause);
    }

    List<String> messages() {
        return new ArrayList<>(byLine.values());
    }
}

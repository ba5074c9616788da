package dev.raze.editor.features.recent;

import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.state.LineEscapes;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.workbench.core.PromptHistory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The file that holds what was entered and opened lately. docs/formats.md describes it. Its methods read and write the disk. */
record RecentStore(Path stateFolder) {
    private static final String HEADER = "raze-recent 1";

    /** The entries of each kind, oldest first. There are none if the file cannot be read, or is of another version. */
    Map<String, List<String>> read() {
        try {
            return Objects.requireNonNullElse(load(), Map.of());
        } catch (IOException unreadable) {
            return Map.of();
        }
    }

    /** Adds to what the file holds now, since another raze may have written it. That of a later version is left alone. */
    void add(Map<String, List<String>> newer) {
        try {
            Map<String, List<String>> all = load();
            if (all != null) {
                newer.forEach((kind, entries) -> all.merge(kind, entries, PromptHistory::joined));
                write(all);
            }
        } catch (IOException unwritable) {
            // This is a convenience, and the journal already reports a state folder that cannot be written.
        }
    }

    /** Null for another version. */
    private @Nullable Map<String, List<String>> load() throws IOException {
        List<String> lines = Files.exists(file())
                ? Utf8.decode(Files.readAllBytes(file())).lines().toList()
                : List.of();
        Map<String, List<String>> all = new TreeMap<>();
        if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
            return !lines.isEmpty() && lines.get(0).matches("raze-recent \\d+") ? null : all;
        }
        for (String line : lines.subList(1, lines.size())) {
            String[] words = line.split(" ", 2);
            if (words.length == 2) {
                all.computeIfAbsent(words[0], kind -> new ArrayList<>()).add(LineEscapes.unescape(words[1]));
            }
        }
        return all;
    }

    private void write(Map<String, List<String>> all) throws IOException {
        StringBuilder text = new StringBuilder(HEADER + "\n");
        all.forEach((kind, entries) ->
                entries.forEach(entry -> text.append(kind + " " + LineEscapes.escape(entry) + "\n")));
        new PrivateFolder(folder()).replace(file(), Utf8.encode(text.toString()));
    }

    private Path folder() {
        return stateFolder.resolve("recent");
    }

    private Path file() {
        return folder().resolve("entries");
    }
}

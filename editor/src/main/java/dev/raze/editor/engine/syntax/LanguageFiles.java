package dev.raze.editor.engine.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The built-in language files, and their index. The index repeats what is needed to open a file, so that no start has
 * to read the files themselves. It has a line for each language: the name and the {@link #INDEXED} keys, between tabs.
 */
final class LanguageFiles {
    static final List<LanguageKey> INDEXED = List.of(
            LanguageKey.ALIASES,
            LanguageKey.FILES,
            LanguageKey.SHARED_FILES,
            LanguageKey.TYPICAL_LINE,
            LanguageKey.INTERPRETERS,
            LanguageKey.FIRST_LINE,
            LanguageKey.PROSE,
            LanguageKey.INDENT_STYLE,
            LanguageKey.INDENT_SIZE);

    private LanguageFiles() {}

    /** Each language's line, by its name. */
    static Map<String, String> index() {
        Map<String, String> lines = new LinkedHashMap<>();
        for (String line : read("languages.tsv").split("\n", -1)) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                lines.put(line.substring(0, line.indexOf('\t')), line);
            }
        }
        return lines;
    }

    /** A key's value in a line of the index, or null if the language does not set it. */
    static @Nullable String field(String line, LanguageKey key) {
        int start = 0;
        for (int column = INDEXED.indexOf(key); column >= 0; column--) {
            start = line.indexOf('\t', start) + 1;
        }
        String field = line.substring(start, line.indexOf('\t', start));
        return field.isEmpty() ? null : field;
    }

    static Map<String, Object> definition(String id) {
        return FastTomlParser.parse(read("languages/" + id + ".toml"));
    }

    private static String read(String name) {
        // The module looks in our own jar at once, where the class would first search all of the JDK's modules.
        try (InputStream in =
                LanguageFiles.class.getModule().getResourceAsStream("dev/raze/editor/engine/syntax/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

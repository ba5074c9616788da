package dev.raze.editor.workbench.config;

import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.LanguageKey;
import dev.raze.editor.engine.syntax.Languages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads what a user says of languages: the files in the {@code languages} folder, and {@code [languages.NAME]}. */
final class LanguageReader {
    private static final String ENDING = ".toml";

    /** A language's entries, and where to report their mistakes. */
    private record Source(String id, List<TomlEntry> entries, ConfigProblems problems) {}

    private final List<Source> sources = new ArrayList<>();
    private final List<ConfigProblems> files = new ArrayList<>();
    private final Map<String, Map<String, Object>> tables = new LinkedHashMap<>();

    void addFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> listed = Files.list(folder)) {
            listed.sorted().forEach(this::addFile);
        } catch (IOException | UncheckedIOException e) {
            problemsOf("languages").addForFile("cannot be read");
        }
    }

    /** One {@code [languages.NAME]}. A name that is not known is more likely misspelt than new, unless it has files. */
    void addTable(TomlEntry table, ConfigProblems problems) {
        List<TomlEntry> entries = table.entries();
        Languages known = new Languages(tables);
        Language language = known.named(table.key());
        if (language == null && entries.stream().noneMatch(entry -> entry.key().equals("files"))) {
            List<String> names = known.all().stream().map(Language::id).toList();
            throw new IllegalArgumentException(Spelling.unknown("language", table.key(), names));
        }
        add(new Source(language == null ? table.key().toLowerCase(Locale.ROOT) : language.id(), entries, problems));
    }

    /** Bases come before rules, which may name groups of any language. What is wrong is reported and left out. */
    Languages languages() {
        if (sources.isEmpty()) {
            return Languages.BUILT_IN;
        }
        Languages languages = new Languages(tables);
        each("extends", (source, entry) -> {
            Map<String, Object> table = tableOf(source);
            table.put(entry.key(), entry.string());
            try {
                languages.checkBase(source.id);
            } catch (IllegalArgumentException e) {
                table.remove(entry.key());
                throw e;
            }
        });
        List<Runnable> checks = new ArrayList<>();
        each("rules", (source, entry) -> {
            Map<String, List<Object>> groups = new LinkedHashMap<>();
            tableOf(source).put(entry.key(), groups);
            source.problems.each(entry.entries(), group -> {
                List<TomlEntry> items = group.items();
                List<Object> rules =
                        new ArrayList<>(items.stream().map(TomlEntry::plain).toList());
                groups.put(group.key(), rules);
                checks.add(() -> source.problems.each(items, item -> check(languages, source.id, item, rules)));
            });
        });
        checks.forEach(Runnable::run);
        return languages;
    }

    /** The mistakes in the folder's files. */
    List<String> problems() {
        return files.stream().flatMap(file -> file.messages().stream()).toList();
    }

    private void addFile(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.endsWith(ENDING) && !name.startsWith(".")) {
            ConfigProblems problems = problemsOf("languages/" + name);
            String id = name.substring(0, name.length() - ENDING.length()).toLowerCase(Locale.ROOT);
            add(new Source(id, TomlEntry.read(file, problems), problems));
        }
    }

    private void add(Source source) {
        sources.add(source);
        Map<String, Object> table = tableOf(source);
        source.problems.each(source.entries, entry -> {
            LanguageKey key = Spelling.constant("key of a language", entry.key(), LanguageKey.values());
            key.check(entry.plain());
            if (key != LanguageKey.EXTENDS && key != LanguageKey.RULES) {
                table.put(entry.key(), entry.plain());
            }
        });
    }

    private static void check(Languages languages, String id, TomlEntry rule, List<Object> group) {
        try {
            languages.checkRule(id, rule.plain());
        } catch (IllegalArgumentException e) {
            group.remove(rule.plain());
            throw e;
        }
    }

    private void each(String key, BiConsumer<Source, TomlEntry> action) {
        for (Source source : sources) {
            source.problems.each(source.entries, entry -> {
                if (entry.key().equals(key)) {
                    action.accept(source, entry);
                }
            });
        }
    }

    private Map<String, Object> tableOf(Source source) {
        return tables.computeIfAbsent(source.id, id -> new HashMap<>());
    }

    private ConfigProblems problemsOf(String name) {
        files.add(new ConfigProblems(name));
        return files.get(files.size() - 1);
    }
}

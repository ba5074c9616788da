package dev.raze.editor.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

class LanguageFilesTest {
    private static final Path FOLDER = Path.of("src/main/resources/dev/raze/editor/engine/syntax");

    @Test
    void theIndexSaysWhatTheFilesSay() throws IOException {
        StringBuilder index = new StringBuilder("# Made from languages/*.toml. LanguageFilesTest says how.\n");
        for (String id : ids()) {
            Map<String, Object> file = FastTomlParser.parse(source(id));
            index.append(id).append('\t');
            for (LanguageKey key : LanguageFiles.INDEXED) {
                Object value = file.get(key.key);
                if (value == null && !key.identifies() && file.get("extends") instanceof String base) {
                    value = FastTomlParser.parse(source(base)).get(key.key);
                }
                index.append(String.join(" ", LanguageKey.words(value))).append('\t');
            }
            index.append(".\n");
        }
        if (Boolean.getBoolean("refresh")) {
            Files.writeString(FOLDER.resolve("languages.tsv"), index);
        }
        assertThat(Files.readString(FOLDER.resolve("languages.tsv")))
                .as("refresh it with: mvn test -pl editor -am -Dtest=LanguageFilesTest -Drefresh=true")
                .isEqualTo(index.toString());
    }

    @Test
    void theFastParserReadsEachFileAsTheLibraryDoes() throws IOException {
        for (String id : ids()) {
            TomlParseResult parsed = Toml.parse(source(id));
            assertThat(parsed.errors()).as(id).isEmpty();
            assertThat(FastTomlParser.parse(source(id))).as(id).isEqualTo(plain(parsed));
        }
    }

    @Test
    void eachFilePassesTheChecksThatAUsersFileMust() throws IOException {
        List<String> problems = new ArrayList<>();
        for (String id : ids()) {
            Map<String, Object> file = LanguageFiles.definition(id);
            try {
                file.forEach((key, value) ->
                        Spelling.constant("key", key, LanguageKey.values()).check(value));
                Languages.BUILT_IN.checkBase(id);
                for (Object group : ((Map<?, ?>) file.getOrDefault("rules", Map.of())).values()) {
                    ((List<?>) group).forEach(rule -> Languages.BUILT_IN.checkRule(id, rule));
                }
            } catch (IllegalArgumentException e) {
                problems.add(id + ": " + e.getMessage());
            }
        }
        assertThat(problems).isEmpty();
    }

    @Test
    void noTwoLanguagesOwnTheSameName() {
        for (LanguageKey key : List.of(LanguageKey.FILES, LanguageKey.INTERPRETERS, LanguageKey.ALIASES)) {
            assertThat(Languages.BUILT_IN.all().stream().flatMap(language -> language.words(key).stream()))
                    .doesNotHaveDuplicates()
                    .allMatch(word -> word.equals(word.toLowerCase(Locale.ROOT)));
        }
    }

    private static List<String> ids() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER.resolve("languages"))) {
            return files.map(file -> file.getFileName().toString().replace(".toml", ""))
                    .sorted()
                    .toList();
        }
    }

    private static String source(String id) throws IOException {
        return Files.readString(FOLDER.resolve("languages/" + id + ".toml"));
    }

    private static Object plain(Object value) {
        if (value instanceof TomlTable table) {
            return table.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, entry -> plain(entry.getValue())));
        }
        return value instanceof TomlArray array
                ? array.toList().stream().map(LanguageFilesTest::plain).toList()
                : value;
    }
}

package dev.raze.editor.workbench.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TomlLinesTest {
    private static final List<String> KEYS =
            List.of("a", "b", "ctrl-k", "1", "true", "\"a\"", "'alt-ü'", "\"a.b\"", "\"\"", "a.b", "é");
    private static final List<String> VALUES = List.of(
            "true",
            "false",
            "0",
            "42",
            "\"x # y\"",
            "'a\\n\"b\"'",
            "\"🍕\"",
            "\"\"",
            "''",
            "007",
            "-1",
            "1.5",
            "True",
            "\"a\\n\"",
            "\"\"\"",
            "'a'b",
            "\"\u007F\"",
            "[1]",
            "");
    private static final List<String> OTHERS =
            List.of("", " # é", "[a]", "[b]", "[a.b]", "[a.b.a]", "[b.a]", "[b.1]", "[[a]]", "[a.]", "#\0");

    @Test
    void anOrdinaryFileNeedsNoLibrary() {
        String[] lines = {"theme = \"dark\" # mine", "", "[languages.c]", "\tindent-size=2"};
        TomlEntry c = new TomlEntry("c", new TomlEntry.Table(List.of(new TomlEntry("indent-size", 2L, 4))), 3);
        assertThat(TomlLines.read(lines))
                .containsExactly(
                        new TomlEntry("theme", "dark", 1),
                        new TomlEntry("languages", new TomlEntry.Table(List.of(c)), 3));
    }

    @Test
    void whateverItReadsTheLibraryReadsAlike() {
        int read = 0;
        for (int seed = 0; seed < 5000; seed++) {
            Random random = new Random(seed);
            String[] lines = new String[1 + random.nextInt(5)];
            for (int i = 0; i < lines.length; i++) {
                lines[i] = random.nextBoolean()
                        ? pick(OTHERS, random)
                        : pick(KEYS, random) + pick(List.of("=", " =\t"), random) + pick(VALUES, random);
                lines[i] += pick(List.of("", " ", "#c"), random);
            }
            List<TomlEntry> entries = TomlLines.read(lines);
            if (entries != null) {
                read++;
                ConfigProblems problems = new ConfigProblems("config.toml");
                assertThat(entries).as("seed %d", seed).isEqualTo(TomlEntry.parseByLibrary(lines, problems));
                assertThat(problems.messages()).as("seed %d", seed).isEmpty();
            }
        }
        assertThat(read).isGreaterThan(500);
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}

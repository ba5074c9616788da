package dev.raze.editor.start.cli;

import static dev.raze.editor.start.cli.CliRun.raze;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.features.files.Launch.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            -e up -f s           | -e and -f cannot be used together
            -e up -i --diff f    | -i and --diff cannot be used together
            -e up --diff -i f    | -i and --diff cannot be used together
            -e up -0 f           | -0 needs --files-from
            -e up --lines -i f   | --lines only prints
            --check f            | --check needs a script
            -e up -i             | -i needs files
            -e up --read-only f  | --read-only is for the editor
            -e up --tutor        | --tutor is for the editor
            --tutor f            | --tutor opens its own files
            -e up --glob x       | --glob needs a directory
            -e up --glob {a .    | bad glob '{a'
            -e up -j 0 f         | -j needs a number of at least 1
            -e up -j many f      | 'many' is not an int
            -f -                 | cannot hold both the script and the text
            -f no-such-script f  | no-such-script: no such file or directory
            -e                   | missing required parameter for option '-e'
            --dif                | unknown option '--dif' (did you mean '--diff'?)
            --encoding klingon f | unknown encoding 'klingon'
            -e up -e dwn f       | -e:2:1: unknown command 'dwn'
            +1 +2 f              | only one +LINE
            """)
    void aMistakeIsRefusedInOneLine(String line, String message) {
        CliRun run = raze((Object[]) line.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("raze: ").contains(message).hasLineCount(1);
    }

    @Test
    void helpVersionAndCommandsGoToStandardOutput() {
        assertThat(raze("--help").out()).contains("--in-place", "--glob PATTERN", "Exit status");
        assertThat(raze("--version").out()).startsWith("raze ");
        assertThat(raze("--list-commands").out()).contains("replace PATTERN STRING");
    }

    @Test
    void theShortcutAgreesWithPicocliWheneverItAnswers() {
        List<String> words = List.of(
                "-e",
                "-f",
                "-m",
                "-i",
                "-",
                "--",
                "a",
                "@a",
                "+3",
                "",
                "'x y'",
                "--diff",
                "--check",
                "--glob",
                "-j",
                "--lines",
                "-0",
                "--files-from");
        Random random = new Random(1);
        int answered = 0;
        while (answered < 150) {
            String[] args = random.ints(random.nextInt(6), 0, words.size())
                    .mapToObj(words::get)
                    .toArray(String[]::new);
            Options quick = FastOptionParser.parse(args);
            if (quick != null) {
                assertThat(quick)
                        .as(String.join(" ", args))
                        .usingRecursiveComparison()
                        .isEqualTo(CommandLineParser.parse(args));
                answered++;
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "f, f, 0, 0",
        "f:2, f, 2, 0",
        "f:2:3, f, 2, 3",
        "f:2:3:, f, 2, 3",
        "f:1:2:3, f:1, 2, 3",
        "f:x, f:x, 0, 0",
        "f:, f:, 0, 0",
        ":2, :2, 0, 0",
        "+7 f, f, 7, 0",
        "f +7:2, f, 7, 2",
        "+7, -, 7, 0",
        "+page.svelte, +page.svelte, 0, 0",
        "f:99999999999999999999, f, 9223372036854775807, 0"
    })
    void aPositionIsTakenFromTheArguments(String line, String path, long number, long column) {
        assertThat(TargetParser.parse(List.of(line.split(" ")))).containsExactly(new Target(path, number, column));
    }

    @Test
    void aFileThatExistsUnderTheWholeNameWins(@TempDir Path folder) throws IOException {
        String name = Files.createFile(folder.resolve("log 12:30")).toString();
        assertThat(TargetParser.parse(List.of(name, name + ":4")))
                .containsExactly(new Target(name, 0, 0), new Target(name, 4, 0));
    }
}

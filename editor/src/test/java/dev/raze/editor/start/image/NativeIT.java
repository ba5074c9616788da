package dev.raze.editor.start.image;

import static dev.raze.editor.display.terminal.Installation.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.Installation.Result;
import dev.raze.editor.display.terminal.PtyRun;
import dev.raze.editor.scripts.batch.StandardStream;
import dev.raze.editor.start.cli.Main;
import dev.raze.editor.storage.process.Programs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where an image can differ from a JVM: its C code, what it reaches by name, and what the launcher would have done. */
class NativeIT {
    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"--help", "--list-commands", "--no-such-option"})
    void theCommandLineIsThatOfAJvm(String option) throws Exception {
        assertSameAsInAJvm("", option);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "replace \"a\" \"<>\"",
                "replace \"Ab\" \"<>\"",
                "replace \"aéb\" \"<>\"",
                "replace \"b\\nb\" \"<>\"",
                "replace /(?i)abBa/ \"<>\"",
                "replace /aab|bAb|éé/ \"<>\"",
                "goto 700; insert \"<>\"; down 900; insert \"<>\""
            })
    void vectorScansFindWhatJavaFinds(String script) throws Exception {
        Random random = new Random(script.hashCode());
        List<String> pieces = List.of("a", "a", "b", "b", "A", "B", "é", "\n", "\r\n", "\0");
        StringBuilder text = new StringBuilder("\n".repeat(5000));
        while (text.length() < 400_000) {
            text.append("-".repeat(random.nextInt(300)));
            random.ints(random.nextInt(30), 0, pieces.size()).forEach(index -> text.append(pieces.get(index)));
        }
        assertThat(assertSameAsInAJvm(text + "Ab", "-e", script).out()).contains("<>");
    }

    @Test
    void everyResourceIsInTheExecutable() throws Exception {
        String executable = Files.readString(Installation.PROGRAM, StandardCharsets.ISO_8859_1);
        Path resources = Path.of("src/main/resources");
        try (var files = Files.walk(resources)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> resources.relativize(file).toString()))
                    .isNotEmpty()
                    .filteredOn(name -> !executable.contains(name))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "xz", "bzip2", "zstd"})
    void compressedFilesAreReadAndWritten(String tool) throws Exception {
        assumeInstalled(tool);
        assertThat(shell("echo abc | %1$s >f; \"$0\" -z -i -e upper f; %1$s -dc <f".formatted(tool)))
                .isEqualTo("ABC\n");
    }

    @Test
    void theBuildersEnvironmentAndLocaleLeaveNoTrace() throws Exception {
        Files.writeString(home.resolve("é"), "café");
        Files.writeString(home.resolve("script"), "LC_ALL=C JAVA_HOME= PATH= \"$0\" -e 'replace \"é\" \"日\"' é");
        assertThat(shell(". ./script")).isEqualTo("caf日");
    }

    @Test
    void anArgumentIsNeverAnOptionOfTheImage() throws Exception {
        assertThat(shell("echo a >./-Xmx1; \"$0\" -e upper -- -Xmx1")).isEqualTo("A\n");
    }

    @Test
    void aWrongLimitOfTheHeapIsAMessage() throws Exception {
        assertThat(shell("RAZE_JAVA_OPTS=-Xmxx \"$0\" --version; echo $?"))
                .isEqualTo("raze: RAZE_JAVA_OPTS: -Xmxx gives no usable size; write one as in -Xmx8g\n2\n");
    }

    @Test
    void inADeletedFolderRelativeNamesMeanNoOtherFile() throws Exception {
        assertThat(shell("echo a >f; mkdir d; cd d; rmdir ../d; \"$0\" -e upper ~/f; \"$0\" -e upper etc/passwd"))
                .startsWith("A\nraze: etc/passwd: no such file");
    }

    @Test
    void anIgnoredHangUpStaysIgnored() throws Exception {
        assertThat(shell("trap '' HUP; echo a | \"$0\" -e 'pipe \"kill -HUP $PPID; sleep 0.2; cat\"'"))
                .isEqualTo("a\n");
    }

    @Test
    void theEditorTakesRawKeysIsResizedAndComesBackFromASuspend() throws Exception {
        String script = "set -m; TMPDIR=/nowhere \"$0\" f.txt; echo in the shell; read line; fg";
        try (PtyRun raze = PtyRun.start(Installation.shell(home, script))) {
            raze.await("f.txt").type("word").press("ctrl-s").await("Saved");
            raze.press("ctrl-p").type("suspend\r").await("in the shell").awaitRestored();
            raze.resize(50, 8).type("\r").awaitGone("in the shell").await("word");
            raze.resize(60, 20)
                    .await(
                            "the new status line",
                            () -> String.join("", raze.rows().subList(17, 20)).contains("f.txt"));
            assertThat(raze.press("ctrl-q").awaitExit()).isZero();
            raze.awaitRestored();
        }
    }

    @Test
    void aRealLanguageServerIsUnderstood() throws Exception {
        assumeInstalled("clangd");
        Path file = Files.writeString(home.resolve("m.c"), "int total;\nint f() { return total }\n");
        try (PtyRun raze = PtyRun.start(Installation.raze(home, "m.c"))) {
            raze.await("total").press("ctrl-p").type("start-language-server\r").await("1 error");
            raze.press("f10", "alt-enter").await("insert ';'").press("enter").await("total; }");
            raze.press("ctrl-p")
                    .type("goto 1:6; rename-symbol amount\r")
                    .await("Review")
                    .press("enter", "ctrl-s");
            raze.await("Saved");
        }
        assertThat(file).hasContent("int amount;\nint f() { return amount; }");
    }

    private void assumeInstalled(String program) {
        assumeTrue(Programs.standard().first(List.of(program), home) != null, program + " is not installed");
    }

    private Result assertSameAsInAJvm(String input, String... arguments) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                arguments,
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new StandardStream(out),
                new StandardStream(err));
        Result result = run(Installation.raze(home, arguments), input);
        assertThat(result)
                .isEqualTo(
                        new Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8)));
        return result;
    }

    private String shell(String script) throws Exception {
        return run(Installation.shell(home, "exec 2>&1; " + script), "").out();
    }
}

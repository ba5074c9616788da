package dev.raze.editor.start.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.PtyRun;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main flows, through the real launcher and a real terminal. */
class EditorIT {
    @TempDir
    Path home;

    @Test
    void keysTypedDuringStartUpReachTheFileAndTheTerminalIsRestored() throws Exception {
        Path file = Files.writeString(home.resolve("f.txt"), "world\r\n");
        try (PtyRun raze = PtyRun.start(Installation.raze(home, "f.txt"))) {
            raze.type("héllo ")
                    .await("héllo world")
                    .press("end")
                    .paste("\r🍕")
                    .resize(50, 10)
                    .press("ctrl-q");
            raze.await("Save changes").type("y");
            assertThat(raze.awaitExit()).isZero();
            raze.awaitRestored();
        }
        assertThat(file).content().isEqualTo("héllo world\r\n🍕\r\n");
    }

    @Test
    void typingSurvivesAKillAndASecondEditorWarns() throws Exception {
        Files.writeString(home.resolve("f.txt"), "kept\n");
        try (PtyRun first = PtyRun.start(Installation.raze(home, "f.txt"))) {
            first.await("kept").type("unsaved!").await("the journal", () -> journalHolds("!"));
            try (PtyRun second = PtyRun.start(Installation.raze(home, "f.txt"))) {
                assertThat(second.await("another raze").press("ctrl-q").awaitExit())
                        .isZero();
            }
            first.signal("KILL").awaitExit();
        }
        try (PtyRun raze = PtyRun.start(Installation.raze(home, "f.txt"))) {
            raze.await("recover").type("y").await("unsaved!kept");
        }
    }

    @Test
    void aHangUpLosesNoKey() throws Exception {
        try (PtyRun raze = PtyRun.start(Installation.raze(home, "f.txt"))) {
            raze.await("f.txt").type("last words").await("last words").hangUp();
            raze.awaitExit();
        }
        try (PtyRun raze = PtyRun.start(Installation.raze(home, "f.txt"))) {
            raze.await("recover").type("y").await("last words");
        }
    }

    @Test
    void quittingStopsEveryStageOfAQuietPipeline() throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "there is no /proc to find the producers in");
        String pipeline = "(trap '' PIPE; echo early; sleep 600) | cat | \"$0\"";
        try (PtyRun raze = PtyRun.start(Installation.shell(home, pipeline))) {
            assertThat(raze.await("early").press("ctrl-q").awaitExit()).isZero();
        }
    }

    @Test
    void pipedInputBecomesABufferAndARecordingRunsFromTheCommandLine() throws Exception {
        try (PtyRun raze = PtyRun.start(Installation.shell(home, "echo a=1 | \"$0\""))) {
            raze.await("a=1").press("f7", "ctrl-f", "=", "enter").type(": ").press("f7", "ctrl-p");
            raze.type("save-macro colon\r")
                    .await("Saved the macro")
                    .press("ctrl-q")
                    .await("Save changes")
                    .type("n");
            assertThat(raze.awaitExit()).isZero();
        }
        assertThat(Installation.run(Installation.raze(home, "-m", "colon"), "b=2\n")
                        .out())
                .isEqualTo("b: 2\n");
    }

    @Test
    void withNoTerminalTheMessagePointsToScripts() throws Exception {
        Installation.Result result = Installation.run(Installation.raze(home, "f.txt"), "");
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("no terminal", "-e");
    }

    private boolean journalHolds(String text) {
        try (Stream<Path> journals = Files.list(home.resolve(".local/state/raze/recovery"))) {
            for (Path journal : journals.toList()) {
                if (Files.readString(journal, StandardCharsets.ISO_8859_1).contains("unsaved" + text)) {
                    return true;
                }
            }
            return false;
        } catch (IOException notYet) {
            return false;
        }
    }
}

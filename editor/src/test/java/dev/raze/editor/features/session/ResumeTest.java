package dev.raze.editor.features.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.features.files.Launch;
import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeTest {
    @TempDir
    Path home;

    @Test
    void theSessionIsStoredAsSoonAsAFileIsOpen() {
        Driver.write(home, "a.txt", "first");
        try (Driver running = Driver.open(home, "a.txt").stopClock().awaitIdle();
                Driver second = resume()) {
            assertThat(second.text()).isEqualTo(running.text()).isEqualTo("first");
        }
    }

    @Test
    void filesPanesSizesAndCursorsComeBack() {
        Driver.write(home, "a 100%\n.txt", "line\n".repeat(100));
        Driver.write(home, "b.txt", "é\tb\n".repeat(100));
        Driver.write(home, "c.txt", "c");
        String screen;
        try (Driver raze = Driver.open(home, "a 100%\n.txt", "b.txt", "c.txt")) {
            raze.run("goto 60:3; split-right; next-buffer; goto 40:3; widen-pane; split-down; goto 90; previous-pane");
            screen = raze.screen();
        }
        try (Driver raze = resume()) {
            assertThat(raze.screen()).isEqualTo(screen);
            assertThat(raze.type("x").text()).contains("é\txb");
        }
    }

    @Test
    void aMissingFileIsNamedAndAShortenedOneOpensAtItsEnd() throws IOException {
        Path gone = Driver.write(home, "gone", "");
        Driver.write(home, "short", "line\n".repeat(100));
        Driver.open(home, "gone", "short")
                .run("split-right; next-buffer; goto 90")
                .close();
        Files.delete(gone);
        Driver.write(home, "short", "one\ntwo");
        try (Driver raze = resume()) {
            assertThat(raze.screen()).contains("gone is no longer there").doesNotContain("│");
            assertThat(raze.marked()).isEqualTo("one\n|two");
        }
    }

    @Test
    void aCommitMessageOrAnEmptyEditorDoesNotReplaceTheSession() {
        Driver.write(home, "a.txt", "mine");
        Driver.write(home, ".git/COMMIT_EDITMSG", "");
        Driver.open(home, "a.txt").close();
        Driver.open(home, ".git/COMMIT_EDITMSG").close();
        Driver.open(home).close();
        try (Driver raze = resume()) {
            assertThat(raze.text()).isEqualTo("mine");
        }
    }

    @Test
    void aStoredVersionOneOpens() throws IOException {
        Driver.write(home, "b.txt", "1\n2\n3\n");
        store("""
                raze-session 1
                file 1 1 1 a.txt
                file 3 1 1 b.txt
                split right 0.25
                pane 1 1 1 a.txt
                pane 2 2 1 b.txt
                focus 1
                """);
        try (Driver raze = resume()) {
            assertThat(raze.marked()).isEqualTo("1\n2|\n3\n");
            assertThat(raze.screen().lines().toList().get(1).indexOf('│')).isEqualTo(19);
        }
    }

    @ParameterizedTest
    @CsvSource({"raze-session 2, a later raze", "raze-session 1, damaged", "junk, damaged"})
    void anUnreadableSessionIsSaidAndTheEditorStarts(String stored, String cause) throws IOException {
        store(stored);
        try (Driver raze = resume()) {
            assertThat(raze.screen()).contains("cannot resume", cause);
        }
    }

    private void store(String session) throws IOException {
        Driver.write(home, "a.txt", "");
        Driver.open(home, "a.txt").close();
        try (Stream<Path> files = Files.list(home.resolve("state/sessions"))) {
            Files.writeString(files.findFirst().orElseThrow(), session);
        }
    }

    private Driver resume() {
        return new Driver(home, null, new Launch(List.of(), false, null, null, Set.of(Launch.Extra.RESUME)))
                .awaitIdle();
    }
}

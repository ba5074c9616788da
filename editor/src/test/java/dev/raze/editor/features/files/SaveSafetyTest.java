package dev.raze.editor.features.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saves and reloads that ask nothing, and so must lose nothing. */
class SaveSafetyTest {
    /** So large that it loads in the background. The rest of the script that opens it sees only its head. */
    private static final String LARGE = "0123456789\n".repeat(400_000);

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"save, f.txt", "save-as g.txt, g.txt"})
    void aSaveDuringALoadWritesTheWholeText(String command, String target) throws IOException {
        Driver.write(home, "f.txt", LARGE);
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.run("open f.txt; insert 'x'; " + command).screen()).contains("Saved " + target);
        }
        assertThat(Files.size(file(target))).isEqualTo(1 + LARGE.length());
    }

    @Test
    void closingDuringALoadAsksAboutWhatWasTyped() throws IOException {
        Driver.write(home, "f.txt", LARGE);
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.run("open f.txt; insert 'x'; close").screen()).contains("Save changes to f.txt?");
            assertThat(raze.press("y").hasQuit()).isTrue();
        }
        assertThat(Files.size(file("f.txt"))).isEqualTo(1 + LARGE.length());
    }

    @ParameterizedTest
    @CsvSource({"false, false, 'xa ', ''", "true, false, xa, ''", "false, true, 'xa ', '\n'"})
    void aSaveTidiesOnlyWhatTheProjectAsksFor(boolean trims, boolean endsLine, String line, String ending) {
        Driver.write(
                home,
                ".editorconfig",
                "root = true\n[*]\ntrim_trailing_whitespace = " + trims + "\ninsert_final_newline = " + endsLine);
        try (Driver raze = Driver.editing(home, "|a ")) {
            raze.type("x").press("ctrl-s");
        }
        assertThat(file("f.txt")).content().isEqualTo(line + ending);
    }

    @Test
    void aReadOnlyEditorSavesOnlyUnderAnotherName() {
        Driver.write(home, "f.txt", "é");
        try (Driver raze =
                new Driver(home, null, new Launch(Driver.launch("f.txt").targets(), true, null))) {
            assertThat(raze.run("encoding latin1; save").screen()).contains("f.txt is read-only");
            raze.run("save-as g.txt").type("x").press("ctrl-s");
        }
        assertThat(file("f.txt")).hasBinaryContent(new byte[] {(byte) 0xC3, (byte) 0xA9});
        assertThat(file("g.txt")).hasBinaryContent(new byte[] {'x', (byte) 0xE9});
    }

    @Test
    void aChangeOnDiskNeverReplacesUnsavedText() {
        try (Driver raze = Driver.editing(home, "|a")) {
            raze.type("mine ");
            Driver.write(home, "f.txt", "theirs");
            assertThat(raze.watchDisk().text()).isEqualTo("mine a");
            Driver.write(home, "f.txt", "theirs again");
            assertThat(raze.watchDisk().text()).isEqualTo("mine a");
        }
    }

    @Test
    void aReloadOverUnsavedTextCanBeUndone() {
        try (Driver raze = Driver.editing(home, "|a")) {
            assertThat(raze.type("mine ").run("reload").text()).isEqualTo("a");
            assertThat(raze.press("ctrl-z ctrl-q").screen()).contains("mine a", "Save changes to f.txt?");
        }
    }

    @Test
    void workAfterAReloadSurvivesAHangUp() {
        try (Driver raze = Driver.editing(home, "|a")) {
            Driver.write(home, "f.txt", "theirs");
            raze.run("reload").press("ctrl-end").type(" and mine");
        }
        try (Driver raze = Driver.open(home, "f.txt").await("Recover ")) {
            assertThat(raze.press("y").text()).isEqualTo("theirs and mine");
        }
    }

    @Test
    void textThatWasGivenUpOnQuittingIsStillInTheStoredHistory() {
        try (Driver raze = Driver.editing(home, "|a")) {
            raze.type("x").press("ctrl-q n");
        }
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.press("ctrl-y").text()).isEqualTo("xa");
        }
    }

    private Path file(String name) {
        return Driver.work(home).resolve(name);
    }
}

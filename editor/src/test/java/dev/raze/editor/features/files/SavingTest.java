package dev.raze.editor.features.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    @TempDir
    Path home;

    @Test
    void quittingAsksAboutEachModifiedBuffer() {
        try (Driver raze = Driver.open(home, "a.txt", "b.txt")) {
            raze.type("one").press("alt-.").type("two");
            assertThat(raze.press("ctrl-q").screen()).contains("Save changes to b.txt?");
            assertThat(raze.press("esc").hasQuit()).isFalse();
            assertThat(raze.press("ctrl-q n y").hasQuit()).isTrue();
        }
        assertThat(file("a.txt")).hasContent("one");
        assertThat(file("b.txt")).doesNotExist();
    }

    @Test
    void theModifiedMarkClearsOnReturningToTheSavedVersion() {
        try (Driver raze = Driver.editing(home, "|")) {
            assertThat(raze.type("a").press("ctrl-s").type("b").screen()).contains("[+]");
            assertThat(raze.press("ctrl-z").screen()).doesNotContain("[+]");
            assertThat(raze.press("ctrl-z").screen()).contains("[+]");
        }
    }

    @Test
    void saveAsAsksBeforeItOverwritesOrCreatesAFolder() {
        Driver.write(home, "old.txt", "precious");
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.type("new")
                            .press("ctrl-s")
                            .type("old.txt")
                            .press("enter")
                            .screen())
                    .contains("Overwrite");
            raze.press("n").run("save-as 'a/b/c.txt'").await("Create it?").press("y");
            assertThat(raze.screen()).contains("Saved a/b/c.txt");
        }
        assertThat(file("old.txt")).hasContent("precious");
        assertThat(file("a/b/c.txt")).hasContent("new");
    }

    @Test
    void aFailedSaveSaysWhyAndStopsTheQuit() throws IOException {
        Files.setPosixFilePermissions(Driver.write(home, "f.txt", "a"), PosixFilePermissions.fromString("r--r--r--"));
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.type("x").press("ctrl-q y").screen()).contains("Cannot save f.txt", "[+] [read-only]");
            assertThat(raze.press("esc").hasQuit()).isFalse();
        }
    }

    @Test
    void aFileThatMayNotBeWrittenIsSavedUnderAnotherNameAndTheQuitGoesOn() throws IOException {
        Files.setPosixFilePermissions(Driver.write(home, "f.txt", "a"), PosixFilePermissions.fromString("r--r--r--"));
        try (Driver raze = Driver.open(home, "f.txt")) {
            raze.type("x").press("ctrl-q y a").type("copy.txt").press("enter");
            assertThat(raze.hasQuit()).isTrue();
        }
        assertThat(file("f.txt")).hasContent("a");
        assertThat(file("copy.txt")).hasContent("xa");
    }

    @Test
    void aSettingKeepsTheSameFileThroughASave() throws IOException {
        Path file = Driver.write(home, "f.txt", "a");
        try (Driver raze = Driver.open(home, "f.txt");
                InputStream heldOpen = Files.newInputStream(file)) {
            raze.run("set save-in-place on").type("x").press("ctrl-s");
            assertThat(heldOpen).hasContent("xa");
        }
    }

    @Test
    void aCharacterThatTheEncodingLacksStopsTheSaveAndGetsTheCursor() {
        try (Driver raze = Driver.editing(home, "|é\na中")) {
            assertThat(raze.run("encoding latin1").press("ctrl-s").screen()).contains("at 2:2");
            raze.press("delete ctrl-s");
            assertThat(file("f.txt")).hasBinaryContent(new byte[] {(byte) 0xE9, '\n', 'a'});
            assertThat(raze.run("reopen-as KOI8-R").text()).isEqualTo("И\na");
        }
    }

    @Test
    void anEditorconfigShapesANewFileAndTidiesItsSaves() {
        Driver.write(home, ".editorconfig", """
                root = true
                [*]
                end_of_line = crlf
                indent_style = space
                indent_size = 3
                trim_trailing_whitespace = true
                insert_final_newline = true
                """);
        try (Driver raze = Driver.open(home, "new.txt")) {
            raze.press("tab").type("a ").press("enter").type("b").press("ctrl-s");
        }
        assertThat(file("new.txt")).content().isEqualTo("   a\r\n   b\r\n");
    }

    @Test
    void anUnmodifiedBufferFollowsItsFileAsAnUndoableChangeThatKeepsTheCursor() {
        try (Driver raze = Driver.editing(home, "one\ntw|o\nthree\n")) {
            Driver.write(home, "f.txt", "ONE!\ntwo\nTHREE\n");
            assertThat(raze.watchDisk().marked()).isEqualTo("ONE!\ntw|o\nTHREE\n");
            assertThat(raze.screen()).doesNotContain("[+]");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("one\ntwo\nthree\n");
        }
    }

    @Test
    void aModifiedBufferAsksBeforeEitherSideIsLost() {
        try (Driver raze = Driver.editing(home, "|a")) {
            raze.type("mine ");
            Driver.write(home, "f.txt", "theirs");
            assertThat(raze.watchDisk().screen()).contains("[changed on disk]");
            assertThat(raze.press("ctrl-s").await("Overwrite it?").press("r").text())
                    .isEqualTo("theirs");
            Driver.write(home, "f.txt", "theirs again");
            raze.press("ctrl-z ctrl-s").await("Overwrite it?").press("y");
        }
        assertThat(file("f.txt")).hasContent("mine a");
    }

    @Test
    void aFileThatIsOnlyTouchedIsNoConflict() throws IOException {
        try (Driver raze = Driver.editing(home, "|a")) {
            raze.type("b");
            Files.move(Driver.write(home, "same", "a"), file("f.txt"), StandardCopyOption.REPLACE_EXISTING);
            assertThat(raze.watchDisk().press("ctrl-s").screen()).contains("Saved");
        }
    }

    @Test
    void aDeletedFileCountsAsUnsaved() throws IOException {
        try (Driver raze = Driver.editing(home, "only copy|")) {
            Files.delete(file("f.txt"));
            assertThat(raze.watchDisk().press("ctrl-q y").hasQuit()).isTrue();
        }
        assertThat(file("f.txt")).hasContent("only copy");
    }

    @Test
    void readOnlyRefusesEdits() {
        Driver.write(home, "f.txt", "a");
        try (Driver raze =
                new Driver(home, null, new Launch(Driver.launch("f.txt").targets(), true, null))) {
            assertThat(raze.type("x").screen()).contains("f.txt is read-only");
            assertThat(raze.text()).isEqualTo("a");
        }
    }

    @Test
    void keysTypedAheadNeitherAnswerNorEditWhenAQuitMeetsAConflict() {
        try (Driver raze = Driver.editing(home, "|a")) {
            raze.type("b").press("ctrl-q");
            Driver.write(home, "f.txt", "theirs");
            assertThat(raze.type("yy").screen()).contains("Overwrite it?");
            assertThat(file("f.txt")).hasContent("theirs");
            assertThat(raze.press("y").hasQuit()).isTrue();
        }
        assertThat(file("f.txt")).hasContent("ba");
    }

    @Test
    void aQuestionAboutASaveShowsItsBufferAndGoesWithIt() {
        try (Driver raze = Driver.open(home, "no/a.txt", "b.txt")) {
            raze.type("one").hurry(Key.parse("ctrl-s"), Key.parse("alt-.")).await("Create it?");
            assertThat(raze.text()).isEqualTo("one");
            raze.press("esc").hurry(Key.parse("ctrl-s"), Key.parse("ctrl-w"), Key.of('n'));
            assertThat(raze.awaitIdle().screen()).contains("b.txt").doesNotContain("Create it?");
        }
    }

    @Test
    void aChosenEncodingHoldsWhenTheFileIsReadAgain() {
        try (Driver raze = Driver.editing(home, "привет, мир|")) {
            raze.run("encoding KOI8-R; save-as g.txt; reload");
            assertThat(raze.text()).isEqualTo("привет, мир");
        }
    }

    @Test
    void theFirstSaveOfAnUnnamedBufferIsTidiedToo() {
        Driver.write(home, ".editorconfig", "root = true\n[*]\ninsert_final_newline = true\n");
        try (Driver raze = Driver.open(home)) {
            raze.type("a").run("save-as a.txt");
        }
        assertThat(file("a.txt")).content().isEqualTo("a\n");
    }

    @Test
    void aFileThatWasOnlyOutOfReachIsNotUnsaved() throws IOException {
        Driver.write(home, "here/f.txt", "a");
        try (Driver raze = Driver.open(home, "here/f.txt")) {
            Files.move(file("here"), file("away"));
            assertThat(raze.watchDisk().screen()).contains("[not on disk]");
            Files.move(file("away"), file("here"));
            assertThat(raze.watchDisk().screen()).doesNotContain("[not on disk]", "[+]");
        }
    }

    private Path file(String name) {
        return Driver.work(home).resolve(name);
    }
}

package dev.raze.editor.features.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.state.PrivateFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every answer to every question that stands between the user and a loss while saving, closing or forgetting. */
class DataLossQuestionsTest {
    @TempDir
    Path home;

    @Test
    void yesToOverwritingInSaveAsReplacesThatFileAndMovesTheBufferToIt() {
        try (Driver raze = askedToOverwriteAnotherFile()) {
            assertThat(raze.press("y").screen()).contains("Saved other.txt").doesNotContain("[+]");
            assertThat(file("other.txt")).hasContent("mine a");
            raze.type("more ").press("ctrl-s");
        }
        assertThat(file("other.txt")).hasContent("mine more a");
        assertThat(file("f.txt")).hasContent("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n", "esc"})
    void decliningToOverwriteInSaveAsKeepsBothFilesAndTheBuffersName(String answer) {
        try (Driver raze = askedToOverwriteAnotherFile()) {
            assertThat(raze.press(answer).screen()).contains("f.txt [+]").doesNotContain("Overwrite");
            assertThat(file("f.txt")).hasContent("a");
            raze.press("ctrl-s");
        }
        assertThat(file("other.txt")).hasContent("precious");
        assertThat(file("f.txt")).hasContent("mine a");
    }

    @Test
    void yesToOverwritingDoesNotCoverAChangeMadeWhileTheQuestionWasOpen() {
        try (Driver raze = askedToOverwriteAnotherFile()) {
            Driver.write(home, "other.txt", "more precious");
            assertThat(raze.press("y").await("other.txt has changed on disk").screen())
                    .doesNotContain("reload it");
            assertThat(file("other.txt")).hasContent("more precious");
            raze.press("y");
        }
        assertThat(file("other.txt")).hasContent("mine a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"enter", "space", "x", "backspace"})
    void aKeyThatIsNoAnswerLeavesTheQuestionOpenAndEditsNothing(String key) {
        try (Driver raze = askedToOverwriteAnotherFile()) {
            assertThat(raze.press(key).paste("y").screen()).contains("Overwrite it?");
            assertThat(raze.text()).isEqualTo("mine a");
        }
        assertThat(file("other.txt")).hasContent("precious");
    }

    @Test
    void saveAsRefusesAFileThatAnotherBufferHolds() {
        Driver.write(home, "b.txt", "precious");
        try (Driver raze = Driver.open(home, "a.txt", "b.txt")) {
            assertThat(raze.type("mine").run("save-as b.txt").screen()).contains("open in another buffer", "[+]");
        }
        assertThat(file("b.txt")).hasContent("precious");
    }

    @Test
    void saveAsUnderTheBuffersOwnNameIsASave() {
        try (Driver raze = Driver.editing(home, "|a")) {
            assertThat(raze.type("mine ").run("save-as f.txt").screen()).contains("Saved f.txt");
        }
        assertThat(file("f.txt")).hasContent("mine a");
    }

    @Test
    void saveAllWritesEveryModifiedBufferAndReturnsToTheOneThatWasShown() {
        Driver.write(home, "b.txt", "untouched");
        try (Driver raze = Driver.open(home, "a.txt", "b.txt", "c.txt")) {
            raze.type("one").run("open c.txt").type("three").run("open b.txt");
            assertThat(raze.run("save-all").screen()).contains("Every buffer is saved", "untouched");
            assertThat(file("a.txt")).hasContent("one");
            assertThat(file("c.txt")).hasContent("three");
            assertThat(raze.press("ctrl-q").hasQuit()).isTrue();
        }
    }

    @Test
    void saveAllAsksForTheNameOfAnUnnamedBufferAndGoesOn() {
        try (Driver raze = Driver.open(home)) {
            raze.type("one").run("open b.txt").type("two").run("save-all");
            assertThat(raze.type("a.txt").press("enter").screen()).contains("Every buffer is saved");
        }
        assertThat(file("a.txt")).hasContent("one");
        assertThat(file("b.txt")).hasContent("two");
    }

    @ParameterizedTest
    @CsvSource({"y, one, true", "n, theirs, false", "esc, theirs, false"})
    void saveAllReportsSuccessOnlyIfAConflictIsOverwritten(String answer, String onDisk, boolean succeeds) {
        try (Driver raze = Driver.open(home, "a.txt", "b.txt")) {
            raze.type("one").run("open b.txt").type("two");
            Driver.write(home, "a.txt", "theirs");
            raze.run("save-all").await("Overwrite it?").press(answer);
            assertThat(raze.screen().contains("Every buffer is saved")).isEqualTo(succeeds);
        }
        assertThat(file("a.txt")).hasContent(onDisk);
        assertThat(Files.exists(file("b.txt"))).isEqualTo(succeeds);
    }

    @ParameterizedTest
    @CsvSource({
        "ctrl-q, y, mine a, true", "ctrl-q, n, a, true", "ctrl-q, esc, a, false",
        "ctrl-w, y, mine a, true", "ctrl-w, n, a, true", "ctrl-w, esc, a, false"
    })
    void leavingTheLastBufferSavesOnYesDropsOnNoAndStaysOnEsc(String key, String answer, String onDisk, boolean quits) {
        try (Driver raze = Driver.editing(home, "|a")) {
            assertThat(raze.type("mine ").press(key).screen()).contains("Save changes to f.txt?");
            assertThat(raze.press(answer).hasQuit()).isEqualTo(quits);
            assertThat(raze.text()).isEqualTo("mine a");
        }
        assertThat(file("f.txt")).hasContent(onDisk);
    }

    @ParameterizedTest
    @CsvSource({"y, mine a, other, mine a", "n, a, other, a", "esc, a, mine a, mine a"})
    void closingOneOfTwoBuffersSavesOnYesDropsOnNoAndStaysOnEsc(
            String answer, String onDisk, String shown, String reopened) {
        Driver.write(home, "a.txt", "a");
        Driver.write(home, "b.txt", "other");
        try (Driver raze = Driver.open(home, "a.txt", "b.txt")) {
            assertThat(raze.type("mine ").press("ctrl-w").press(answer).text()).isEqualTo(shown);
            assertThat(raze.hasQuit()).isFalse();
            assertThat(raze.run("open a.txt").text()).isEqualTo(reopened);
        }
        assertThat(file("a.txt")).hasContent(onDisk);
    }

    @Test
    void aQuitThatIsCancelledKeepsABufferThatWasAlreadyGivenUp() {
        try (Driver raze = Driver.open(home, "a.txt", "b.txt")) {
            raze.type("one").run("open b.txt").type("two");
            assertThat(raze.press("ctrl-q n").screen()).contains("Save changes to a.txt?", "one");
            assertThat(raze.press("esc ctrl-q y y").hasQuit()).isTrue();
        }
        assertThat(file("a.txt")).hasContent("one");
        assertThat(file("b.txt")).hasContent("two");
    }

    @Test
    void aQuitWaitsUntilAnUnnamedBufferIsReallySaved() {
        Driver.write(home, "other.txt", "precious");
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.type("mine").press("ctrl-q y esc").hasQuit()).isFalse();
            assertThat(raze.press("ctrl-q y").type("other.txt").press("enter n").hasQuit())
                    .isFalse();
            assertThat(file("other.txt")).hasContent("precious");
            assertThat(raze.press("ctrl-q y").type("other.txt").press("enter y").hasQuit())
                    .isTrue();
        }
        assertThat(file("other.txt")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "y, mine a, mine a, true",
        "n, theirs, mine a, false",
        "esc, theirs, mine a, false",
        "r, theirs, theirs, false"
    })
    void aConflictDuringAQuitEndsTheEditorOnlyOnYes(String answer, String onDisk, String inBuffer, boolean quits) {
        try (Driver raze = Driver.editing(home, "|a")) {
            raze.type("mine ");
            Driver.write(home, "f.txt", "theirs");
            assertThat(raze.press("ctrl-q y")
                            .await("Overwrite it?")
                            .press(answer)
                            .hasQuit())
                    .isEqualTo(quits);
            assertThat(raze.text()).isEqualTo(inBuffer);
        }
        assertThat(file("f.txt")).hasContent(onDisk);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n", "esc"})
    void decliningToOverwriteAChangedFileKeepsBothSidesAndTheNextSaveAsksAgain(String answer) {
        try (Driver raze = Driver.editing(home, "|a")) {
            raze.type("mine ");
            Driver.write(home, "f.txt", "theirs");
            raze.press("ctrl-s").await("Overwrite it?");
            assertThat(raze.press(answer).screen()).contains("mine a", "[+]").doesNotContain("Overwrite it?");
            raze.press("ctrl-s").await("Overwrite it?");
        }
        assertThat(file("f.txt")).hasContent("theirs");
    }

    @ParameterizedTest
    @CsvSource({"y, true", "n, false", "esc, false"})
    void aMissingFolderIsCreatedAndTheQuitGoesOnOnlyOnYes(String answer, boolean saves) {
        try (Driver raze = Driver.open(home, "new/f.txt")) {
            raze.type("mine").press("ctrl-q y").await("Create it?");
            assertThat(raze.press(answer).hasQuit()).isEqualTo(saves);
        }
        assertThat(Files.exists(file("new"))).isEqualTo(saves);
        assertThat(Files.exists(file("new/f.txt"))).isEqualTo(saves);
    }

    @Test
    void creatingAFolderDoesNotOverwriteAFileThatAppearedInItMeanwhile() {
        try (Driver raze = Driver.open(home, "new/f.txt")) {
            raze.type("mine").press("ctrl-s").await("Create it?");
            Driver.write(home, "new/f.txt", "theirs");
            raze.press("y").await("Overwrite it?");
        }
        assertThat(file("new/f.txt")).hasContent("theirs");
    }

    @ParameterizedTest
    @CsvSource({"y, new", "n, old", "esc, old"})
    void aSavedMacroIsReplacedOnlyOnYes(String answer, String played) {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.press("f7").type("old").press("f7").run("save-macro m");
            raze.press("f7").type("new").press("f7").run("save-macro m");
            assertThat(raze.screen()).contains("There is a macro m. Overwrite it?");
            assertThat(raze.press(answer).run("new").run("play m").text()).isEqualTo(played);
        }
    }

    @ParameterizedTest
    @CsvSource({"y, xa", "n, a", "esc, a"})
    void theHistoryIsForgottenHereAndOnDiskOnlyOnYes(String answer, String afterUndo) {
        try (Driver raze = Driver.editing(home, "|a")) {
            raze.type("x").press("ctrl-s").run("forget-history");
            assertThat(raze.screen()).contains("Forget every earlier version of f.txt?");
            assertThat(raze.press(answer).press("ctrl-z").text()).isEqualTo(afterUndo);
            raze.press("ctrl-y ctrl-q");
        }
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.press("ctrl-z").text()).isEqualTo(afterUndo);
        }
    }

    @Test
    void aHistoryThatCannotBeRemovedIsNotSaidToBeForgotten() throws IOException {
        try (Driver raze = Driver.editing(home, "|a")) {
            String key = PrivateFolder.keyOf(file("f.txt"));
            Files.createDirectories(raze.editor.environment.state().resolve("history/" + key + "-0.stuck/inside"));
            assertThat(raze.type("x")
                            .press("ctrl-s")
                            .run("forget-history")
                            .press("y")
                            .screen())
                    .contains("cannot remove the history")
                    .doesNotContain("Forgot");
        }
    }

    @Test
    void forgettingTheHistoryKeepsUnsavedChanges() {
        try (Driver raze = Driver.editing(home, "|a")) {
            assertThat(raze.type("mine ").run("forget-history").press("y").screen())
                    .contains("mine a", "[+]");
            raze.press("ctrl-q y");
        }
        assertThat(file("f.txt")).hasContent("mine a");
    }

    private Driver askedToOverwriteAnotherFile() {
        Driver.write(home, "other.txt", "precious");
        return Driver.editing(home, "|a")
                .type("mine ")
                .run("save-as other.txt")
                .await("other.txt exists. Overwrite it?");
    }

    private Path file(String name) {
        return Driver.work(home).resolve(name);
    }
}

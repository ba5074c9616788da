package dev.raze.editor.features.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastEditsTest {
    @TempDir
    Path home;

    private Path first;
    private Path second;

    @BeforeEach
    void writeFiles() {
        first = Driver.write(home, "a.txt", "old\n");
        second = Driver.write(home, "b.txt", "red\n");
    }

    @Test
    void editsAreUndoneInTurnAfterARestart() {
        makeTwoEdits();
        try (Driver raze = open().run("undo-project-edit")) {
            assertFiles("new", "red");
            assertThat(raze.screen()).contains("back in 1 file: replace \"red\" \"blue\"");
        }
        try (Driver raze = open().run("undo-project-edit")) {
            assertFiles("old", "red");
            assertThat(raze.run("undo-project-edit").screen()).contains("no project edit to undo");
        }
    }

    @Test
    void theListShowsEachEditsChangesAndUndoesAnOlderOneOrMakesItAgain() {
        makeTwoEdits();
        try (Driver raze = open().run("project-edits")) {
            assertThat(raze.screen()).containsSubsequence("\"blue\"", "\"new\"", "b.txt", "- red", "+ blue");
            assertThat(raze.press("down").screen()).contains("- old", "+ new").doesNotContain("- red");
            raze.press("enter");
            assertFiles("old", "blue");
            assertThat(raze.run("project-edits").screen()).contains("undone, 1 file");
            raze.press("down enter");
            assertFiles("new", "blue");
        }
    }

    @Test
    void anEditThatCannotBeTakenBackDoesNotBarTheWayToOlderOnes() {
        makeTwoEdits();
        Driver.write(home, "b.txt", "theirs\n");
        try (Driver raze = open()) {
            assertThat(raze.run("undo-project-edit").screen()).contains("not taken back; spared b.txt");
            assertFiles("new", "theirs");
            raze.run("undo-project-edit");
            assertFiles("old", "theirs");
        }
    }

    @Test
    void aFileIsTakenBackThoughItsBufferAlreadyIs() {
        try (Driver raze = open()) {
            replace(raze, "old", "new").press("ctrl-z").run("undo-project-edit");
            assertFiles("old", "red");
            assertThat(raze.editor.buffer().isModified()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"y, blue", "n, red", "esc, red"})
    void anEditCanBeForgotten(String answer, String left) {
        makeTwoEdits();
        try (Driver raze = open().run("project-edits").press("delete " + answer + " esc")) {
            raze.run("undo-project-edit");
            assertThat(second).hasContent(left);
        }
    }

    @Test
    void withNoHistoryAnEditIsKeptUntilTheEditorEnds() {
        Driver.write(home, "../config/config.toml", "history = false\n");
        try (Driver raze = open()) {
            replace(replace(raze, "old", "new"), "red", "blue").run("undo-project-edit; quit");
            assertFiles("new", "red");
        }
        assertThat(home.resolve("state/edits")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"y, new", "n, old", "esc, old"})
    void nothingIsWrittenWithNoWayBackUnlessTheUserSaysSo(String answer, String result) {
        Driver.write(home, "../state/edits", "in the way");
        try (Driver raze = open().resize(200, 12)) {
            assertThat(replace(raze, "old", "new").screen()).contains("The way back cannot be stored");
            assertFiles("old", "red");
            assertThat(raze.press(answer).screen()).doesNotContain("takes it back");
            assertFiles(result, "red");
        }
    }

    @Test
    void aDamagedEditIsNamedAndNothingIsWritten() throws IOException {
        makeTwoEdits();
        try (Stream<Path> files = Files.list(home.resolve("state/edits"))) {
            for (Path steps :
                    files.filter(file -> file.toString().endsWith(".steps")).toList()) {
                Files.write(steps, Arrays.copyOf(Files.readAllBytes(steps), 20));
            }
        }
        try (Driver raze = open().run("undo-project-edit")) {
            assertThat(raze.screen()).contains("cannot be read: damaged");
            assertFiles("new", "blue");
        }
    }

    private void makeTwoEdits() {
        try (Driver raze = open()) {
            replace(replace(raze, "old", "new"), "red", "blue");
        }
    }

    private Driver open() {
        return Driver.open(home, "a.txt");
    }

    private static Driver replace(Driver raze, String word, String by) {
        return raze.run("run-in-project { replace '" + word + "' '" + by + "' }")
                .press("enter");
    }

    private void assertFiles(String inFirst, String inSecond) {
        assertThat(first).hasContent(inFirst);
        assertThat(second).hasContent(inSecond);
    }
}

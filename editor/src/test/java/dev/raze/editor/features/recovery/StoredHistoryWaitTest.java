package dev.raze.editor.features.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The stored history is read in the background, and a command that needs it must wait for it. Each test opens the file
 * and gives the command in one script, so that the history cannot arrive between the two by luck.
 */
class StoredHistoryWaitTest {
    /** So large that only the commands that need the history wait for it. */
    private static final String LARGE = "0123456789\n".repeat(100_000);

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"undo, ''", "earlier, ''", "redo, ab", "later, ab"})
    void aMoveThroughTheVersionsOfALargeFileWaitsForThem(String command, String start) {
        storeThreeVersionsAndSaveTheSecond(LARGE);
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.run("open f.txt; " + command).screen()).contains(" 1 " + start + "0123456789\n");
        }
    }

    @Test
    void theBrowserWaitsForTheVersionsOfALargeFile() {
        storeThreeVersionsAndSaveTheSecond(LARGE);
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.run("open f.txt; history").press("down enter").screen())
                    .contains(" 1 0123456789\n");
        }
    }

    @Test
    void theFirstEditOfASmallFileWaitsForTheStoredCursor() {
        try (Driver raze = Driver.editing(home, "a|c")) {
            raze.type("b").press("ctrl-s ctrl-q");
        }
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.run("open f.txt; insert '!'").text()).isEqualTo("ab!c");
        }
    }

    private void storeThreeVersionsAndSaveTheSecond(String text) {
        Driver.write(home, "f.txt", text);
        try (Driver raze = Driver.open(home, "f.txt")) {
            raze.type("a").press("ctrl-s").type("b").press("ctrl-z ctrl-q");
        }
    }
}

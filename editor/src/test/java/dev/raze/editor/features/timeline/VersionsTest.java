package dev.raze.editor.features.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionsTest {
    @TempDir
    Path home;

    @Test
    void theBrowserShowsEachVersionAndRestoresOneAsAnUndoableStep() {
        try (Driver raze = Driver.editing(home, "base |")) {
            raze.type("lost").press("ctrl-z").type("kept").press("alt-h down");
            assertThat(raze.screen()).startsWith("   1 base lost\n");
            assertThat(raze.drawnAs(Role.CHANGED_TEXT)).isEqualTo("lost");
            assertThat(raze.press("esc").marked()).isEqualTo("base kept|");
            assertThat(raze.press("alt-h down enter").text()).isEqualTo("base lost");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("base kept");
        }
    }

    @Test
    void textCanBeCopiedOutOfAnOldVersion() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.type("old").press("ctrl-z").type("new ").press("alt-h down down ctrl-c esc ctrl-v");
            assertThat(raze.text()).isEqualTo("new old");
            assertThat(raze.press("alt-h end up o ctrl-a ctrl-c esc esc ctrl-v").text())
                    .isEqualTo("new oldold");
        }
    }

    @Test
    void changesAreMarkedVisitedShownAndReverted() {
        try (Driver raze = Driver.editing(home, "|a\nb\nc\nd\ne\n")) {
            raze.type("x").press("down down ctrl-k ctrl-home");
            assertThat(raze.screen()).startsWith("~  1 xa\n   2 b\n-  3 d\n");
            assertThat(raze.run("show-changes").text()).contains("-a\n+xa\n b\n-c\n");
            assertThat(raze.press("esc alt-n").run("revert-change").text()).isEqualTo("xa\nb\nc\nd\ne\n");
        }
    }

    @Test
    void historyAndTheCursorOutliveTheEditorUntilForgotten() {
        try (Driver raze = Driver.editing(home, "a|b")) {
            raze.type("x").press("ctrl-s ctrl-q");
        }
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.press("left").marked()).isEqualTo("a|xb");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("ab");
            raze.press("ctrl-y").run("forget-history").press("y ctrl-q");
        }
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.press("ctrl-z").text()).isEqualTo("axb");
        }
    }

    @Test
    void aSettingTurnsTheStoredHistoryOff() {
        Driver.write(home, "../config/config.toml", "history = false");
        try (Driver raze = Driver.editing(home, "|")) {
            raze.type("x").press("ctrl-s ctrl-q");
        }
        assertThat(home.resolve("state/history")).doesNotExist();
    }

    @Test
    void aHangUpLeavesUnsavedWorkToRecoverUntilItIsAnswered() {
        try (Driver raze = Driver.editing(home, "|kept")) {
            raze.type("unsaved ");
        }
        try (Driver raze = Driver.open(home, "f.txt")) {
            raze.await("recover").press("esc ctrl-q");
        }
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.await("recover").press("y").text()).isEqualTo("unsaved kept");
            raze.press("ctrl-s ctrl-q");
        }
        assertThat(home.resolve("state/recovery")).isEmptyDirectory();
    }

    @Test
    void keysTypedAheadNeverAnswerTheOfferToRecover() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.type("unsaved");
        }
        try (Driver raze = new Driver(home, null, Driver.launch("f.txt"))) {
            raze.type("no").await("the command recover");
            assertThat(raze.run("recover").press("y").text()).isEqualTo("unsaved");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("no");
        }
    }

    @Test
    void anUnnamedBufferIsRecoveredToo() {
        try (Driver raze = Driver.open(home)) {
            raze.type("a thought");
        }
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.await("recover").press("y").text()).isEqualTo("a thought");
        }
    }

    @Test
    void anUnwritableStateFolderCostsOnlyItsFeatures() {
        Driver.write(home, "../state", "a file in the way");
        try (Driver raze = Driver.editing(home, "|")) {
            assertThat(raze.type("x").press("ctrl-s ctrl-q").hasQuit()).isTrue();
        }
        assertThat(Driver.work(home).resolve("f.txt")).hasContent("x");
    }
}

package dev.raze.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every answer to the offers that follow a crash. Closing a {@link Driver} that has not quit is a hang-up. */
class CrashQuestionsTest {
    private static final String BACKUP_OFFER = "cut short";
    private static final String RECOVERY_OFFER = "Recover ";

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"NEW text, it may be half written", "edited by somebody, it has been edited since"})
    void yesToABackupRestoresTheFileAndTheBufferAsAStepThatCanBeUndone(String found, String warning)
            throws IOException {
        Path backup = interruptedSave(found);
        try (Driver raze = Driver.open(home, "f.txt").resize(120, 12).await(BACKUP_OFFER)) {
            assertThat(raze.screen()).contains(warning);
            assertThat(raze.press("y").text()).isEqualTo("old text");
            assertThat(raze.screen()).doesNotContain("[+]");
            assertThat(raze.press("ctrl-z").text()).isEqualTo(found);
        }
        assertThat(file()).hasContent("old text");
        assertThat(backup).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"n, false", "esc, true"})
    void noToABackupDeletesItAndEscKeepsItAndNeitherTouchesTheFile(String answer, boolean kept) throws IOException {
        Path backup = interruptedSave("NEW text");
        try (Driver raze = Driver.open(home, "f.txt").await(BACKUP_OFFER)) {
            assertThat(raze.press(answer).text()).isEqualTo("NEW text");
            assertThat(raze.press("ctrl-q").hasQuit()).isTrue();
        }
        assertThat(file()).hasContent("NEW text");
        assertThat(Files.exists(backup)).isEqualTo(kept);
    }

    @Test
    void yesToARecoveryLeavesTheFileAloneAndIsNotAskedAgain() {
        hangUpAfterTyping("unsaved ", "f.txt");
        try (Driver raze = offeredARecovery("f.txt")) {
            assertThat(raze.press("y").screen()).contains("unsaved", "[+]").doesNotContain(RECOVERY_OFFER);
            assertThat(raze.run("recover").screen()).contains("There is nothing to recover");
        }
        assertThat(file()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void recoveredWorkSurvivesASecondCrashInOneJournal(boolean named) throws IOException {
        String[] files = named ? new String[] {"f.txt"} : new String[0];
        hangUpAfterTyping("first", files);
        try (Driver raze = offeredARecovery(files)) {
            raze.press("y").type(" second");
        }
        assertThat(journals()).hasSize(1);
        try (Driver raze = offeredARecovery(files)) {
            assertThat(raze.press("y").text()).isEqualTo("first second");
        }
    }

    @ParameterizedTest
    @CsvSource({"true, y ctrl-q n", "true, n ctrl-q", "false, y ctrl-q n", "false, n ctrl-q"})
    void anAnsweredRecoveryLeavesNoJournalAfterAQuit(boolean named, String keys) throws IOException {
        String[] files = named ? new String[] {"f.txt"} : new String[0];
        hangUpAfterTyping("unsaved", files);
        try (Driver raze = offeredARecovery(files)) {
            assertThat(raze.press(keys).hasQuit()).isTrue();
        }
        assertThat(journals()).isEmpty();
    }

    @Test
    void noToARecoveryKeepsTheTextAndIsNotAskedAgain() {
        Driver.write(home, "f.txt", "saved");
        hangUpAfterTyping("unsaved ", "f.txt");
        try (Driver raze = offeredARecovery("f.txt")) {
            assertThat(raze.press("n").text()).isEqualTo("saved");
            assertThat(raze.run("recover").screen()).contains("There is nothing to recover");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void escLeavesARecoveryForTheCommand(boolean named) {
        String[] files = named ? new String[] {"f.txt"} : new String[0];
        hangUpAfterTyping("unsaved", files);
        try (Driver raze = offeredARecovery(files)) {
            assertThat(raze.press("esc").text()).isEmpty();
            assertThat(raze.run("recover").press("y").text()).isEqualTo("unsaved");
        }
    }

    @Test
    void eachOfTwoRecoveriesGetsItsOwnAnswer() throws IOException {
        hangUpAfterTyping("one", "f.txt");
        try (Driver raze = offeredARecovery("f.txt")) {
            raze.press("esc").type("two");
        }
        String recovered;
        try (Driver raze = offeredARecovery("f.txt")) {
            recovered = raze.press("y").text();
            assertThat(raze.screen()).contains(RECOVERY_OFFER);
            raze.press("esc ctrl-q n");
        }
        assertThat(journals()).hasSize(1);
        try (Driver raze = offeredARecovery("f.txt")) {
            assertThat(List.of(recovered, raze.press("y").text())).containsExactlyInAnyOrder("one", "two");
        }
    }

    @Test
    void noToOneOfTwoRecoveriesDeletesOnlyThatOne() throws IOException {
        hangUpAfterTyping("one", "f.txt");
        try (Driver raze = offeredARecovery("f.txt")) {
            raze.press("esc").type("two");
        }
        try (Driver raze = offeredARecovery("f.txt")) {
            assertThat(raze.press("n").screen()).contains(RECOVERY_OFFER);
            raze.press("esc ctrl-q");
        }
        assertThat(journals()).hasSize(1);
    }

    @Test
    void anUnnamedRecoveryNeverReplacesTheTextOfAnOpenFile() {
        hangUpAfterTyping("a thought");
        Driver.write(home, "f.txt", "saved");
        try (Driver raze = Driver.open(home, "f.txt").await("An unnamed buffer was left unsaved")) {
            assertThat(raze.run("recover").press("y").text()).isEqualTo("a thought");
            assertThat(raze.run("open f.txt").text()).isEqualTo("saved");
        }
    }

    @Test
    void aRecoveryGoesToItsOwnBufferAndNotToTheOneThatWasShown() {
        hangUpAfterTyping("unsaved", "f.txt");
        Driver.write(home, "other.txt", "other");
        try (Driver raze = offeredARecovery("other.txt", "f.txt")) {
            assertThat(raze.press("y").text()).isEqualTo("unsaved");
            assertThat(raze.run("open other.txt").text()).isEqualTo("other");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ctrl-w n", "ctrl-w y", "ctrl-s"})
    void workThatWasSavedOrGivenUpLeavesNothingToRecoverAfterAHangUp(String keys) throws IOException {
        try (Driver raze = Driver.open(home, "f.txt", "other.txt")) {
            raze.type("mine").press(keys);
        }
        assertThat(journals()).isEmpty();
    }

    @Test
    void workAfterASaveAsIsRecoveredUnderTheNewName() {
        try (Driver raze = Driver.open(home, "first.txt")) {
            raze.type("saved").run("save-as f.txt").type(" unsaved");
        }
        try (Driver raze = offeredARecovery("f.txt")) {
            assertThat(raze.press("y").text()).isEqualTo("saved unsaved");
        }
    }

    @Test
    void workInABufferThatWasOpenedLaterIsRecoveredToo() {
        Driver.write(home, "old.txt", "b");
        try (Driver raze = Driver.open(home, "f.txt")) {
            raze.run("open old.txt")
                    .type("a")
                    .run("open new.txt")
                    .type("c")
                    .run("new")
                    .type("d");
        }
        try (Driver raze = offeredARecovery()) {
            assertThat(raze.press("y").text()).isEqualTo("d");
        }
        try (Driver raze = offeredARecovery("old.txt")) {
            assertThat(raze.press("y").text()).isEqualTo("ab");
        }
        try (Driver raze = offeredARecovery("new.txt")) {
            assertThat(raze.press("y").text()).isEqualTo("c");
        }
    }

    private void hangUpAfterTyping(String typed, String... files) {
        try (Driver raze = Driver.open(home, files)) {
            raze.type(typed);
        }
    }

    private Driver offeredARecovery(String... files) {
        return Driver.open(home, files).await(RECOVERY_OFFER);
    }

    /** Leaves a backup beside f.txt, in the format of docs/files.md, of a save from "old text" to "NEW TEXT". */
    private Path interruptedSave(String found) throws IOException {
        Path file = Driver.write(home, "f.txt", found);
        Path backup = file.resolveSibling(".raze-" + Files.getAttribute(file, "unix:ino") + ".backup");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(backup))) {
            out.writeUTF("raze backup");
            out.writeInt(1);
            out.writeUTF(file.toRealPath().toUri().toString());
            out.writeLong("old text".length());
            out.writeBytes("old text");
            out.writeBytes("NEW TEXT");
        }
        return backup;
    }

    private List<Path> journals() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.filter(path -> path.toString().endsWith(".journal")).toList();
        }
    }

    private Path file() {
        return Driver.work(home).resolve("f.txt");
    }
}

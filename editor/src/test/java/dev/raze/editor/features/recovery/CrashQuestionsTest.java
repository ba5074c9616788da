package dev.raze.editor.features.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.features.files.Launch;
import dev.raze.editor.start.app.Driver;
import java.io.ByteArrayInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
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
    void noToABackupAndEscBothLeaveTheFileAloneAndTheOldTextWithinReach(String answer, boolean kept)
            throws IOException {
        Path backup = interruptedSave("NEW text");
        try (Driver raze = Driver.open(home, "f.txt").await(BACKUP_OFFER)) {
            assertThat(raze.press(answer).text()).isEqualTo("NEW text");
            assertThat(raze.run("recover").screen()).contains("old text");
            assertThat(raze.press("esc ctrl-q").hasQuit()).isTrue();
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
    void noToARecoveryKeepsTheTextAndTheCommandStillFindsTheWork() {
        Driver.write(home, "f.txt", "saved");
        hangUpAfterTyping("unsaved ", "f.txt");
        try (Driver raze = offeredARecovery("f.txt")) {
            assertThat(raze.press("n").text()).isEqualTo("saved");
            raze.press("ctrl-q");
        }
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.screen()).doesNotContain(RECOVERY_OFFER);
            assertThat(raze.run("recover").press("enter").text()).isEqualTo("unsaved saved");
        }
    }

    @Test
    void undoingARecoveryLeavesItToBeFoundAgain() {
        hangUpAfterTyping("unsaved", "f.txt");
        try (Driver raze = offeredARecovery("f.txt")) {
            assertThat(raze.press("y ctrl-z ctrl-q").hasQuit()).isTrue();
        }
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.run("recover").press("enter").text()).isEqualTo("unsaved");
        }
    }

    @Test
    void theListHasEveryFileAndRecoversTheChosenOneIntoItsOwnBuffer() throws IOException {
        Driver.write(home, "a.txt", "first");
        Path deleted = Driver.write(home, "b.txt", "second");
        hangUpAfterTyping("A ", "a.txt");
        hangUpAfterTyping("B ", "b.txt");
        hangUpAfterTyping("C ", "c.txt");
        Driver.write(home, "a.txt", "replaced");
        Files.delete(deleted);
        try (Driver raze = Driver.open(home).resize(80, 24).await("left unsaved")) {
            assertThat(raze.run("recover").screen())
                    .containsPattern("a.txt +A first +file changed, \\d+ s ago")
                    .containsPattern("b.txt +B second +file gone")
                    .containsPattern("c.txt +C ");
            assertThat(raze.press("down enter").text()).isEqualTo("B second");
            raze.press("ctrl-s");
            assertThat(raze.run("recover").press("down enter").text()).isEqualTo("A first");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("replaced");
        }
        assertThat(deleted).hasContent("B second");
    }

    @ParameterizedTest
    @CsvSource({"y, 0", "n, 1", "esc, 1"})
    void deletingFromTheListTakesASecondKey(String answer, int left) throws IOException {
        hangUpAfterTyping("unsaved", "f.txt");
        try (Driver raze = Driver.open(home)) {
            raze.run("recover").press("delete " + answer);
        }
        assertThat(journals()).hasSize(left);
    }

    @Test
    void theRecoverFlagStartsWithTheListAndAsksNothingAfterIt() {
        hangUpAfterTyping("named", "f.txt");
        hangUpAfterTyping("nameless");
        Launch launch = new Launch(List.of(), false, null, null, Set.of(Launch.Extra.RECOVER));
        try (Driver raze = new Driver(home, null, launch).resize(80, 24).await("nameless")) {
            assertThat(raze.screen()).containsPattern("f.txt +named");
            assertThat(raze.press("esc").screen()).doesNotContain("nameless", RECOVERY_OFFER);
        }
    }

    @Test
    void aReloadLooksAgain() {
        try (Driver raze = Driver.open(home, "f.txt")) {
            hangUpAfterTyping("from the second editor", "f.txt");
            Driver.write(home, "f.txt", "new");
            assertThat(raze.run("reload").await(RECOVERY_OFFER).press("y").text())
                    .isEqualTo("from the second editor");
        }
    }

    @Test
    void uneditedTextOfADeletedFileOrOfAPipeOutlivesAHangUp() throws IOException {
        Path file = Driver.write(home, "f.txt", "only copy");
        try (Driver raze = Driver.open(home, "f.txt")) {
            Files.delete(file);
            raze.watchDisk();
        }
        try (Driver raze = new Driver(home, new ByteArrayInputStream(Utf8.encode("piped")), Driver.launch())) {
            raze.await("piped").awaitIdle();
        }
        try (Driver raze = offeredARecovery("f.txt")) {
            assertThat(raze.press("y").text()).isEqualTo("only copy");
        }
        try (Driver raze = offeredARecovery()) {
            assertThat(raze.press("y").text()).isEqualTo("piped");
        }
    }

    @Test
    void aChosenEncodingComesBackWithTheWorkAndWithTheHistory() throws IOException {
        Charset greek = Charset.forName("ISO-8859-7");
        Files.write(file(), "café".getBytes(StandardCharsets.ISO_8859_1));
        Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString("rw-------"));
        try (Driver raze = Driver.open(home, "f.txt")) {
            raze.run("reopen-as ISO-8859-7").press("ctrl-home").type("λ");
        }
        try (Driver raze = offeredARecovery("f.txt")) {
            raze.press("y ctrl-s ctrl-q");
        }
        assertThat(file()).hasBinaryContent("λcafι".getBytes(greek));

        Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString("rw-r--r--"));
        try (Driver raze = Driver.open(home, "f.txt")) {
            raze.run("reopen-as ISO-8859-7").press("ctrl-end").type("!").press("ctrl-s ctrl-q");
        }
        try (Driver raze = Driver.open(home, "f.txt").await("ISO-8859-7")) {
            assertThat(raze.screen()).contains("λcafι!").doesNotContain("[+]");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("λcafι");
        }
    }

    @Test
    void aMarkStaysWhileTheJournalCannotBeWritten() throws IOException {
        Path obstacle =
                Files.writeString(Files.createDirectories(home.resolve("state")).resolve("recovery"), "");
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.type("a").await("NO RECOVERY").type("b").screen()).contains("NO RECOVERY");
            Files.delete(obstacle);
            raze.until(() -> !raze.screen().contains("NO RECOVERY"));
            assertThat(journals()).hasSize(1);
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
    void workThatARecoveryReplacesCanBeRecoveredInItsTurn() {
        hangUpAfterTyping("one", "f.txt");
        try (Driver raze = offeredARecovery("f.txt")) {
            raze.press("esc").type("two");
            assertThat(raze.run("recover").press("enter").text()).isEqualTo("one");
            assertThat(raze.press("ctrl-s").run("recover").press("enter").text())
                    .isEqualTo("two");
        }
    }

    @Test
    void aCompressedFileIsListedAsUnchangedAndIsSavedCompressedAgain() throws IOException {
        Path file = Driver.work(home).resolve("f.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(Utf8.encode("packed"));
        }
        hangUpAfterTyping("still ", "f.gz");
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.run("recover").screen()).contains("still packed").doesNotContain("file changed");
            raze.press("enter ctrl-s");
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            assertThat(in).hasContent("still packed");
        }
    }

    @Test
    void noToOneOfTwoRecoveriesDeclinesOnlyThatOne() throws IOException {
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

    /** Leaves a backup beside f.txt, in the format of docs/formats.md, of a save from "old text" to "NEW TEXT". */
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

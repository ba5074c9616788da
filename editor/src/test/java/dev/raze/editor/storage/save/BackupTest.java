package dev.raze.editor.storage.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.save.SaveListener.Step;
import dev.raze.editor.storage.state.Sandbox;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saves in place, which a second hard link forces, and the backups that they leave when they fail. */
class BackupTest {
    @TempDir
    Path folder;

    @TempDir
    Path backups;

    private Path file;

    @BeforeEach
    void linkTheFile() throws IOException {
        file = Files.writeString(folder.resolve("file"), "old");
        Files.createLink(folder.resolve("link"), file);
    }

    @ParameterizedTest
    @CsvSource({
        "old, NEWER, old, whole",
        "old, NEWER, NEWER, whole",
        "old, NEWER, Nld, torn",
        "old, NEWER, NEW, torn",
        "old, NEWER, NEWE, torn",
        "old, NEWER, oldER, torn",
        "older, NEW, NEWer, torn",
        "older, NEW, old, torn",
        "older, NEW, NEW, whole",
        "older, NEW, NEWe, edited",
        "old, NEWER, NE, edited",
        "old, NEWER, '', edited",
        "old, NEWER, olx, edited",
        "old, NEWER, NEWER!, edited"
    })
    void aFileIsTornOnlyIfItHoldsNothingButOldAndNewBytes(String old, String saved, String found, String verdict)
            throws IOException {
        tear(old, saved);
        Files.writeString(file, found);
        Backup backup = find();
        assertThat(backup == null ? "whole" : backup.fileIsTorn() ? "torn" : "edited")
                .isEqualTo(verdict);
        assertThat(storedBackups()).hasSize(verdict.equals("whole") ? 0 : 1);
    }

    @Test
    void restoringCutsOffWhatALongerSaveAdded() throws IOException {
        tear("old", "NEWER");
        Files.writeString(file, "NEWE");
        find().restore();
        assertThat(file).content().isEqualTo("old");
    }

    @Test
    void aFileOfManyBlocksIsComparedAndRestoredToItsEnd() throws IOException {
        String old = "0123456789\n".repeat(40_000);
        tear(old, "abcdefghijkl\n".repeat(20_000));
        assertThat(find().fileIsTorn()).isTrue();
        Files.writeString(file, old.substring(0, old.length() - 1) + "!");
        assertThat(find().fileIsTorn()).isFalse();
        find().restore();
        assertThat(Files.readString(file).equals(old)).isTrue();
    }

    @Test
    void aLaterSaveSetsAnUnansweredBackupAside() throws IOException {
        tear("precious", "NEW");
        byte[] stored = Files.readAllBytes(find().location());
        save("later", SaveListener.NONE);
        assertThat(file).hasContent("later");
        assertThat(storedBackups()).hasSize(1);
        assertThat(storedBackups().get(0)).hasBinaryContent(stored);
    }

    @Test
    void aSecondSaveIsRefusedWhileTheFirstWritesInPlace() {
        save("first", step -> {
            if (step == Step.OVERWRITE) {
                assertThatThrownBy(() -> save("second", SaveListener.NONE)).hasMessageContaining("another raze");
            }
        });
        assertThat(file).hasContent("first");
    }

    @Test
    void theBackupOfAnotherFileWithTheSameInodeNumberIsNeitherOfferedNorRemoved() throws IOException {
        tear("precious", "NEW");
        Path other = Files.writeString(folder.resolve("other"), "NEW");
        FileStamp stamp = FileStamp.of(other);
        Path misleading = Files.move(
                find().location(),
                new BackupPlaces(other, stamp, backups).forWriting().get(0));
        assertThat(Backup.find(other, stamp, backups)).isNull();
        assertThat(misleading).exists();
    }

    @Test
    void theBackupOfAnotherHostCountsOnlyForAFileThatItHasTorn() throws IOException {
        tear("precious", "NEW");
        Path foreign =
                Files.move(find().location(), backups.resolve(FileStamp.of(file).inode() + ".0.1.backup"));
        assertThat(find().fileIsTorn()).isTrue();

        Files.writeString(file, "precious");
        assertThat(find()).isNull();
        save("later", SaveListener.NONE);
        assertThat(storedBackups()).containsExactly(foreign);
    }

    @Test
    void aBackupThatLacksSomeOldBytesIsNotOffered() throws IOException {
        tear("precious", "NEW");
        Path location = find().location();
        byte[] stored = Files.readAllBytes(location);
        Files.write(location, Arrays.copyOf(stored, stored.length - "sNEW".length()));
        assertThat(find()).isNull();
        assertThat(location).exists();
    }

    @Test
    void aBackupOfFormatOneIsStillRead() throws Exception {
        Path sample = Path.of(Sandbox.class.getResource("v1.backup").toURI());
        try (FileChannel stored = FileChannel.open(sample)) {
            BackupFile backup = BackupFile.read(stored);
            assertThat(backup.subject()).hasFileName("notes.txt");
            assertThat(backup.oldBytes()).hasContent("old text");
        }
    }

    @Test
    void aRestoreThatFailsKeepsTheBackup() throws IOException {
        tear("precious", "NEW");
        Backup backup = find();
        Files.delete(file);
        assertThatThrownBy(backup::restore).hasMessageContaining("no such file");
        assertThat(backup.location()).exists();
    }

    /** Fails with the new bytes written over the old ones, and fails again to undo that. */
    private void tear(String old, String saved) throws IOException {
        Files.writeString(file, old);
        SaveListener failing = step -> {
            if (step == Step.TRUNCATE || step == Step.RESTORE) {
                throw new IOException("Input/output error");
            }
        };
        assertThatThrownBy(() -> save(saved, failing)).hasMessageContaining("damaged");
    }

    private void save(String text, SaveListener listener) {
        new Saver(Text.of(text), Encoding.UTF_8, SaveOptions.over(FileStamp.of(file)), Progress.NONE, listener, backups)
                .saveTo(file);
    }

    private Backup find() {
        return Backup.find(file, FileStamp.of(file), backups);
    }

    private List<Path> storedBackups() throws IOException {
        try (Stream<Path> entries = Files.list(backups)) {
            return entries.toList();
        }
    }
}

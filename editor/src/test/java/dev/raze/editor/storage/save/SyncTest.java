package dev.raze.editor.storage.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.save.SaveListener.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A missing sync shows only after a power cut, so these tests watch for the calls with the JDK's flight recorder. */
class SyncTest {
    private Path folder;
    private Path file;

    @BeforeEach
    void writeTheOldFile(@TempDir Path temp) throws IOException {
        folder = temp.toRealPath();
        file = Files.writeString(Files.createDirectory(folder.resolve("work")).resolve("file"), "old");
    }

    @Test
    void aSaveSyncsTheTemporaryFileAndThenItsFolder() throws IOException {
        assertThat(syncedDuring(() -> save(SaveListener.NONE))).containsExactly("work/temporary", "work");
    }

    @Test
    void aSaveInPlaceSyncsTheBackupAndItsFolderBeforeTheFile() throws IOException {
        Files.createLink(folder.resolve("link"), file);
        assertThat(syncedDuring(() -> save(SaveListener.NONE))).endsWith("backups/temporary", "backups", "work/file");
    }

    @Test
    void aRestoredFileIsSynced() throws IOException {
        Files.createLink(folder.resolve("link"), file);
        SaveListener failing = step -> {
            if (step == Step.TRUNCATE) {
                throw new IOException("Input/output error");
            }
        };
        assertThat(syncedDuring(() -> assertThatThrownBy(() -> save(failing)).hasMessage("input/output error")))
                .endsWith("work/file");
        assertThat(file).hasContent("old");
    }

    private void save(SaveListener listener) {
        new Saver(
                        Text.of("new"),
                        Encoding.UTF_8,
                        SaveOptions.over(null),
                        Progress.NONE,
                        listener,
                        folder.resolve("backups"))
                .saveTo(file);
    }

    /** The synced paths in order, relative to the test's folder. */
    private List<String> syncedDuring(Runnable action) throws IOException {
        Path dump = folder.resolve("syncs.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            action.run();
            recording.stop();
            recording.dump(dump);
        }
        return RecordingFile.readAllEvents(dump).stream()
                .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                .map(event -> Path.of(event.getString("path")))
                .filter(path -> path.startsWith(folder))
                .map(path -> Saver.isTemporary(path) ? path.resolveSibling("temporary") : path)
                .map(path -> folder.relativize(path).toString())
                .toList();
    }
}

package dev.raze.editor.scripts.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.disk.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamesTest {
    private Path from;
    private Path to;
    private FileStamp read;

    @BeforeEach
    void makeFile(@TempDir Path folder) throws IOException {
        from = Files.writeString(folder.resolve("old.txt"), "text");
        to = folder.resolve("new.txt");
        read = FileStamp.of(from);
    }

    @Test
    void aFileMovesBackIfItsSaveFails() {
        assertKeepsItsName("disk full", stamp -> {
            throw new Failure("disk full");
        });
    }

    @Test
    void aFileMovesBackIfItsSaveRunsOutOfMemory() {
        assertKeepsItsName("no memory", stamp -> {
            throw new OutOfMemoryError("no memory");
        });
    }

    @Test
    void aFileThatChangedAfterItWasReadStays() throws IOException {
        Files.writeString(from, "newer text");

        assertKeepsItsName("has changed since it was read", stamp -> {});
    }

    private void assertKeepsItsName(String message, Consumer<FileStamp> save) {
        assertThatThrownBy(() -> Renames.move(from, read, to, save)).hasMessageContaining(message);
        assertThat(from).exists();
        assertThat(to).doesNotExist();
    }
}

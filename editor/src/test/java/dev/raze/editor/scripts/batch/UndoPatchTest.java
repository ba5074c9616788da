package dev.raze.editor.scripts.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.repository.GitRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndoPatchTest {
    private static final Change EDIT =
            Change.on(Text.of("old\r\n")).replace(0, 3, Text.of("new")).build();

    @TempDir
    Path folder;

    @Test
    void aFileThatWasNotSavedIsNotTakenBack() throws Exception {
        Path patch = folder.resolve("undo");
        Path failed = Files.writeString(folder.resolve("failed"), "old\r\n");
        Path saved = Files.writeString(folder.resolve("saved"), "new\r\n");
        try (UndoPatch undo = UndoPatch.open(patch, folder)) {
            Runnable failsLate = () -> {
                record(undo, saved, () -> {});
                throw new Failure("the disk is full");
            };
            assertThatThrownBy(() -> record(undo, failed, failsLate)).hasMessage("the disk is full");
        }
        GitRun.sh(folder, "git apply undo");
        assertThat(List.of(Files.readString(failed), Files.readString(saved))).containsOnly("old\r\n");
    }

    @Test
    void namesStartFromTheNearestFolderThatHoldsEveryArgument() throws IOException {
        Path here = Files.createDirectories(folder.toRealPath().resolve("a/b"));
        Path above = Files.writeString(here.resolveSibling("f"), "");
        assertThat(DiffName.baseFor(List.of(".", "../b", "missing", "-"), here)).isEqualTo(here);
        assertThat(DiffName.baseFor(List.of(".", "../f"), here)).isEqualTo(here.getParent());
        assertThat(DiffName.baseFor(List.of(above.toString()), here)).isEqualTo(here.getRoot());
    }

    private static void record(UndoPatch undo, Path file, Runnable save) {
        try {
            undo.record(file, EDIT, Encoding.UTF_8, Encoding.UTF_8, save);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}

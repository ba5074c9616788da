package dev.raze.editor.storage.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WithoutUnixTest {
    @Test
    void aFileSystemLikeThatOfWindowsStillLoadsSavesAndSeesChanges() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path file = windows.getPath("C:\\work\\notes.txt");
            Saver.save(file, Text.of("one\r\n"), Encoding.UTF_8, FileStamp.MISSING, Progress.NONE);
            LoadedFile loaded = Loader.load(file, null, Progress.NONE);
            assertThat(loaded.text()).hasToString("one\r\n");

            FileStamp saved = Saver.save(file, Text.of("two"), Encoding.UTF_8, loaded.stamp(), Progress.NONE);
            assertThat(file).hasContent("two");
            assertThat(saved.isSameFile(FileStamp.of(windows.getPath("NOTES.TXT"))))
                    .isTrue();

            Files.writeString(file, "theirs");
            assertThatThrownBy(() -> Saver.save(file, Text.EMPTY, Encoding.UTF_8, saved, Progress.NONE))
                    .isInstanceOf(ChangedOnDisk.class);
            try (Stream<Path> files = Files.list(file.getParent())) {
                assertThat(files).containsExactly(file);
            }
        }
    }
}

package dev.raze.editor.storage.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.save.SaveListener.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saving a file that another program writes to. */
class LogSavingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "short\n", "same size\n", "a good deal longer than it was\n"})
    void linesThatArriveAtEveryStepFollowTheText(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("f.log"), "old lines\n");
        StringBuilder arrived = new StringBuilder();
        FileStamp saved = save(file, text, step -> {
            arrived.append(step).append('\n');
            Files.writeString(file, step + "\n", StandardOpenOption.APPEND);
        });
        assertThat(Files.readString(file)).isEqualTo(text + arrived).contains("OVERWRITE\nTRUNCATE\nSYNC_IN_PLACE\n");
        assertThat(saved.size()).isEqualTo(text.length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"short\n", "a good deal longer than it was\n"})
    void aSaveThatFailsKeepsThemToo(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("f.log"), "old lines\n");
        String many = "a new line\n".repeat(30_000);
        SaveListener failing = step -> {
            if (step == Step.WRITE || step == Step.OVERWRITE) {
                Files.writeString(file, many, StandardOpenOption.APPEND);
            } else if (step == Step.SYNC_IN_PLACE) {
                throw new IOException("disk error");
            }
        };
        assertThatThrownBy(() -> save(file, text, failing)).hasMessageContaining("disk error");
        assertThat(Files.readString(file)).isEqualTo("old lines\n" + many.repeat(3));
    }

    @Test
    void aLongerRewriteIsNoAppend() throws IOException {
        Path file = Files.writeString(folder.resolve("f.log"), "old\n");
        assertThatThrownBy(() -> save(file, "mine\n", step -> Files.writeString(file, "OLD\nmore\n")))
                .isInstanceOf(ChangedOnDisk.class);
        assertThat(file).hasContent("OLD\nmore\n");
    }

    private FileStamp save(Path file, String text, SaveListener listener) {
        SaveOptions options = SaveOptions.overStartOf(Loader.load(file, null, Progress.NONE));
        return new Saver(Text.of(text), Encoding.UTF_8, options, Progress.NONE, listener, folder.resolve("backups"))
                .saveTo(file);
    }
}

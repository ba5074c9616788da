package dev.raze.editor.features.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.SharedRanges;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileReadingTest {
    @TempDir
    Path folder;

    @Test
    void aLargeFileThatIsReadAgainKeepsNothingOfTheNewCopy() throws IOException {
        String half = "a line that does not change\n".repeat(160_000);
        String added = "a new line\n".repeat(20_000);
        Path file = Files.writeString(folder.resolve("f"), half + "old\n" + half);
        Text known = Loader.load(file, null, Progress.NONE).text();
        Files.writeString(file, half + added + half);
        FileReading reading = FileReading.of(file, null, known, SizeLimit.STANDARD, Progress.NONE);
        Text text = reading.file().text();
        assertThat(text.sameBytes(Text.of(half + added + half))).isTrue();
        assertThat(reading.change().after()).isSameAs(text);
        long shared = new SharedRanges(known)
                .in(text).stream().mapToLong(SharedRanges.Shared::length).sum();
        assertThat(shared).isGreaterThan(known.length() * 99 / 100);
    }
}

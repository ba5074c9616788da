package dev.raze.editor.features.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.state.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Histories and journals that real runs have left. In each, "first " was typed and saved, and then "lost " was typed
 * before a kill. raze 0.1.0 read its file as Windows-1252. The other had its encoding from {@code --encoding}.
 */
class StoredSamplesTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"v1-misread, Shift_JIS, この表はソフトの一覧です。", "v2, ISO-8859-3, ĉu vere"})
    void theWorkAndTheVersionsComeBackInTheRightEncoding(String sample, Charset charset, String line)
            throws IOException {
        String text = line + "\n";
        Path file = Files.writeString(Driver.work(home).resolve("notes.txt"), "first " + text, charset);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        Sandbox state = new Sandbox(home.resolve("state"));
        state.plant(sample + ".history", "history", file, ".history");
        state.plant(sample + ".journal", "recovery", file, ".journal");
        try (Driver raze = Driver.open(home, "notes.txt").await("Recover unsaved changes to notes.txt")) {
            assertThat(raze.press("y ctrl-s").text()).isEqualTo("lost first " + text);
            assertThat(file).content(charset).isEqualTo("lost first " + text);
            assertThat(raze.press("ctrl-z").text()).isEqualTo("first " + text);
            assertThat(raze.run("earlier 9").text()).isEqualTo(text);
        }
    }
}

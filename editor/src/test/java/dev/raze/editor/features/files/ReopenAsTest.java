package dev.raze.editor.features.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A guessed encoding, and the choice of another. */
class ReopenAsTest {
    private static final Charset CENTRAL = Charset.forName("windows-1250");
    private static final String AMBIGUOUS = "może być";

    @TempDir
    Path home;

    @Test
    void aDoubtfulGuessIsMarkedUntilTheUserHasChosen() throws IOException {
        Files.writeString(file(), AMBIGUOUS, CENTRAL);
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.screen()).containsPattern("windows-125.\\?").contains("reopen-as");
            assertThat(raze.run("reopen-as cp1250").screen())
                    .contains(AMBIGUOUS, "windows-1250")
                    .doesNotContain("?", "is a guess");
        }
    }

    @Test
    void theListPreviewsTheFirstLineThatDiffersAndEscChangesNothing() throws IOException {
        String filler = "plain line\n".repeat(5000);
        Files.writeString(file(), filler + "café", StandardCharsets.ISO_8859_1);
        try (Driver raze = Driver.open(home, "f.txt").resize(80, 24)) {
            assertThat(raze.run("reopen-as").screen()).containsPattern("windows-1252 +café +now");
            assertThat(raze.type("1251").screen()).containsPattern("5001 +cafй");
            assertThat(raze.press("esc").text()).endsWith("café");
            assertThat(raze.run("reopen-as").type("1251").press("enter").text()).isEqualTo(filler + "cafй");
        }
    }

    @Test
    void anEncodingThatIsNotListedCanBeTyped() throws IOException {
        Files.writeString(file(), "ĉu", Charset.forName("ISO-8859-3"));
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.run("reopen-as").type("latin3").press("enter").text())
                    .isEqualTo("ĉu");
        }
    }

    @Test
    void pipedTextIsReadAgainToo() {
        try (Driver raze = new Driver(home, new ByteArrayInputStream(AMBIGUOUS.getBytes(CENTRAL)), Driver.launch())) {
            raze.until(() -> !PipeFeed.isOpen(raze.editor.buffer()));
            assertThat(raze.run("reopen-as KOI8-R").text()).isEqualTo("mo©e byФ");
            assertThat(raze.run("reopen-as cp1250").text()).isEqualTo(AMBIGUOUS);
        }
    }

    @Test
    void anEncodingOnTheCommandLineIsOnlyForTheFilesNamedThere() throws IOException {
        Files.writeString(file(), "wide", StandardCharsets.UTF_16LE);
        Driver.write(home, "later.txt", "narrow é");
        Launch launch = new Launch(List.of(new Launch.Target("f.txt", 0, 0)), false, "UTF-16LE");
        try (Driver raze = new Driver(home, null, launch).awaitIdle()) {
            assertThat(raze.text()).isEqualTo("wide");
            assertThat(raze.run("open later.txt").text()).isEqualTo("narrow é");
            assertThat(raze.run("open new.txt").screen()).contains("UTF-8");
        }
    }

    private Path file() {
        return Driver.work(home).resolve("f.txt");
    }
}

package dev.raze.editor.features.follow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.features.files.Launch;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Origin;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that another program appends to, and following them. */
class GrowingFileTest {
    @TempDir
    Path home;

    private Path file;

    @Test
    void undoPastAReloadGivesTheOldLogAndASaveOfItAsks() throws IOException {
        try (Driver raze = open("old 1\n")) {
            rotateAndGrow(raze);
            assertThat(raze.press("ctrl-z").text()).isEqualTo("old 1\n");
            append("new 3\n");
            assertThat(raze.watchDisk().text()).isEqualTo("old 1\n");
            raze.press("ctrl-s").await("Overwrite it?").press("n ctrl-y");
            assertThat(raze.watchDisk().text()).isEqualTo("new 1\nnew 2\nnew 3\n");
        }
    }

    @Test
    void aStoredOldLogGainsNoLineOfTheNewOne() throws IOException {
        try (Driver raze = open("old 1\n")) {
            rotateAndGrow(raze).press("ctrl-q");
        }
        try (Driver raze = open("new 1\nnew 2\n")) {
            append("new 3\n");
            assertThat(raze.watchDisk().text()).endsWith("new 3\n");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("old 1\n");
            assertThat(raze.press("ctrl-y").text()).isEqualTo("new 1\nnew 2\nnew 3\n");
        }
    }

    @Test
    void anAppendIsNoUndoStepAndLeavesTheCursor() throws IOException {
        try (Driver raze = open("one\n")) {
            append("two\n");
            raze.watchDisk();
            append("three\n");
            assertThat(raze.watchDisk().press("ctrl-z").marked()).isEqualTo("|one\ntwo\nthree\n");
            assertThat(raze.editor.buffer().document().history().versions()).hasSize(1);
            assertThat(raze.screen()).doesNotContain("[+]");
        }
    }

    @Test
    void unsavedEditsStayAndUndoLeavesTheNewLines() throws IOException {
        try (Driver raze = open("one\n")) {
            raze.type("x");
            append("two\n");
            assertThat(raze.watchDisk().screen()).contains("~  1 xone\n   2 two\n", "[+]");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("one\ntwo\n");
            assertThat(raze.screen()).doesNotContain("[+]");
            append("three\n");
            assertThat(raze.watchDisk().press("ctrl-y").text()).isEqualTo("xone\ntwo\nthree\n");
        }
    }

    @Test
    void aSaveTakesInTheLatestLinesAndTheHistoryOutlivesTheEditor() throws IOException {
        try (Driver raze = open("one\n")) {
            raze.type("x");
            append("two\n");
            raze.press("ctrl-s");
            append("three\n");
            raze.watchDisk().press("ctrl-q");
        }
        assertThat(file).hasContent("xone\ntwo\nthree\n");
        try (Driver raze = Driver.open(home, "f.log")) {
            assertThat(raze.press("ctrl-z").text()).isEqualTo("one\ntwo\nthree\n");
        }
    }

    @Test
    void aLongerFileWithAnotherStartIsReadAgain() throws IOException {
        try (Driver raze = open("one\n")) {
            Files.writeString(file, "ONE\ntwo\n");
            assertThat(raze.watchDisk().text()).isEqualTo("ONE\ntwo\n");
        }
    }

    @Test
    void aRewriteThatSamplesMissedIsNotSavedOverUnasked() throws IOException {
        try (Driver raze = open("a line of a log\n".repeat(100_000))) {
            append("more\n");
            raze.watchDisk().type("x");
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.write(ByteBuffer.wrap(new byte[] {'!'}), 800_000);
            }
            append("and more\n");
            raze.watchDisk().press("ctrl-s").await("Overwrite it?");
        }
        assertThat(Files.readString(file)).startsWith("a line").contains("!");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "Shift_JIS"})
    void charactersAndEndingsMayBeSplitBetweenWrites(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        file = Files.write(Driver.work(home).resolve("f.log"), "start\r\n".getBytes(charset));
        Launch launch =
                new Launch(Driver.launch("f.log").targets(), false, encoding, null, Set.of(Launch.Extra.FOLLOW));
        try (Driver raze = new Driver(home, null, launch)) {
            raze.until(() -> raze.editor.executor.admits(raze.editor.buffer(), Origin.APPEND));
            for (byte next : "表\r\nソ\r\n".getBytes(charset)) {
                Files.write(file, new byte[] {next}, StandardOpenOption.APPEND);
                raze.watchDisk();
            }
            raze.until(() -> raze.marked().equals("start\r\n表\r\nソ\r\n|"));
            assertThat(raze.editor.buffer().document().history().versions()).hasSize(1);
        }
    }

    @Test
    void followingPausesWhenTheUserMovesOrScrollsAway() throws IOException {
        try (Driver raze = open("old\n".repeat(50))) {
            raze.run("follow");
            append("first\n");
            assertThat(raze.await("first").press("up").screen()).contains("paused");
            append("x\n".repeat(50) + "second\n");
            raze.until(() -> raze.text().endsWith("second\n"));
            assertThat(raze.screen()).contains("first").doesNotContain("second");
            assertThat(raze.press("ctrl-end").screen()).contains("following");
            raze.mouse(Mouse.Kind.WHEEL_UP, 5, 5);
            append("third\n");
            raze.until(() -> raze.text().endsWith("third\n"));
            assertThat(raze.screen()).contains("paused").doesNotContain("third");
        }
    }

    @Test
    void followingGoesOnThroughRotationAndTruncation() throws IOException {
        try (Driver raze = open("old\n".repeat(50))) {
            raze.run("follow");
            Files.move(file, file.resolveSibling("f.log.1"));
            raze.await("not on disk");
            Files.writeString(file, "new\n".repeat(70) + "rotated\n");
            raze.await("rotated");
            Files.writeString(file, "");
            raze.until(() -> raze.text().isEmpty());
            append("again\n".repeat(30) + "truncated\n");
            raze.await("truncated");
            append("x\n".repeat(30) + "last\n");
            assertThat(raze.await("last").screen()).contains("following");
        }
    }

    @Test
    void aRotationKeepsUnsavedEdits() throws IOException {
        try (Driver raze = open("old\n")) {
            raze.run("follow").type("note");
            Files.writeString(file, "n\n");
            assertThat(raze.await("paused").text()).isEqualTo("old\nnote");
        }
    }

    @Test
    void onlyTheLastLargeLogIsKeptForUndo() throws IOException {
        String large = "a line of a log\n".repeat(600_000);
        try (Driver raze = open("first\n")) {
            raze.run("follow");
            Files.move(Driver.write(home, "next", large), file, StandardCopyOption.REPLACE_EXISTING);
            raze.await("600001");
            Files.writeString(file, "third\n");
            raze.await("has started again").await("third").press("ctrl-z ctrl-z ctrl-z ctrl-z");
            assertThat(raze.editor.buffer().text().length()).isEqualTo(large.length());
        }
    }

    @ParameterizedTest
    @CsvSource({"left right,xyone/two/three/", "ctrl-end,xone/two/ythree/", "down end,xone/twoy/three/"})
    void recoveredWorkKeepsTheLinesThatCameLater(String move, String expected) throws IOException {
        try (Driver raze = open("one\n")) {
            raze.type("x");
            append("two\n");
            raze.watchDisk().press(move).type("y");
        }
        append("three\n");
        try (Driver raze = Driver.open(home, "f.log")) {
            assertThat(raze.await("Recover").press("y").text()).isEqualTo(expected.replace('/', '\n'));
        }
    }

    private Driver rotateAndGrow(Driver raze) throws IOException {
        Files.move(Driver.write(home, "next", "new 1\n"), file, StandardCopyOption.REPLACE_EXISTING);
        raze.watchDisk();
        append("new 2\n");
        return raze.watchDisk();
    }

    private Driver open(String content) {
        file = Driver.write(home, "f.log", content);
        Driver raze = Driver.open(home, "f.log");
        return raze.until(() -> raze.editor.executor.admits(raze.editor.buffer(), Origin.APPEND));
    }

    private void append(String more) throws IOException {
        Files.writeString(file, more, UTF_8, StandardOpenOption.APPEND);
    }
}

package dev.raze.editor.features.follow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import dev.raze.editor.start.cli.CliRun;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.workbench.buffer.Origin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs that a real process holds open, and files that only look like logs. */
@EnabledOnOs(OS.LINUX)
class LogWriterTest {
    @TempDir
    Path home;

    private Path file;

    @Test
    void aWriterGoesOnAfterEachSaveAndAfterAScript() throws IOException {
        try (Driver raze = open("secret\nkept\n");
                Writer writer = new Writer(">>")) {
            raze.press("ctrl-s");
            writer.write("one");
            raze.watchDisk().press("ctrl-k ctrl-s");
            writer.write("two");
            assertThat(raze.watchDisk().text()).isEqualTo("kept\none\ntwo\n");
            assertThat(CliRun.withInput("", "-i", "-e", "replace 'kept' 'changed'", file.toString())
                            .err())
                    .isEmpty();
            writer.write("three");
        }
        assertThat(file).hasContent("changed\none\ntwo\nthree\n");
    }

    @ParameterizedTest
    @CsvSource({"y, two/", "n, one/two/", "esc, one/two/"})
    void aWriterThatDoesNotAppendIsAskedAboutOnlyIfTheLengthChanges(String answer, String saved) throws IOException {
        try (Driver raze = open("");
                Writer writer = new Writer(">")) {
            writer.write("one");
            assertThat(raze.watchDisk().press("ctrl-s").screen()).contains("Saved");
            writer.write("two");
            assertThat(CliRun.withInput("", "-i", "-e", "replace 'one' ''", file.toString())
                            .err())
                    .contains("would leave a hole");
            raze.watchDisk()
                    .press("ctrl-home ctrl-k ctrl-s")
                    .await("would leave a hole")
                    .press(answer);
            assertThat(Files.readString(file)).isEqualTo(saved.replace('/', '\n'));
        }
    }

    @Test
    void aFileThatHasGrownKeepsItsInodeThoughNoWriterIsSeen() throws IOException {
        try (Driver raze = open("one\n")) {
            FileStamp before = FileStamp.of(file);
            append("two\n");
            raze.watchDisk().type("x").press("ctrl-s");
            assertThat(FileStamp.of(file).inode()).isEqualTo(before.inode());
        }
        assertThat(file).hasContent("xone\ntwo\n");
    }

    @Test
    void oneYesOverwritesALogThatGrowsDuringTheQuestion() throws IOException {
        try (Driver raze = open("one\n")) {
            raze.type("x");
            Files.writeString(file, "other\n");
            raze.press("ctrl-s").await("Overwrite it?");
            append("late\n");
            assertThat(raze.press("y").watchDisk().text()).isEqualTo("xone\nlate\n");
        }
        assertThat(file).hasContent("xone\nlate\n");
    }

    @Test
    void aReplacementIsNoAppendAndTheOldBytesEndTheConflict() throws IOException {
        try (Driver raze = open("one\n")) {
            raze.type("x").awaitIdle();
            checkOut("one\ntwo\n");
            assertThat(raze.watchDisk().screen()).contains("changed on disk").doesNotContain("two");
            checkOut("one\n");
            assertThat(raze.watchDisk().screen()).doesNotContain("changed on disk");
            checkOut("one\n");
            assertThat(raze.press("ctrl-s").screen()).contains("Saved");
        }
        assertThat(file).hasContent("xone\n");
    }

    @Test
    void aRotatedLogIsReadUntilItsSuccessorHasALine() throws IOException {
        try (Driver raze = open("one\n");
                Writer writer = new Writer(">>")) {
            raze.run("follow").awaitIdle();
            Files.move(file, file.resolveSibling("f.log.1"));
            Files.createFile(file);
            writer.write("two");
            raze.await("two");
            writer.write("last");
            append("new\n");
            raze.until(() -> raze.text().equals("new\n"));
            assertThat(raze.press("ctrl-z").text()).isEqualTo("one\ntwo\nlast\n");
        }
    }

    /** As git does it, which lets the file system give the inode out again. */
    private void checkOut(String content) throws IOException {
        Files.delete(file);
        Files.writeString(file, content);
    }

    private Driver open(String content) {
        file = Driver.write(home, "f.log", content);
        Driver raze = Driver.open(home, "f.log");
        return raze.until(() -> raze.editor.executor.admits(raze.editor.buffer(), Origin.APPEND));
    }

    private void append(String more) throws IOException {
        Files.writeString(file, more, StandardOpenOption.APPEND);
    }

    /** A shell that keeps the file open, and answers once it has opened it and after each line. */
    private final class Writer implements AutoCloseable {
        private final Process shell;

        Writer(String redirection) throws IOException {
            String script = "exec 3" + redirection + "\"$0\"; while echo && read -r line; do echo \"$line\" >&3; done";
            shell = new ProcessBuilder("sh", "-c", script, file.toString()).start();
            assertThat(shell.getInputStream().read()).isEqualTo('\n');
        }

        void write(String line) throws IOException {
            shell.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
            shell.getOutputStream().flush();
            assertThat(shell.getInputStream().read()).isEqualTo('\n');
        }

        @Override
        public void close() {
            shell.destroy();
        }
    }
}

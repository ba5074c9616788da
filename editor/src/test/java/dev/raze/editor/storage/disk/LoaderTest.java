package dev.raze.editor.storage.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoaderTest {
    /** A line ending straddles the end of the head. */
    private static final String LONG = "x" + "ab\r\n".repeat(100_000);

    private static final String HALF = ("x".repeat(127) + "\n").repeat((int) SecondHalfLoader.MIN_FILE_SIZE / 2 / 128);

    @TempDir
    Path folder;

    @Test
    void aSmallFileIsCompleteAtOnce() throws IOException {
        Path file = write("one\ntwo");
        Loader loader = Loader.open(file, null);
        assertThat(loader.isComplete()).isTrue();
        assertThat(loader.head().text()).hasToString("one\ntwo");
        assertThat(loader.head().stamp()).isEqualTo(FileStamp.of(file));
    }

    @Test
    void aLargeFileOffersItsHeadFirst() throws IOException {
        Loader loader = Loader.open(write(LONG), null);
        assertThat(loader.isComplete()).isFalse();
        assertThat(LONG).startsWith(loader.head().text().toString());
        LoadedFile all = loader.finish(Progress.NONE);
        assertThat(all.text().sameBytes(Text.of(LONG))).isTrue();
        assertThat(all.text().lineCount()).isEqualTo(100_001);
        assertThat(all.ending()).isEqualTo(Ending.CRLF);
    }

    /** The middle of the file falls at the middle of each of these. */
    @ParameterizedTest
    @ValueSource(strings = {"ab", "\r\n", "\rb", "\nb", "\n\n", "é", "😀", "ae\u0301"})
    void aFileReadOnTwoCoresIsWholeAtItsSeam(String middle) throws IOException {
        String content = HALF + middle + HALF;
        Set<Thread> readers = ConcurrentHashMap.newKeySet();
        LoadedFile loaded = Loader.load(write(content), null, (done, total) -> readers.add(Thread.currentThread()));
        assertThat(readers).hasSize(2);
        assertThat(loaded.encoding()).isEqualTo(Encoding.UTF_8);
        assertThat(loaded.text().sameBytes(Text.of(content))).isTrue();
        assertThat(loaded.text().lineCount()).isEqualTo(content.lines().count() + 1);
    }

    @Test
    void aFileWithNoSeamNearItsMiddleIsReadWhole() throws IOException {
        String content = HALF + "\n".repeat(10_000) + HALF;
        assertThat(Loader.load(write(content), null, Progress.NONE).text().sameBytes(Text.of(content)))
                .isTrue();
    }

    @Test
    void theSecondHalfCountsTowardsTheEnding() throws IOException {
        Path file = write(HALF + "ab\r\n".repeat(HALF.length() / 4));
        assertThat(Loader.load(file, null, Progress.NONE).ending()).isEqualTo(Ending.CRLF);
    }

    @Test
    void theSecondHalfCountsTowardsTheEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("legacy"), HALF + HALF + "café", ISO_8859_1);
        LoadedFile loaded = Loader.load(file, null, Progress.NONE);
        assertThat(loaded.encoding()).isEqualTo(new Encoding(Charset.forName("windows-1252"), false));
        assertThat(loaded.text().string(2L * HALF.length(), loaded.text().length()))
                .isEqualTo("café");
    }

    @Test
    void aMarkIsNoPartOfEitherHalf() throws IOException {
        LoadedFile loaded = Loader.load(write("\uFEFF" + HALF + HALF), null, Progress.NONE);
        assertThat(loaded.encoding()).isEqualTo(new Encoding(UTF_8, true));
        assertThat(loaded.text().sameBytes(Text.of(HALF + HALF))).isTrue();
    }

    @Test
    void theHalvesNeverComeFromDifferentFiles() throws IOException {
        Path file = write(HALF + HALF);
        Loader loader = Loader.open(file, null);
        Files.delete(file);
        write((HALF + HALF).replace('x', 'y'));
        assertThat(loader.finish(Progress.NONE).text().sameBytes(Text.of(HALF + HALF)))
                .isTrue();
    }

    @Test
    void aFailureInTheSecondHalfFailsTheLoad() throws IOException {
        Path file = write(HALF + HALF);
        Thread first = Thread.currentThread();
        assertThatThrownBy(() -> Loader.load(file, null, (done, total) -> {
                    if (!Thread.currentThread().equals(first)) {
                        throw new Progress.Stopped();
                    }
                }))
                .isInstanceOf(Progress.Stopped.class);
    }

    @Test
    void aFileRewrittenWhileItIsReadIsReadAgain() throws IOException {
        Loader loader = Loader.open(write(LONG), null);
        Path file = write("another text");
        LoadedFile loaded = loader.finish(Progress.NONE);
        assertThat(loaded.text()).hasToString("another text");
        assertThat(loaded.stamp()).isEqualTo(FileStamp.of(file));
    }

    @Test
    void aGrowingLogOpensButCountsAsChanged() throws IOException {
        Path file = write(LONG);
        Loader loader = Loader.open(file, null);
        Files.writeString(file, "more", StandardOpenOption.APPEND);
        assertThat(loader.finish(Progress.NONE).stamp()).isNotEqualTo(FileStamp.of(file));
    }

    @Test
    void loadingCanBeStopped() throws IOException {
        Path file = write(LONG);
        assertThatThrownBy(() -> Loader.load(file, null, (done, total) -> {
                    throw new Progress.Stopped();
                }))
                .isInstanceOf(Progress.Stopped.class);
    }

    @Test
    void whatIsNotAFileIsRefusedByName() {
        assertThatThrownBy(() -> Loader.open(folder, null)).hasMessage("is a directory, not a regular file");
        assertThatThrownBy(() -> Loader.open(Path.of("/dev/zero"), null)).hasMessage("is a device, not a regular file");
        assertThatThrownBy(() -> Loader.open(folder.resolve("gone"), null)).hasMessage("no such file or directory");
    }

    @Test
    void aNamedPipeIsReadToItsEnd() throws Exception {
        Path pipe = folder.resolve("pipe");
        new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor();
        Process writer = new ProcessBuilder(
                        "sh", "-c", "cat \"$0\" > \"$1\"", write(LONG).toString(), pipe.toString())
                .start();
        assertThat(Loader.load(pipe, null, Progress.NONE).text().sameBytes(Text.of(LONG)))
                .isTrue();
        assertThat(writer.waitFor()).isZero();
    }

    @Test
    void aNulMakesAFileBinaryUnlessItIsWideText() throws IOException {
        assertThat(Loader.isBinary(write("\0\1\2old\0"))).isTrue();
        assertThat(Loader.isBinary(write("one\0two\0"))).isTrue();
        assertThat(Loader.isBinary(write("text\f\033[1m"))).isFalse();
        assertThat(Loader.isBinary(Files.writeString(folder.resolve("wide"), "text", UTF_16)))
                .isFalse();
    }

    @Test
    void aStampTellsAReplacedFileWithTheSameSizeAndTime() throws IOException {
        Path file = write("one");
        FileStamp before = FileStamp.of(file);
        FileTime time = Files.getLastModifiedTime(file);
        Path other = Files.setLastModifiedTime(Files.writeString(folder.resolve("other"), "two"), time);
        Files.delete(file);
        assertThat(FileStamp.of(file)).isEqualTo(FileStamp.MISSING);
        assertThat(FileStamp.of(Files.move(other, file))).isNotEqualTo(before);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }
}

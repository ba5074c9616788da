package dev.raze.editor.features.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.start.cli.CliRun;
import dev.raze.editor.storage.compression.Compression;
import dev.raze.editor.storage.compression.DecompressingStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each format's own program makes the files and reads them back. */
class CompressedFileTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "XZ", "ZSTD", "BZIP2"})
    void joinedFilesOpenAsTheirTextAndAreSavedInTheirFormat(Compression format) throws Exception {
        Path file = write("log.1", pack(format, "one\n"), pack(format, "two\n"));
        try (Driver raze = Driver.open(home, "log.1")) {
            assertThat(raze.text()).isEqualTo("one\ntwo\n");
            assertThat(raze.type("é").press("ctrl-s").screen()).contains(format.label());
        }
        assertThat(unpack(format, file)).isEqualTo("éone\ntwo\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "XZ", "ZSTD", "BZIP2"})
    void aCutFileShowsItsStartAndIsNeverSavedOver(Compression format) throws Exception {
        byte[] second = pack(format, "two\n".repeat(100));
        Path file = write("f", pack(format, "one\n"), Arrays.copyOf(second, second.length - 9));
        byte[] before = Files.readAllBytes(file);
        try (Driver raze = Driver.open(home, "f")) {
            assertThat(raze.screen()).contains("one", "is cut short", "[damaged]");
            assertThat(raze.type("x").press("ctrl-s").screen()).contains("not saved over");
            assertThat(raze.run("save-as f").screen()).contains("not saved over");
            raze.run("save-as rest.txt");
        }
        assertThat(Driver.work(home).resolve("rest.txt")).content().startsWith("xone\n");
        assertThat(CliRun.withInput("", "-z", "-i", "-e", "upper", file).err()).contains("is cut short");
        assertThat(file).hasBinaryContent(before);
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "XZ", "ZSTD", "BZIP2"})
    void bytesAfterTheEndCountAsDamage(Compression format) throws Exception {
        write("f", pack(format, "one\n"), "a plain line that someone appended\n".getBytes(UTF_8));
        try (Driver raze = Driver.open(home, "f")) {
            assertThat(raze.screen()).contains("one", "is damaged");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "XZ"})
    void dataThatIsCutAnywhereGivesTheTextBeforeTheCut(Compression format) throws Exception {
        String text =
                new Random(18).longs(10_000).mapToObj(id -> "id " + id + "\n").collect(Collectors.joining());
        byte[] packed = pack(format, text);
        for (int cut = 5000; cut < packed.length; cut += 4999) {
            InputStream in = new ByteArrayInputStream(packed, 0, cut);
            String read = new String(new DecompressingStream(format, in, SizeLimit.STANDARD).readAllBytes(), UTF_8);
            assertThat(text.startsWith(read)).isTrue();
            assertThat(read.length()).isGreaterThan((int) (0.75 * cut / packed.length * text.length()));
        }
    }

    @Test
    void zeroesAfterGzipDataAreNoDamage() throws Exception {
        Path file = write("f", pack(Compression.GZIP, "one\n"), new byte[512]);
        assertThat(CliRun.withInput("", "-z", "-e", "upper", file).out()).isEqualTo("ONE\n");
    }

    @Test
    void aHugeWindowIsNotCalledDamage() throws Exception {
        Path file = write("f", run(Compression.ZSTD, "--long=31", Files.writeString(home.resolve("plain"), "one\n")));
        assertThat(CliRun.withInput("", "-z", "-e", "upper", file).err()).contains("needs too much memory");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "XZ", "ZSTD", "BZIP2"})
    void aPipeMayBringItsSignatureAByteAtATime(Compression format) throws Exception {
        InputStream slow = new ByteArrayInputStream(pack(format, "one\n")) {
            @Override
            public synchronized int read(byte[] bytes, int from, int length) {
                return super.read(bytes, from, Math.min(1, length));
            }
        };
        assertThat(DecompressingStream.ifCompressed(slow, SizeLimit.STANDARD)).hasContent("one\n");
    }

    @Test
    void aNewFileGoesByItsNameAndAnOldOneByItsBytes() throws Exception {
        Path plain = Driver.write(home, "plain.gz", "BZh9 is no bzip2\n");
        try (Driver raze = Driver.open(home, "plain.gz")) {
            raze.type("x").press("ctrl-s").run("save-as new.gz");
        }
        assertThat(plain).hasContent("xBZh9 is no bzip2\n");
        assertThat(unpack(Compression.GZIP, plain.resolveSibling("new.gz"))).isEqualTo("xBZh9 is no bzip2\n");
    }

    @Test
    void aFileThatChangesIsUnpackedAgain() throws Exception {
        write("f.gz", pack(Compression.GZIP, "one\n"));
        try (Driver raze = Driver.open(home, "f.gz")) {
            write("f.gz", pack(Compression.GZIP, "one\n"), pack(Compression.GZIP, "two\n"));
            raze.await("two");
        }
    }

    @Test
    void expansionPastTheLimitIsRefused() throws Exception {
        Driver.write(home, "../config/config.toml", "input-limit = 1\n");
        write("f.gz", pack(Compression.GZIP, "y\n".repeat(1 << 20)));
        try (Driver raze = Driver.open(home, "f.gz")) {
            raze.await("expands past the limit of 1 MB");
            assertThat(raze.editor.buffer().file()).isNull();
        }
    }

    @Test
    void aScriptSeesTheTextOnlyWithItsFlag() throws Exception {
        Path file = write("f.gz", pack(Compression.GZIP, "inside\n".repeat(9)));
        assertThat(CliRun.withInput("", "-e", "find \"inside\\ninside\"", file).err())
                .contains("no match");
        assertThat(CliRun.withInput("", "-z", "-e", "upper", file).out()).startsWith("INSIDE\n");
        CliRun.withInput("", "-z", "-i", "-e", "keep-lines 'none'; insert 'new'", file.getParent());
        assertThat(unpack(Compression.GZIP, file)).isEqualTo("new");
    }

    private Path write(String name, byte[]... parts) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return Files.write(Driver.work(home).resolve(name), all.toByteArray());
    }

    private byte[] pack(Compression format, String text) throws Exception {
        return run(format, "-c", Files.writeString(home.resolve("plain"), text));
    }

    private static String unpack(Compression format, Path file) throws Exception {
        return new String(run(format, "-dc", file), UTF_8);
    }

    private static byte[] run(Compression format, String flags, Path input) throws Exception {
        Process program;
        try {
            program = new ProcessBuilder(format.label(), flags)
                    .redirectInput(input.toFile())
                    .start();
        } catch (IOException missing) {
            return abort(format.label() + " is not installed");
        }
        byte[] output = program.getInputStream().readAllBytes();
        assertThat(program.waitFor()).isZero();
        return output;
    }
}

package dev.raze.editor.storage.compression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.start.cli.CliRun;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
    @ParameterizedTest
    @EnumSource(Compression.class)
    void eachFormatIsKnownByItsStartReadsBackAndNoticesACut(Compression format) throws IOException {
        byte[] plain = new byte[5000];
        new Random(1).nextBytes(plain);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream packing = format.compressing(out)) {
            packing.write(plain);
        }
        byte[] packed = out.toByteArray();
        assertThat(Compression.bySignature(Arrays.copyOf(packed, Compression.SIGNATURE_BYTES)))
                .isEqualTo(format);
        try (DecompressingStream whole = reading(format, packed)) {
            assertThat(whole.readAllBytes()).isEqualTo(plain);
            assertThat(whole.container().damage()).isNull();
        }
        try (DecompressingStream cut = reading(format, Arrays.copyOf(packed, packed.length / 2))) {
            byte[] start = cut.readAllBytes();
            assertThat(start).isEqualTo(Arrays.copyOf(plain, start.length));
            assertThat(cut.container().damage()).isNotNull();
        }
    }

    @Test
    void bgzfMembersStateTheirSizeAndTheLastIsEmpty() throws IOException {
        byte[] plain = new byte[200_000];
        new Random(1).nextBytes(plain);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream packing = Compression.BGZF.compressing(out)) {
            packing.write(plain);
        }
        byte[] packed = out.toByteArray();
        int last = 0;
        for (int at = 0; at < packed.length; at += 1 + (packed[at + 16] & 0xFF) + ((packed[at + 17] & 0xFF) << 8)) {
            assertThat(Compression.bySignature(Arrays.copyOfRange(packed, at, at + 16)))
                    .isEqualTo(Compression.BGZF);
            last = at;
        }
        assertThat(HexFormat.of().formatHex(packed, last, packed.length))
                .endsWith("1b0003000000000000000000")
                .hasSize(56);
        assertThat(reading(Compression.GZIP, packed).readAllBytes()).isEqualTo(plain);
    }

    @Test
    void zstdMayStartWithAnySkippableFrame() {
        for (int first = 0x50; first <= 0x5F; first++) {
            assertThat(Compression.bySignature(new byte[] {(byte) first, 0x2A, 0x4D, 0x18}))
                    .isEqualTo(Compression.ZSTD);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 10, 16, 40, 2000})
    void aDamagedFileInAFolderIsNamed(int position, @TempDir Path folder) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream packing = Compression.BZIP2.compressing(out)) {
            for (int line = 0; line < 40_000; line++) {
                packing.write(("line " + line + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
        byte[] packed = out.toByteArray();
        packed[position] ^= (byte) 0x84;
        Files.write(folder.resolve("f.bz2"), packed);
        assertThat(CliRun.withInput("", "-z", "-e", "upper", folder.toString()).err())
                .contains("f.bz2: the bzip2 data is");
    }

    private static DecompressingStream reading(Compression format, byte[] packed) {
        return new DecompressingStream(format, new ByteArrayInputStream(packed), new SizeLimit(1));
    }
}

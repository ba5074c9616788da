package dev.raze.editor.storage.compression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.SizeLimit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

    private static DecompressingStream reading(Compression format, byte[] packed) {
        return new DecompressingStream(format, new ByteArrayInputStream(packed), new SizeLimit(1));
    }
}

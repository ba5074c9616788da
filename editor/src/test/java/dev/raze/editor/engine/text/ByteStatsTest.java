package dev.raze.editor.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.EightBytes;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteStatsTest {
    private static final byte[] RARE = {'\n', '\r', 0, 0x0B, 0x0C, 0x0E, (byte) 0x8A, (byte) 0x8D};

    @Test
    void aWordAtATimeCountsWhatAByteAtATimeDoes() {
        for (int seed = 0; seed < 5000; seed++) {
            Random random = new Random(seed);
            byte[] bytes = new byte[random.nextInt(60)];
            int kinds = 1 + random.nextInt(RARE.length);
            int rarity = 1 + random.nextInt(20);
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = random.nextInt(rarity) == 0 ? RARE[random.nextInt(kinds)] : (byte) 'a';
            }
            int from = random.nextInt(bytes.length / 4 + 1);
            int to = bytes.length - random.nextInt(bytes.length / 4 + 1);
            assertThat(ByteStats.of(bytes, from, to)).as("seed %d", seed).isEqualTo(naive(bytes, from, to));
        }
    }

    @Test
    void onlyTheBytesFromSpaceToTildeArePrintableWhereverTheyLie() {
        for (int value = 0; value < 256; value++) {
            for (int at = 0; at < 20; at++) {
                byte[] bytes = " ~".repeat(10).getBytes(StandardCharsets.US_ASCII);
                bytes[at] = (byte) value;
                assertThat(EightBytes.pastPrintableAscii(bytes, 0, bytes.length))
                        .isEqualTo(value >= ' ' && value <= '~' ? bytes.length : at);
            }
        }
    }

    private static ByteStats naive(byte[] bytes, int from, int to) {
        int feeds = 0;
        int returns = 0;
        int pairs = 0;
        boolean ascii = true;
        for (int at = from; at < to; at++) {
            feeds += bytes[at] == '\n' ? 1 : 0;
            returns += bytes[at] == '\r' ? 1 : 0;
            pairs += at > from && bytes[at - 1] == '\r' && bytes[at] == '\n' ? 1 : 0;
            ascii &= bytes[at] >= 0;
        }
        return new ByteStats(feeds, returns, pairs, ascii);
    }
}

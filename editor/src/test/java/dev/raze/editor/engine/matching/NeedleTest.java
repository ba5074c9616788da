package dev.raze.editor.engine.matching;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.EightBytes;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The scans that take several bytes at a time, against those of a string. */
class NeedleTest {
    private final Random random = new Random(18);

    @Test
    void aStringIsFoundHoweverRareItsCapitalsAre() {
        for (int round = 0; round < 5000; round++) {
            String text = text(random.nextInt(1200), 1 + random.nextInt(200));
            String sought = text(1 + random.nextInt(3), 1);
            int to = random.nextInt(text.length() + 1);
            int from = random.nextInt(to + 1);
            byte[] bytes = text.getBytes(ISO_8859_1);
            assertThat(new Needle.Bytes(sought.getBytes(ISO_8859_1), false).find(bytes, from, to))
                    .isEqualTo(text.substring(0, to).indexOf(sought, from));
            assertThat(EightBytes.count(bytes, from, to, (byte) '\n'))
                    .isEqualTo(text.substring(from, to).replaceAll("[^\n]", "").length());
        }
    }

    private String text(int length, int spacing) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(random.nextInt(spacing) == 0 ? "aAB\n\u008AÁ".charAt(random.nextInt(6)) : 'a');
        }
        return text.toString();
    }
}

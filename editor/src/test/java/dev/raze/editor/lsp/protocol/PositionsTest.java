package dev.raze.editor.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PositionsTest {
    @ParameterizedTest
    @EnumSource(PositionEncoding.class)
    void everyCharacterOfALongLineIsFoundInAnyOrder(PositionEncoding encoding) {
        Random random = new Random(1);
        List<String> kinds = List.of("a", "é", "中", "😀", "\uDCFF");
        StringBuilder line = new StringBuilder();
        List<int[]> spots = new ArrayList<>();
        for (int i = 0; i < 1500; i++) {
            String sent = line.toString().replace('\uDCFF', '\uFFFD');
            int column =
                    switch (encoding) {
                        case UTF_8 -> sent.getBytes(StandardCharsets.UTF_8).length;
                        case UTF_16 -> sent.length();
                        case UTF_32 -> i;
                    };
            spots.add(new int[] {3 + Utf8.encode(line.toString()).length, column});
            line.append(kinds.get(random.nextInt(kinds.size())));
        }
        Collections.shuffle(spots, random);
        Positions positions = new Positions(Text.of("x\r\n" + line + "\n"), encoding);
        for (int[] spot : spots) {
            assertThat(positions.offset(new Position(1, spot[1]))).isEqualTo(spot[0]);
            assertThat(positions.position(spot[0])).isEqualTo(new Position(1, spot[1]));
        }
    }

    @Test
    void aPositionOutsideTheTextIsTheNearestInside() {
        Positions positions = new Positions(Text.of("😀\r\nb"), PositionEncoding.UTF_16);
        assertThat(Stream.of(
                                new Position(-1, -1),
                                new Position(0, 1),
                                new Position(0, Integer.MAX_VALUE),
                                new Position(9, 0))
                        .map(positions::offset))
                .containsExactly(0L, 4L, 4L, 7L);
    }
}

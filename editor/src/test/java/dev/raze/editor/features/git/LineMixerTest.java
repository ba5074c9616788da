package dev.raze.editor.features.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.diff.Hunk;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LineMixerTest {
    private static final List<String> PIECES = List.of("a\n", "b\n", "c\n", "d\r\n", "\n", "e\r", "f");

    @Test
    void allTheChangesGiveTheNewTextAndNoneTheOld() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            String old = someLines(random);
            String now = someLines(random);
            assertThat(mix(old, now, line -> true)).as("from %s", old).isEqualTo(now);
            assertThat(mix(old, now, line -> false)).as("to %s", now).isEqualTo(old);
        }
    }

    @Test
    void linesArePairedInOrderAndOldOnesLeftOverGoWithTheLast() {
        assertThat(mix("a\nb\nc\n", "A\nB\n", line -> line == 0)).isEqualTo("A\nb\nc\n");
        assertThat(mix("a\nb\nc\n", "A\nB\n", line -> line == 1)).isEqualTo("a\nB\n");
        assertThat(mix("a\n", "A\nB\nC\n", line -> line == 2)).isEqualTo("a\nC\n");
    }

    private static String mix(String old, String now, LongPredicate takes) {
        List<Hunk> hunks =
                CommitReading.compare(Text.of(old), Text.of(now), Progress.NONE).hunks();
        return LineMixer.mix(Text.of(old), Text.of(now), hunks, takes).toString();
    }

    private static String someLines(Random random) {
        return random.ints(random.nextInt(7), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}

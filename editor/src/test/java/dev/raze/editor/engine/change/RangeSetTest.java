package dev.raze.editor.engine.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.change.RangeSet.Mapping;
import dev.raze.editor.engine.change.RangeSet.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeSetTest {
    @Test
    void textInsertedAtAnEndJoinsOnlyAnInclusiveRange() {
        RangeSet<String> word = RangeSet.of(List.of(new Range<>(2, 5, "w")));
        Delta atBothEnds = new Delta.Builder().add(2, 2, 1).add(5, 5, 1).build();
        assertThat(word.map(atBothEnds, Mapping.inclusive()).all()).containsExactly(new Range<>(2, 7, "w"));
        assertThat(word.map(atBothEnds, Mapping.exclusive()).all()).containsExactly(new Range<>(3, 6, "w"));
    }

    @Test
    void anEditVisitsOnlyTheRangesThatItTouches() {
        List<Range<Integer>> ranges = new ArrayList<>(List.of(new Range<>(0, 1_000_000, -1)));
        IntStream.range(0, 100_000).forEach(i -> ranges.add(new Range<>(10L * i, 10L * i + 5, i)));
        List<Integer> visited = new ArrayList<>();
        RangeSet<Integer> mapped = RangeSet.of(ranges).map(Delta.of(500_002, 500_002, 1), (range, delta) -> {
            visited.add(range.value());
            return null;
        });
        assertThat(visited).containsExactly(-1, 50_000);
        assertThat(mapped.get(50_000)).isEqualTo(new Range<>(500_011, 500_016, 50_001));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 300, 1500})
    void itAgreesWithAPlainList(int count) {
        Random random = new Random(count);
        List<Range<Integer>> plain = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            plain.add(range(random, i));
        }
        RangeSet<Integer> set = RangeSet.of(plain);
        for (int round = 0; round < 150; round++) {
            long from = random.nextInt(20_000);
            long to = from + random.nextInt(30);
            Delta delta = new Delta.Builder()
                    .add(from, to, random.nextInt(40))
                    .add(to + round % 3, to + 3, random.nextInt(3))
                    .build();
            Mapping<Integer> mapping = round % 2 == 0 ? Mapping.inclusive() : Mapping.exclusive();
            Range<Integer> added = range(random, count + round);
            set = set.map(delta, mapping).with(added).without(to, to + 9, range -> range.value() % 2 == 0);
            plain.replaceAll(range -> mapping.map(range, delta));
            plain.add(added);
            plain.removeIf(range -> range.from() <= to + 9 && range.to() >= to && range.value() % 2 == 0);

            assertThat(set.all()).isSortedAccordingTo(Comparator.comparingLong(Range::from));
            assertThat(byValue(set.all())).isEqualTo(plain);
            assertThat(byValue(set.touching(from, to)))
                    .isEqualTo(plain.stream()
                            .filter(range -> range.from() <= to && range.to() >= from)
                            .toList());
            List<Range<Integer>> before =
                    plain.stream().filter(range -> range.from() < from).toList();
            assertThat(set.indexAtOrAfter(from)).isEqualTo(before.size());
            assertThat(Math.max(-1, set.furthestEndBefore(from)))
                    .isEqualTo(before.stream().mapToLong(Range::to).max().orElse(-1));
        }
    }

    private static Range<Integer> range(Random random, int value) {
        long from = random.nextInt(20_000);
        return new Range<>(from, from + random.nextInt(value % 100 == 0 ? 10_000 : 12), value);
    }

    private static List<Range<Integer>> byValue(List<Range<Integer>> ranges) {
        return ranges.stream().sorted(Comparator.comparing(Range::value)).toList();
    }
}

package dev.raze.raz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    private final Raz<Integer> before = Trees.typed(Trees.form(8, 1), 10_000);

    @Test
    void separateEditsGiveSeparateRanges() {
        Raz<Integer> after = before.remove(9000).insert(5000, -1).set(100, -2);
        assertThat(before.differences(after))
                .containsExactly(
                        new Difference(100, 101, 100, 101),
                        new Difference(5000, 5000, 5000, 5001),
                        new Difference(9000, 9001, 9001, 9001));
    }

    @Test
    void anEditThatWasTakenBackIsNoDifference() {
        assertThat(before.differences(before)).isEmpty();
        assertThat(before.differences(before.insert(70, -1).remove(70))).isEmpty();
    }

    @Test
    void sharedLeavesAreFoundUnderRebuiltNodes() {
        List<Run<Integer>> runs = new ArrayList<>();
        before.set(10, -1).set(7000, -1).runs().forEach(runs::add);
        assertThat(before.differences(before.form().fromRuns(runs)))
                .containsExactly(new Difference(10, 11, 10, 11), new Difference(7000, 7001, 7000, 7001));
    }

    @Test
    void aMovedBlockIsOneRemovalAndOneInsertion() {
        Split<Integer> split = before.split(100);
        assertThat(before.differences(split.right().concat(split.left())))
                .containsExactly(new Difference(0, 100, 0, 0), new Difference(10_000, 10_000, 9900, 10_000));
    }

    @Test
    void aPastedCopyIsOneInsertion() {
        assertThat(before.differences(before.slice(500, 9000).concat(before)))
                .containsExactly(new Difference(0, 0, 0, 8500));
    }

    @Test
    void theEmptySequenceDiffersByEverything() {
        assertThat(before.differences(Raz.empty())).containsExactly(new Difference(0, 10_000, 0, 0));
        assertThat(Raz.<Integer>empty().differences(before)).containsExactly(new Difference(0, 0, 0, 10_000));
    }

    @Test
    void sharedSubtreesAreSkippedInASequenceTooLongToRead() {
        Raz<Integer> huge = before;
        for (int i = 0; i < 30; i++) {
            huge = huge.concat(huge);
        }
        long far = huge.size() / 3;
        assertThat(huge.differences(huge.set(far, -1).insert(5, -1)))
                .containsExactly(new Difference(5, 5, 5, 6), new Difference(far, far + 1, far + 1, far + 2));
    }

    private record Window(int from, int size, AtomicInteger reads) implements Run<Integer> {
        @Override
        public Integer get(int index) {
            reads.incrementAndGet();
            return from + index;
        }

        @Override
        public Run<Integer> slice(int start, int end) {
            return new Window(from + start, end - start, reads);
        }
    }

    @Test
    void anOversizeRunIsNotReadThrough() {
        AtomicInteger reads = new AtomicInteger();
        Raz<Integer> big = before.form().fromRuns(List.of(new Window(0, 1_000_000_000, reads)));
        assertThat(big.differences(big.remove(123_456_789)))
                .containsExactly(new Difference(123_456_789, 123_456_790, 123_456_789, 123_456_789));
        assertThat(reads.get()).isLessThan(100);
    }
}

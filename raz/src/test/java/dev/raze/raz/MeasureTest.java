package dev.raze.raz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MeasureTest {
    /** The highest priority, and a count of the work done to find it. */
    static final class Highest implements Measure<Integer, Integer> {
        int combined;

        @Override
        public Integer zero() {
            return Integer.MIN_VALUE;
        }

        @Override
        public Integer of(Integer element) {
            return element;
        }

        @Override
        public Integer combine(Integer left, Integer right) {
            combined++;
            return Math.max(left, right);
        }
    }

    /** A monoid in which order matters. */
    private static final class Spelling implements Measure<String, String> {
        @Override
        public String zero() {
            return "";
        }

        @Override
        public String of(String element) {
            return element;
        }

        @Override
        public String combine(String left, String right) {
            return left + right;
        }
    }

    private final Highest highest = new Highest();
    private final Spelling spelling = new Spelling();
    private final Raz<String> letters = Trees.<String>form(3, 1).from(List.of("abcdefgh".split("")));

    @Test
    void aSequenceMeasuredByItsHighestElementIsAPriorityQueue() {
        List<Integer> priorities = new Random(1).ints(500, 0, 300).boxed().toList();
        Raz<Integer> queue = Trees.<Integer>form(4, 1).from(priorities);
        List<Integer> served = new ArrayList<>();
        while (!queue.isEmpty()) {
            int top = queue.measure(highest);
            long index = queue.seek(highest, prefix -> prefix >= top);
            served.add(queue.get(index));
            queue = queue.remove(index);
        }
        assertThat(served)
                .isEqualTo(priorities.stream().sorted(Comparator.reverseOrder()).toList());
    }

    @Test
    void aSeekGivesTheFirstElementThatReachesOrElseTheSize() {
        for (int i = 0; i <= 8; i++) {
            int length = i;
            assertThat(letters.seek(spelling, prefix -> prefix.length() > length))
                    .isEqualTo(i);
        }
        assertThat(Raz.<String>empty().seek(spelling, prefix -> true)).isZero();
    }

    @Test
    void aLeafComesWithItsPositionAndTheMeasureBeforeIt() {
        Place<String, String> place = letters.seekLeaf(spelling, prefix -> prefix.contains("e"));
        assertThat(List.of(place.start(), place.before(), place.run().get(0))).isEqualTo(List.of(3L, "abc", "d"));
        assertThat(letters.leafAt(spelling, 3)).isEqualTo(place);
        assertThat(letters.leafAt(spelling, 8).before()).isEqualTo("abcdef");
    }

    @Test
    void anEditLeavesOnePathToFoldAgain() {
        Raz<Integer> before = Trees.<Integer>form(1, 1).from(Trees.range(1 << 12));
        assertThat(before.measure(highest)).isEqualTo(4095);
        highest.combined = 0;
        assertThat(before.set(1234, 9999).measure(highest)).isEqualTo(9999);
        assertThat(before.measure(highest)).isEqualTo(4095);
        assertThat(highest.combined).isEqualTo(12 + 1);
    }

    @Test
    void moreMeasuresThanANodeRemembersAreStillRight() {
        assertThat(letters.measure(spelling)).isEqualTo("abcdefgh");
        for (int i = 0; i < 10; i++) {
            assertThat(letters.measure(new Spelling())).isEqualTo("abcdefgh");
        }
        assertThat(letters.remove(2).measure(spelling)).isEqualTo("abdefgh");
    }
}

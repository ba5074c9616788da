package dev.raze.raz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.raz.Trees.Census;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stated costs, shown by counting the nodes that operations make. */
class BoundsTest {
    private static final int LOG = 14;
    private static final int SIZE = 1 << LOG;

    private final Census census = new Census();
    private final Random random = new Random(1);

    private Raz<Integer> counted(Raz<Integer> raz) {
        census.newNodes(raz);
        return raz;
    }

    /** Its middle is the worst place for a cursor: the highest level, with a full spine on each side. */
    private Raz<Integer> balanced(int capacity) {
        return counted(Trees.<Integer>form(capacity, 1).from(Trees.range(SIZE)));
    }

    private double nodesPerStep(Zipper<Integer> start, int steps, UnaryOperator<Zipper<Integer>> step) {
        long nodes = 0;
        Zipper<Integer> at = start;
        for (int i = 0; i < steps; i++) {
            at = step.apply(at);
            nodes += census.newNodes(at);
        }
        return (double) nodes / steps;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 64})
    void noInsertionMakesMoreThanThreeNodes(int capacity) {
        Zipper<Integer> at = balanced(capacity).focus(SIZE / 2);
        census.newNodes(at);
        int most = 0;
        for (int i = 0; i < SIZE; i++) {
            at = at.insert(random.nextBoolean() ? Dir.LEFT : Dir.RIGHT, i);
            most = Math.max(most, census.newNodes(at));
        }
        assertThat(most).isBetween(2, 3);
    }

    @Test
    void aLongWalkMakesAFewNodesAStep() {
        assertThat(nodesPerStep(balanced(1).focus(0), SIZE, at -> at.move(Dir.RIGHT)))
                .isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 31, 33, 70})
    void aWalkToAndFroOverTheRootMakesAFewNodesAStep(int stride) {
        int[] step = {0};
        Zipper<Integer> start = balanced(1).focus(SIZE / 2 - stride / 2);
        assertThat(nodesPerStep(start, 5000, at -> at.move(step[0]++ / stride % 2 == 0 ? Dir.RIGHT : Dir.LEFT)))
                .isLessThan(5);
    }

    @Test
    void removingAndReplacingMakeAFewNodesAStep() {
        Zipper<Integer> middle = balanced(1).focus(SIZE / 2);
        assertThat(nodesPerStep(middle, SIZE / 2, at -> at.remove(Dir.LEFT))).isLessThan(5);
        assertThat(nodesPerStep(middle, SIZE / 2, at -> at.remove(Dir.RIGHT))).isLessThan(5);
        assertThat(nodesPerStep(middle, SIZE / 2, at -> at.replace(Dir.LEFT, -1).move(Dir.LEFT)))
                .isLessThan(6);
    }

    @Test
    void focusMakesLogarithmicallyManyNodes() {
        Raz<Integer> raz = counted(Trees.typed(Trees.form(1, 1), SIZE));
        assertThat(nodesPerStep(raz.focus(0), 1000, at -> raz.focus(random.nextInt(SIZE))))
                .isLessThan(1.5 * LOG);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 10_000})
    void unfocusMakesOneNodeForEachLevelOfThePathAndEachEdit(int edits) {
        Zipper<Integer> at = balanced(1).focus(SIZE / 3);
        for (int i = 0; i < edits; i++) {
            at = at.insert(random.nextBoolean() ? Dir.LEFT : Dir.RIGHT, i);
        }
        census.newNodes(at);
        assertThat(census.newNodes(at.unfocus())).isEqualTo(LOG + edits);
    }

    @Test
    void unfocusStaysLogarithmicAfterALongWalk() {
        Zipper<Integer> at = balanced(1).focus(0).move(Dir.RIGHT, SIZE - 100);
        census.newNodes(at);
        assertThat(census.newNodes(at.unfocus())).isLessThan(2 * LOG + 32);
    }

    @Test
    void tenMillionLocalInsertsUnfocusIntoAShallowTree() {
        Zipper<Boolean> at = Trees.<Boolean>form(16, 1).empty().focus(0);
        for (int i = 0; i < 10_000_000; i++) {
            at = at.insert(Dir.LEFT, true);
        }
        Raz<Boolean> raz = at.unfocus();
        assertThat(raz.size()).isEqualTo(10_000_000);
        assertThat(Trees.depth(raz.slice(4_000_000, 4_100_000))).isLessThan(60);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 70, 200, 1000})
    void pastingOnePieceAgainAndAgainKeepsTheTreeShallow(int size) {
        Raz<Integer> piece =
                Trees.<Integer>form(64, size).from(Trees.range(2000)).slice(60, 60 + size);
        Raz<Integer> appended = piece;
        Raz<Integer> prepended = piece;
        Raz<Integer> nested = piece;
        for (int i = 0; i < 2000; i++) {
            appended = appended.concat(piece);
            prepended = piece.concat(prepended);
            Split<Integer> halves = nested.split(nested.size() / 2);
            nested = halves.left().concat(piece).concat(halves.right());
        }
        assertThat(List.of(appended, prepended, nested).stream().map(Trees::depth))
                .allMatch(depth -> depth < 45);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 70})
    void doublingASequenceAddsOneToItsDepth(int size) {
        Raz<Integer> raz = Trees.<Integer>form(64, size).from(Trees.range(200)).slice(60, 60 + size);
        for (int i = 0; i < 50; i++) {
            raz = raz.concat(raz);
        }
        assertThat(raz.size()).isEqualTo((long) size << 50);
        assertThat(Trees.depth(raz)).isLessThan(55);
    }

    @Test
    void removingEveryOtherLeafOfABulkBuildKeepsItShallow() {
        Zipper<Integer> at = balanced(1).focus(0);
        for (int i = 0; i < SIZE / 2; i++) {
            at = at.move(Dir.RIGHT).remove(Dir.RIGHT);
        }
        assertThat(Trees.depth(at.unfocus())).isLessThan(3 * LOG);
    }

    /** Of every two full leaves, this leaves one element of the first and so many of the second. */
    @ParameterizedTest
    @ValueSource(ints = {1, 17, 31, 32, 33})
    void removalLeavesTheLeavesAQuarterFull(int keptOfSecond) {
        Raz<Integer> raz = balanced(64);
        for (int start = SIZE - 128; start >= 0; start -= 128) {
            for (int i = 1; i < 64; i++) {
                raz = raz.remove(start);
            }
        }
        for (int start = (int) raz.size() - 65; start >= 0; start -= 65) {
            for (int i = keptOfSecond; i < 64; i++) {
                raz = raz.remove(start + 1);
            }
        }
        assertThat(raz.size() / Trees.leafCount(raz)).isGreaterThanOrEqualTo(16);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1})
    void levelsThatMakeAListOverflowNothing(int slope) {
        int size = 50_000;
        Levels levels = IntStream.iterate(0, level -> level + slope).iterator()::nextInt;
        Raz<Integer> raz = Trees.typed(new Form<>(Packing.arrays(1), levels), size);
        Raz<Integer> edited = raz.set(0, -1).set(size - 1, -1);
        assertThat(raz.equals(Raz.from(Trees.range(size)))).isTrue();
        assertThat(raz.seek(new MeasureTest.Highest(), highest -> highest >= 777))
                .isEqualTo(777);
        assertThat(raz.differences(edited)).hasSize(2);
        assertThat(raz.concat(raz).slice(size - 2, size + 1)).containsExactly(size - 2, size - 1, 0);
        assertThat(raz.focus(0).move(Dir.RIGHT, size).unfocus().size()).isEqualTo(size);
        assertThat(raz.iterator(size, Dir.LEFT).next()).isEqualTo(size - 1);
        assertThat(new Interner<Integer>().intern(raz).size()).isEqualTo(size);
    }
}

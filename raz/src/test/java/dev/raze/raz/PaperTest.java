package dev.raze.raz;

import static dev.raze.raz.Trees.draw;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.raz.Tree.Bin;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's worked example, and what it says of levels and of the trees that they give. */
class PaperTest {
    @Test
    void theWorkedExampleGivesThePapersTrees() {
        Levels levels = IntStream.of(4, 6, 1, 2, 5, 3).iterator()::nextInt;
        Zipper<String> at = new Form<String>(Packing.arrays(1), levels).empty().focus(0);
        for (String element : List.of("z", "a", "b", "c", "y", "d", "e")) {
            at = at.insert(Dir.LEFT, element);
        }
        Raz<String> tree = at.unfocus();
        assertThat(draw(tree.tree)).isEqualTo("((z 4 a) 6 (((b 1 c) 2 y) 5 (d 3 e)))");

        Zipper<String> onY = tree.focus(4);
        assertSides(onY, "2 (b 1 c) 6 (z 4 a)", "y", "5 (d 3 e)");

        Zipper<String> withoutC = onY.remove(Dir.LEFT);
        assertSides(withoutC, "1 b 6 (z 4 a)", "y", "5 (d 3 e)");

        Raz<String> unfocused = withoutC.unfocus();
        assertThat(draw(unfocused.tree)).isEqualTo("((z 4 a) 6 ((b 1 y) 5 (d 3 e)))");
        assertSides(unfocused.focus(0), "", "z", "4 a 6 ((b 1 y) 5 (d 3 e))");
    }

    private static void assertSides(Zipper<String> zipper, String left, String focus, String right) {
        assertThat(List.of(draw(zipper.left), draw(zipper.leaf), draw(zipper.right)))
                .containsExactly(left, focus, right);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void focusingAndMovingNeverChangeTheTree(int capacity) {
        Random random = new Random(capacity);
        Raz<Integer> raz = Trees.typed(new Form<>(Packing.arrays(capacity), () -> random.nextInt(6)), 300);
        String drawn = draw(raz.tree);
        for (int round = 0; round < 100; round++) {
            int cursor = random.nextInt(301);
            Zipper<Integer> at = raz.focus(cursor);
            for (int move = 0; move < 4; move++) {
                int target = random.nextInt(301);
                at = at.move(target < cursor ? Dir.LEFT : Dir.RIGHT, Math.abs(target - cursor));
                cursor = target;
            }
            raz = at.unfocus();
            assertThat(draw(raz.tree)).isEqualTo(drawn);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 1000})
    void theSameLeavesAndLevelsGiveTheSameTreeFromEitherEnd(int distinctLevels) {
        int[] levels = new Random(distinctLevels).ints(199, 0, distinctLevels).toArray();
        Levels backwards = IntStream.range(0, 199).map(i -> levels[198 - i]).iterator()::nextInt;
        Raz<Integer> prepended = new Form<Integer>(Packing.arrays(1), backwards).empty();
        for (int i = 199; i >= 0; i--) {
            prepended = prepended.insert(0, i);
        }
        Raz<Integer> appended =
                Trees.typed(new Form<>(Packing.arrays(1), IntStream.of(levels).iterator()::nextInt), 200);
        assertThat(draw(prepended.tree)).isEqualTo(draw(appended.tree));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void anEditRenewsOnlyThePathsToItsOwnLeafAndTheOneBeside(int capacity) {
        Random random = new Random(capacity);
        Raz<Integer> raz = Trees.typed(Trees.form(capacity, 1), 500);
        for (int round = 0; round < 300; round++) {
            Trees.Census census = new Trees.Census();
            census.newNodes(raz);
            int index = 1 + random.nextInt((int) raz.size() - 3);
            raz = round % 3 == 0 ? raz.set(index, -1) : round % 3 == 1 ? raz.insert(index, -1) : raz.remove(index);
            // An insertion or removal also adds or drops a level, which parts or joins the paths on its two sides.
            int reach = round % 3 == 0 ? 0 : capacity;
            assertThat(census.newNodes(raz)).isBetween(1, nodesOver(raz.tree, index - reach, index + reach));
        }
    }

    private static int nodesOver(Tree<?> tree, long first, long last) {
        if (last < 0 || first >= tree.size) {
            return 0;
        }
        return tree instanceof Bin<?> bin
                ? 1
                        + nodesOver(bin.left, first, last)
                        + nodesOver(bin.right, first - bin.left.size, last - bin.left.size)
                : 1;
    }

    @Test
    void eachHeightIsHalfAsLikelyAsTheOneBelow() {
        Levels levels = Levels.seeded(1);
        int[] drawn = IntStream.generate(levels::next).limit(64_000).toArray();
        for (int height = 1; height <= 5; height++) {
            int lowest = Geometric.level(height, 0);
            long expected = 64_000 >> height;
            assertThat(IntStream.of(drawn).filter(level -> level >= lowest).count())
                    .isBetween(expected * 9 / 10, expected * 11 / 10);
        }
    }

    @Test
    void aSeedDecidesTheTree() {
        String drawn = draw(Trees.typed(Trees.form(1, 7), 50).tree);
        assertThat(draw(Trees.typed(Trees.form(1, 7), 50).tree)).isEqualTo(drawn);
        assertThat(draw(Trees.typed(Trees.form(1, 8), 50).tree)).isNotEqualTo(drawn);
    }

    @Test
    void aBulkBuildIsPerfectlyBalanced() {
        for (int size = 1; size <= 130; size++) {
            Raz<Integer> raz = Trees.<Integer>form(1, size).from(Trees.range(size));
            Trees.assertInvariants(raz, 1);
            assertThat(Trees.depth(raz)).isEqualTo(32 - Integer.numberOfLeadingZeros(size - 1));
        }
    }
}

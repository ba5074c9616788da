package dev.raze.raz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes trees for tests, and looks inside them. */
final class Trees {
    private Trees() {}

    static <T> Form<T> form(int capacity, long seed) {
        return new Form<>(Packing.arrays(capacity), Levels.seeded(seed));
    }

    static List<Integer> range(int size) {
        return IntStream.range(0, size).boxed().toList();
    }

    /** 0 to below the size, inserted one by one, so that the form's levels decide the shape. */
    static Raz<Integer> typed(Form<Integer> form, int size) {
        Zipper<Integer> at = form.empty().focus(0);
        for (int i = 0; i < size; i++) {
            at = at.insert(Dir.LEFT, i);
        }
        return at.unfocus();
    }

    /** A node as {@code (left level right)}. */
    static String draw(Tree<?> tree) {
        if (tree instanceof Bin<?> bin) {
            return "(" + draw(bin.left) + " " + bin.level + " " + draw(bin.right) + ")";
        }
        Run<?> run = ((Leaf<?>) tree).run;
        return String.join(
                ",",
                IntStream.range(0, run.size())
                        .mapToObj(i -> run.get(i).toString())
                        .toList());
    }

    /** A side of a zipper, nearest first. */
    static String draw(TList<?> side) {
        return side == null ? "" : (side.level + " " + draw(side.tree) + " " + draw(side.rest)).strip();
    }

    static void assertInvariants(Raz<?> raz, int largestLeaf) {
        assertThat(raz.isEmpty() || holds(raz.tree, Long.MAX_VALUE, largestLeaf))
                .as(() -> draw(raz.tree))
                .isTrue();
    }

    private static boolean holds(Tree<?> tree, long highest, int largestLeaf) {
        return tree instanceof Bin<?> bin
                ? bin.level <= highest
                        && bin.size == bin.left.size + bin.right.size
                        && holds(bin.left, bin.level - 1L, largestLeaf)
                        && holds(bin.right, bin.level, largestLeaf)
                : tree.size > 0 && tree.size <= largestLeaf && tree.size == ((Leaf<?>) tree).run.size();
    }

    static int depth(Raz<?> raz) {
        return depth(raz.tree, new IdentityHashMap<>());
    }

    private static int depth(Tree<?> tree, IdentityHashMap<Tree<?>, Integer> known) {
        if (tree instanceof Bin<?> bin && !known.containsKey(bin)) {
            known.put(bin, 1 + Math.max(depth(bin.left, known), depth(bin.right, known)));
        }
        return known.getOrDefault(tree, 0);
    }

    static int leafCount(Raz<?> raz) {
        int count = 0;
        for (var runs = raz.runs().iterator(); runs.hasNext(); runs.next()) {
            count++;
        }
        return count;
    }

    /** Counts the tree nodes and list entries that no value shown to it before had. */
    static final class Census {
        private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

        int newNodes(Raz<?> raz) {
            return count(raz.tree);
        }

        int newNodes(Zipper<?> zipper) {
            return count(zipper.left) + count(zipper.leaf) + count(zipper.right);
        }

        private int count(TList<?> side) {
            int count = 0;
            for (; side != null && seen.add(side); side = side.rest) {
                count += 1 + count(side.tree);
            }
            return count;
        }

        private int count(Tree<?> root) {
            int before = seen.size();
            Deque<Tree<?>> waiting = new ArrayDeque<>(List.of(root));
            while (!waiting.isEmpty()) {
                Tree<?> tree = waiting.pop();
                if (seen.add(tree) && tree instanceof Bin<?> bin) {
                    waiting.push(bin.left);
                    waiting.push(bin.right);
                }
            }
            return seen.size() - before;
        }
    }
}

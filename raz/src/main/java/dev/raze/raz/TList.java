package dev.raze.raz;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import org.jspecify.annotations.Nullable;

/**
 * The paper's {@code tlist}: one side of a zipper, nearest first, with null for its end. Each level lies between its
 * tree and whatever is nearer the cursor.
 *
 * <p>Invariant: the levels on both sides of a tree outrank every level inside it. So growing never opens a tree
 * again, and costs O(1) for each entry.
 */
final class TList<T> {
    /** How many leaves a walk leaves behind before it grows them. It is of the order of a large tree's depth. */
    private static final int MOST_PASSED = 32;

    final int level;
    final Tree<T> tree;
    final @Nullable TList<T> rest;

    /** How many entries, from this one on, a walk has passed and not yet grown. */
    private final int passed;

    TList(int level, Tree<T> tree, @Nullable TList<T> rest) {
        this(level, tree, rest, 0);
    }

    private TList(int level, Tree<T> tree, @Nullable TList<T> rest, int passed) {
        this.level = level;
        this.tree = tree;
        this.rest = rest;
        this.passed = passed;
    }

    /**
     * The {@code dir} side with a leaf that the cursor has passed. Growing keeps the side logarithmic however far the
     * cursor walks. Growing in batches keeps a walk to and fro from building and trimming one spine at every step.
     */
    static <T> TList<T> pass(Dir dir, int level, Leaf<T> leaf, @Nullable TList<T> rest) {
        TList<T> side = new TList<>(level, leaf, rest, rest == null ? 1 : rest.passed + 1);
        return side.passed < MOST_PASSED ? side : side.growPassed(dir);
    }

    private TList<T> growPassed(Dir dir) {
        return passed == 0 ? this : new TList<>(level, tree, rest == null ? null : rest.growPassed(dir)).grow(dir);
    }

    /** The same {@code dir} side with a leaf at its head. */
    TList<T> trim(Dir dir) {
        Tree<T> near = tree;
        TList<T> far = rest;
        while (near instanceof Bin<T> bin) {
            far = new TList<>(bin.level, bin.child(dir), far);
            near = bin.child(dir.opposite());
        }
        return tree instanceof Leaf ? this : new TList<>(level, near, far);
    }

    /** The same {@code dir} side, its head grown into one tree of all that the head's level outranks. */
    TList<T> grow(Dir dir) {
        TList<T> head = this;
        TList<T> waiting = null;
        while (true) {
            if (head.rest != null && Tree.outranks(head.level, dir, head.rest.level)) {
                waiting = new TList<>(head.level, head.tree, waiting);
                head = head.rest;
            } else if (waiting != null) {
                head = new TList<>(waiting.level, Bin.of(waiting.tree, dir, head.level, head.tree), head.rest);
                waiting = waiting.rest;
            } else {
                return head;
            }
        }
    }

    /** One tree of both sides and what is between them: the lower of the two nearest levels goes on first. */
    static <T> Tree<T> append(@Nullable TList<T> left, Tree<T> middle, @Nullable TList<T> right) {
        Tree<T> tree = middle;
        while (left != null || right != null) {
            if (right != null && (left == null || Tree.outranks(left.level, Dir.RIGHT, right.level))) {
                right = right.grow(Dir.RIGHT);
                tree = new Bin<>(tree, right.level, right.tree);
                right = right.rest;
            } else if (left != null) {
                left = left.grow(Dir.LEFT);
                tree = new Bin<>(left.tree, left.level, tree);
                left = left.rest;
            }
        }
        return tree;
    }
}

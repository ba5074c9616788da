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
    final int level;
    final Tree<T> tree;
    final @Nullable TList<T> rest;

    TList(int level, Tree<T> tree, @Nullable TList<T> rest) {
        this.level = level;
        this.tree = tree;
        this.rest = rest;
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

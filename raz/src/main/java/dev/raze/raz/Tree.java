package dev.raze.raz;

import org.jspecify.annotations.Nullable;

/**
 * The paper's {@code tree}: leaves, with a level between each two.
 *
 * <p>Invariants: no level is higher than its parent's, and of equal levels the leftmost is on top, so the leaves and
 * levels alone decide the shape. Only the empty sequence has an empty leaf.
 */
abstract sealed class Tree<T> {
    final long size;

    /** Measures already taken of this subtree. Like a string's hash, racing threads at worst compute one twice. */
    @Nullable
    Memo memo;

    private Tree(long size) {
        this.size = size;
    }

    static final class Leaf<T> extends Tree<T> {
        final Run<T> run;

        Leaf(Run<T> run) {
            super(run.size());
            this.run = run;
        }
    }

    static final class Bin<T> extends Tree<T> {
        final Tree<T> left;
        final int level;
        final Tree<T> right;

        Bin(Tree<T> left, int level, Tree<T> right) {
            super(Math.addExact(left.size, right.size));
            this.left = left;
            this.level = level;
            this.right = right;
        }

        /** A node with {@code far} on the {@code dir} side of {@code near}. */
        static <T> Bin<T> of(Tree<T> near, Dir dir, int level, Tree<T> far) {
            return dir == Dir.LEFT ? new Bin<>(far, level, near) : new Bin<>(near, level, far);
        }

        Tree<T> child(Dir dir) {
            return dir == Dir.LEFT ? left : right;
        }
    }

    /** Whether {@code level} belongs above an {@code other} that lies on its {@code dir} side. */
    static boolean outranks(int level, Dir dir, int other) {
        return dir == Dir.LEFT ? level > other : level >= other;
    }

    /** The leaf at one end. */
    Leaf<T> end(Dir dir) {
        Tree<T> tree = this;
        while (tree instanceof Bin<T> bin) {
            tree = bin.child(dir);
        }
        return (Leaf<T>) tree;
    }
}

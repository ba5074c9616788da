package dev.raze.raz;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node's remembered measures, newest first. Versions share nodes, so an edit leaves one path to measure again. */
record Memo(Object key, Object value, @Nullable Memo older) {
    /** Bounds what a caller who makes a new measure for every call can leave behind. */
    private static final int KEPT = 4;

    /** A bottom-up computation. Unlike a measure, it sees the nodes. */
    interface Fold<T, M> {
        M leaf(Leaf<T> leaf);

        M bin(Bin<T> bin, M left, M right);
    }

    static <T, M> M measure(Tree<T> root, Measure<T, M> measure) {
        M known = recall(root, measure);
        if (known != null) {
            return known;
        }
        return fold(root, measure, new Fold<T, M>() {
            @Override
            public M leaf(Leaf<T> leaf) {
                return measure.ofRun(leaf.run);
            }

            @Override
            public M bin(Bin<T> bin, M left, M right) {
                return measure.combine(left, right);
            }
        });
    }

    /** Folds the nodes that have no value under {@code key} yet. */
    static <T, M> M fold(Tree<T> root, Object key, Fold<T, M> fold) {
        // Levels from a caller can make a tree of any depth, so this keeps its own stack.
        Deque<Pending<T, M>> path = new ArrayDeque<>();
        Tree<T> next = root;
        while (true) {
            M value;
            while ((value = recall(next, key)) == null && next instanceof Bin<T> bin) {
                path.push(new Pending<>(bin, null));
                next = bin.left;
            }
            if (value == null) {
                value = remember(next, key, fold.leaf((Leaf<T>) next));
            }
            Pending<T, M> parent;
            while ((parent = path.poll()) != null && parent.left != null) {
                value = remember(parent.bin, key, fold.bin(parent.bin, parent.left, value));
            }
            if (parent == null) {
                return value;
            }
            path.push(new Pending<>(parent.bin, value));
            next = parent.bin.right;
        }
    }

    private record Pending<T, M>(Bin<T> bin, @Nullable M left) {}

    // A value is only ever stored under the key of the fold that made it, so the caller knows its type.
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <M> @Nullable M recall(Tree<?> tree, Object key) {
        for (Memo memo = tree.memo; memo != null; memo = memo.older) {
            if (memo.key == key) {
                return (M) memo.value;
            }
        }
        return null;
    }

    private static <M> M remember(Tree<?> tree, Object key, M value) {
        tree.memo = new Memo(key, Objects.requireNonNull(value, "a measure gave null"), newest(tree.memo, KEPT - 1));
        return value;
    }

    private static @Nullable Memo newest(@Nullable Memo memo, int count) {
        return memo == null || count == 0 ? null : new Memo(memo.key, memo.value, newest(memo.older, count - 1));
    }
}

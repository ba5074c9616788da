package dev.raze.raz;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A node's remembered measures, newest first. Versions share nodes, so an edit leaves one path to measure again. */
record Memo(Measure<?, ?> measure, Object value, @Nullable Memo older) {
    /** Bounds what a caller who makes a new measure for every call can leave behind. */
    private static final int KEPT = 4;

    static <T, M> M measure(Tree<T> root, Measure<T, M> measure) {
        M value = recall(root, measure);
        if (value != null) {
            return value;
        }
        // Levels from a caller can make a tree of any depth, so this keeps its own stack.
        Deque<Pending<T, M>> path = new ArrayDeque<>();
        Tree<T> next = root;
        while (true) {
            while ((value = recall(next, measure)) == null && next instanceof Bin<T> bin) {
                path.push(new Pending<>(bin, null));
                next = bin.left;
            }
            if (value == null) {
                value = remember(next, measure, measure.ofRun(((Leaf<T>) next).run));
            }
            Pending<T, M> parent;
            while ((parent = path.poll()) != null && parent.left != null) {
                value = remember(parent.bin, measure, measure.combine(parent.left, value));
            }
            if (parent == null) {
                return value;
            }
            path.push(new Pending<>(parent.bin, value));
            next = parent.bin.right;
        }
    }

    private record Pending<T, M>(Bin<T> bin, @Nullable M left) {}

    @SuppressWarnings("unchecked") // A value is only ever stored with the measure that made it.
    private static <T, M> @Nullable M recall(Tree<T> tree, Measure<T, M> measure) {
        for (Memo memo = tree.memo; memo != null; memo = memo.older) {
            if (memo.measure == measure) {
                return (M) memo.value;
            }
        }
        return null;
    }

    private static <T, M> M remember(Tree<T> tree, Measure<T, M> measure, M value) {
        tree.memo = new Memo(measure, value, newest(tree.memo, KEPT - 1));
        return value;
    }

    private static @Nullable Memo newest(@Nullable Memo memo, int count) {
        return memo == null || count == 0 ? null : new Memo(memo.measure, memo.value, newest(memo.older, count - 1));
    }
}

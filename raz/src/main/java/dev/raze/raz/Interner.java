package dev.raze.raz;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Hash-consing: among the sequences that pass through one interner, equal trees are one object, and so are equal
 * subtrees. Trees are equal if their packings, leaves and levels are. It is safe to share between threads, and keeps
 * every tree that it has seen for as long as it is itself kept.
 *
 * @param <T> the type of the elements
 */
public final class Interner<T> {
    /** Marks the nodes already seen. It is not the interner, so that they do not keep its tables alive. */
    private final Object mark = new Object();

    private final Map<Record, Tree<T>> nodes = new ConcurrentHashMap<>();
    private final Map<Tree<T>, Raz<T>> sequences = new ConcurrentHashMap<>();

    private record LeafKey<T>(Packing<T> packing, List<T> elements) {}

    private record BinKey<T>(Tree<T> left, int level, Tree<T> right) {}

    /** Makes an interner that has seen nothing. */
    public Interner() {}

    /**
     * {@return the one sequence with this tree} O(n) the first time, then O(log n) for each edit since. It has the
     * source of levels of the first that was seen.
     *
     * @param raz a sequence whose elements have a stable {@code equals} and {@code hashCode}
     */
    public Raz<T> intern(Raz<T> raz) {
        Form<T> form = raz.form();
        Tree<T> root = Memo.fold(raz.tree, mark, new Memo.Fold<T, Tree<T>>() {
            @Override
            public Tree<T> leaf(Leaf<T> leaf) {
                return nodes.computeIfAbsent(
                        new LeafKey<>(form.packing(), new Raz<>(form, leaf).asList()), key -> leaf);
            }

            @Override
            public Tree<T> bin(Bin<T> bin, Tree<T> left, Tree<T> right) {
                return nodes.computeIfAbsent(
                        new BinKey<>(left, bin.level, right),
                        key -> left == bin.left && right == bin.right ? bin : new Bin<>(left, bin.level, right));
            }
        });
        return sequences.computeIfAbsent(root, key -> new Raz<>(form, root));
    }
}

package dev.raze.raz;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Walks the leaves of a tree one way, in O(1) amortized a step. */
final class Runs<T> implements Iterator<Run<T>> {
    private final Deque<Tree<T>> ahead = new ArrayDeque<>();
    private final Dir dir;

    Runs(Tree<T> tree, Dir dir) {
        this.dir = dir;
        if (tree.size > 0) {
            ahead.push(tree);
        }
    }

    @Override
    public boolean hasNext() {
        return !ahead.isEmpty();
    }

    @Override
    public Run<T> next() {
        if (ahead.isEmpty()) {
            throw new NoSuchElementException();
        }
        Tree<T> tree = ahead.pop();
        while (tree instanceof Bin<T> bin) {
            ahead.push(bin.child(dir));
            tree = bin.child(dir.opposite());
        }
        return ((Leaf<T>) tree).run;
    }
}

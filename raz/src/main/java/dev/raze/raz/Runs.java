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

    /** How many elements of the first leaf lie behind the starting position. */
    final int behind;

    Runs(Tree<T> tree, long position, Dir dir) {
        this.dir = dir;
        long skipped = dir == Dir.LEFT ? tree.size - position : position;
        while (tree instanceof Bin<T> bin) {
            tree = bin.child(dir.opposite());
            if (skipped < tree.size) {
                ahead.push(bin.child(dir));
            } else {
                skipped -= tree.size;
                tree = bin.child(dir);
            }
        }
        if (skipped < tree.size) {
            ahead.push(tree);
        }
        behind = (int) skipped;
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

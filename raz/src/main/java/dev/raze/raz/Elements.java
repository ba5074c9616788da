package dev.raze.raz;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks the elements of a tree one way from a position, and allocates nothing for a step. */
final class Elements<T> implements Iterator<T> {
    private final Runs<T> runs;
    private final int step;
    private @Nullable Run<T> run;
    private int index;
    private int leftInRun;

    Elements(Tree<T> tree, long position, Dir dir) {
        runs = new Runs<>(tree, position, dir);
        step = dir == Dir.LEFT ? -1 : 1;
        if (runs.hasNext()) {
            enter(runs.next());
            skip(runs.behind);
        }
    }

    @Override
    public boolean hasNext() {
        return leftInRun > 0 || runs.hasNext();
    }

    @Override
    public T next() {
        T element = current().get(index);
        skip(1);
        return element;
    }

    /** Walks in step with another for as long as they agree, up to a limit that both can reach; gives the count. */
    long skipEqual(Elements<?> other, long limit, int capacity) {
        long count = 0;
        while (count < limit) {
            boolean shared = current() == other.current() && index == other.index;
            int stretch = (int) Math.min(limit - count, Math.min(leftInRun, other.leftInRun));
            if (shared || (stretch > capacity && window(stretch).equals(other.window(stretch)))) {
                skip(stretch);
                other.skip(stretch);
            } else {
                for (int i = 0; i < stretch; i++) {
                    if (!next().equals(other.next())) {
                        return count + i;
                    }
                }
            }
            count += stretch;
        }
        return count;
    }

    private Run<T> window(int size) {
        int from = step > 0 ? index : index + 1 - size;
        return current().slice(from, from + size);
    }

    /** The run with the next element; throws {@link NoSuchElementException} at the end. */
    private Run<T> current() {
        if (leftInRun == 0) {
            enter(runs.next());
        }
        return Objects.requireNonNull(run);
    }

    private void enter(Run<T> next) {
        run = next;
        leftInRun = next.size();
        index = step > 0 ? 0 : leftInRun - 1;
    }

    private void skip(int count) {
        index += step * count;
        leftInRun -= count;
    }
}

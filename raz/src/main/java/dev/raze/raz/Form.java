package dev.raze.raz;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Makes sequences with a chosen packing and source of levels. Every version derived from one keeps its form.
 *
 * @param <T> the type of the elements
 * @param packing how leaves hold elements
 * @param levels where the levels between leaves come from
 */
public record Form<T>(Packing<T> packing, Levels levels) {
    private static final int STANDARD_CAPACITY = 128;

    /**
     * Makes a form.
     *
     * @param packing one with a capacity of at least 1
     * @param levels not null
     */
    public Form {
        Objects.requireNonNull(levels);
        if (packing.capacity() < 1) {
            throw new IllegalArgumentException("a leaf must hold at least 1 element, not " + packing.capacity());
        }
    }

    /**
     * {@return the form of {@link Raz#of}: array leaves and geometric levels}
     *
     * @param <T> the type of the elements
     */
    public static <T> Form<T> standard() {
        return new Form<>(Packing.arrays(STANDARD_CAPACITY), Levels.geometric());
    }

    /** {@return the empty sequence} O(1). */
    public Raz<T> empty() {
        return new Raz<>(this, new Tree.Leaf<>(packing.pack(List.of())));
    }

    /**
     * {@return a perfectly balanced sequence of these elements} O(n).
     *
     * @param elements none of them null
     */
    public Raz<T> from(Iterable<? extends T> elements) {
        List<Run<T>> runs = new ArrayList<>();
        List<T> pending = new ArrayList<>();
        for (T element : elements) {
            pending.add(Objects.requireNonNull(element));
            if (pending.size() == packing.capacity()) {
                runs.add(packing.pack(pending));
                pending.clear();
            }
        }
        if (!pending.isEmpty()) {
            runs.add(packing.pack(pending));
        }
        return fromRuns(runs);
    }

    /**
     * {@return a perfectly balanced sequence with these leaves} O(1) for each run; no element is looked at.
     *
     * @param runs none of them empty; they may be larger than the capacity
     */
    public Raz<T> fromRuns(List<? extends Run<T>> runs) {
        return runs.isEmpty() ? empty() : new Raz<>(this, balanced(List.copyOf(runs), 0, runs.size()));
    }

    private Tree<T> balanced(List<Run<T>> runs, int from, int to) {
        if (to - from == 1) {
            if (runs.get(from).size() == 0) {
                throw new IllegalArgumentException("run " + from + " is empty");
            }
            return new Tree.Leaf<>(runs.get(from));
        }
        int middle = (from + to + 1) >>> 1;
        // The height that geometric levels would be expected to reach here, so later edits blend in.
        int height = 31 - Integer.numberOfLeadingZeros(to - from - 1);
        int level = Geometric.level(height, levels.next());
        return new Tree.Bin<>(balanced(runs, from, middle), level, balanced(runs, middle, to));
    }
}

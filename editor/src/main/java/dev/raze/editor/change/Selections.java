package dev.raze.editor.change;

import dev.raze.editor.base.BinarySearch;
import dev.raze.editor.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** One or more selections, in order and not overlapping. The primary one is the one that the view follows. */
public final class Selections {
    public static final Selections START = at(0);

    private static final long NO_MATCH = -1;

    private final List<Selection> all;
    private final int primary;
    private final boolean found;

    /** Where the last match began, if there has been nothing but edits since. */
    private final long matchStart;

    private Selections(List<Selection> all, int primary) {
        this(all, primary, false, NO_MATCH);
    }

    private Selections(List<Selection> all, int primary, boolean found, long matchStart) {
        this.all = all;
        this.primary = primary;
        this.found = found;
        this.matchStart = matchStart;
    }

    public static Selections at(long offset) {
        return of(Selection.at(offset));
    }

    public static Selections of(Selection only) {
        return new Selections(List.of(only), 0);
    }

    /** A selection that a search has just made. Even if it is empty, the next search goes past it. */
    public static Selections found(Selection match) {
        return new Selections(List.of(match), 0, true, match.from());
    }

    /** Sorts them, and merges those that overlap. Two ranges may touch, but a bare cursor joins what it touches. */
    public static Selections of(List<Selection> selections, int primary) {
        Selection chosen = selections.get(primary);
        if (selections.size() == 1) {
            return of(chosen);
        }
        List<Selection> sorted = new ArrayList<>(selections);
        sorted.sort(Comparator.comparingLong(Selection::from).thenComparingLong(Selection::to));
        List<Selection> merged = new ArrayList<>();
        int mergedPrimary = 0;
        for (Selection next : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && touch(merged.get(last), next)) {
                merged.set(last, union(merged.get(last), next));
            } else {
                merged.add(next);
            }
            if (next.anchor() == chosen.anchor() && next.head() == chosen.head()) {
                mergedPrimary = merged.size() - 1;
            }
        }
        return new Selections(List.copyOf(merged), mergedPrimary);
    }

    public List<Selection> all() {
        return all;
    }

    public int size() {
        return all.size();
    }

    public Selection primary() {
        return all.get(primary);
    }

    public int primaryIndex() {
        return primary;
    }

    /** Whether the primary one is a match, or ends what was just typed in place of one. */
    public boolean areFound() {
        return found;
    }

    /** These selections as the outcome of an edit that was made at earlier ones. */
    Selections following(Selections earlier) {
        long start = earlier.matchStart;
        return start == NO_MATCH ? this : new Selections(all, primary, primary().to() > start, start);
    }

    /** Whether any text is selected. */
    public boolean hasText() {
        for (Selection selection : all) {
            if (!selection.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** These and one more, which becomes the primary. */
    public Selections plus(Selection added) {
        List<Selection> more = new ArrayList<>(all);
        more.add(added);
        return of(more, all.size());
    }

    /** Changes each selection, first to last. */
    public Selections each(UnaryOperator<Selection> change) {
        List<Selection> changed = new ArrayList<>(all.size());
        for (Selection selection : all) {
            changed.add(change.apply(selection));
        }
        return of(changed, primary);
    }

    public Selections map(Delta delta) {
        return delta.isEmpty() ? this : each(selection -> selection.map(delta));
    }

    /** These selections, made for another text, with each end at the nearest boundary that this one has. */
    public Selections within(Text text) {
        return each(selection -> new Selection(
                text.at(Math.min(selection.anchor(), text.length())).snapped().offset(),
                text.at(Math.min(selection.head(), text.length())).snapped().offset(),
                selection.goal()));
    }

    /** The index of the first selection that ends at or after an offset, or the size. O(log n). */
    public int firstReaching(long offset) {
        return BinarySearch.first(all.size(), index -> all.get(index).to() >= offset);
    }

    /** The first start or end of a selection at or after an offset, or {@code Long.MAX_VALUE}. O(log n). */
    long nextBoundary(long offset) {
        int index = firstReaching(offset);
        if (index == all.size()) {
            return Long.MAX_VALUE;
        }
        Selection next = all.get(index);
        return next.from() >= offset ? next.from() : next.to();
    }

    @Override
    public String toString() {
        return all.toString();
    }

    private static boolean touch(Selection first, Selection second) {
        return second.from() < first.to() || (second.from() == first.to() && (first.isEmpty() || second.isEmpty()));
    }

    private static Selection union(Selection first, Selection second) {
        if (first.isEmpty() || second.isEmpty()) {
            return second.isEmpty() ? first : second;
        }
        long to = Math.max(first.to(), second.to());
        return first.anchor() <= first.head() ? Selection.of(first.from(), to) : Selection.of(to, first.from());
    }
}

package dev.raze.editor.engine.change;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Selections in plain arrays. As objects, a great many would take longer to collect than to edit at. */
public final class SelectionList extends AbstractList<Selection> implements RandomAccess {
    /** Each anchor, and then its head. */
    private final long[] ends;

    /** Null while none has a goal. */
    private long @Nullable [] goals;

    private int size;
    private boolean hasText;
    private boolean areApart = true;

    /** The list never grows past its capacity. */
    public SelectionList(int capacity) {
        ends = new long[2 * capacity];
    }

    /** The list itself if it is one of these and full, since it can then no longer change. */
    static SelectionList copyOf(List<Selection> selections) {
        if (selections instanceof SelectionList list && 2 * list.size == list.ends.length) {
            return list;
        }
        SelectionList copy = new SelectionList(selections.size());
        for (Selection selection : selections) {
            copy.add(selection);
        }
        return copy;
    }

    @Override
    public boolean add(Selection selection) {
        if (size > 0 && areApart) {
            long lastEnd = to(size - 1);
            boolean lastIsEmpty = ends[2 * size - 2] == ends[2 * size - 1];
            areApart =
                    selection.from() > lastEnd || (selection.from() == lastEnd && !lastIsEmpty && !selection.isEmpty());
        }
        if (goals == null && selection.goal() != Selection.NO_GOAL) {
            goals = new long[ends.length / 2];
            Arrays.fill(goals, Selection.NO_GOAL);
        }
        if (goals != null) {
            goals[size] = selection.goal();
        }
        hasText |= !selection.isEmpty();
        ends[2 * size] = selection.anchor();
        ends[2 * size++ + 1] = selection.head();
        return true;
    }

    @Override
    public Selection get(int index) {
        Objects.checkIndex(index, size);
        return new Selection(ends[2 * index], ends[2 * index + 1], goals == null ? Selection.NO_GOAL : goals[index]);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return (other instanceof SelectionList list && ends.length == list.ends.length)
                ? size == list.size && Arrays.equals(ends, list.ends) && Arrays.equals(goals, list.goals)
                : super.equals(other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }

    boolean hasText() {
        return hasText;
    }

    /** Whether they are in order, and no two would merge. */
    boolean areApart() {
        return areApart;
    }

    long to(int index) {
        return Math.max(ends[2 * index], ends[2 * index + 1]);
    }
}

package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.BinarySearch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The items of a list, the one that is chosen, and the rows that are in view. Its owner draws it, at any height. An item
 * takes one row, unless a subclass overrides {@link #firstRow}.
 */
public class SelectableList<T> {
    private static final int TALLEST = 10;

    private List<T> items = List.of();
    private int index;
    private long top;

    /** Nothing scrolls until {@link #fit} has given the real height. */
    private int height = Integer.MAX_VALUE;

    /** The usual height of a list below the panes. */
    public static int heightOn(Rect screen) {
        return Math.max(1, Math.min(TALLEST, screen.height() / 2 - 2));
    }

    /** How many items a key moves down a list; 0 if it is not such a key. */
    public static int stepOf(Key key) {
        return switch (key.name()) {
            case "up", "shift-tab" -> -1;
            case "down", "tab" -> 1;
            case "pgup" -> -TALLEST;
            case "pgdn" -> TALLEST;
            default -> 0;
        };
    }

    /** The list is not copied, and may grow. */
    public final void show(List<T> newItems, int newIndex) {
        items = newItems;
        choose(newIndex);
    }

    public final List<T> items() {
        return items;
    }

    /** Null if there are no items. */
    public final @Nullable T chosen() {
        return items.isEmpty() ? null : items.get(index);
    }

    public final int index() {
        return index;
    }

    public final long top() {
        return top;
    }

    public final int height() {
        return height;
    }

    /** Chooses the item nearest to an index, and scrolls to show all of it, or its start if it is too tall. */
    public final void choose(int wanted) {
        index = Math.max(0, Math.min(items.size() - 1, wanted));
        top = topFor(height);
    }

    public final void move(int steps) {
        choose(index + steps);
    }

    /** Moves the choice by an arrow, a page key, Tab, Home or End, and says whether the key was one of those. */
    public final boolean press(Key key) {
        int steps = key.name().equals("home") ? -items.size() : key.name().equals("end") ? items.size() : stepOf(key);
        move(steps);
        return steps != 0;
    }

    /** Chooses the item in a row of the view, and says whether there is one. */
    public final boolean chooseShown(int row) {
        boolean exists = row >= 0 && row < height && top + row < firstRow(items.size());
        if (exists) {
            choose(itemAt(top + row));
        }
        return exists;
    }

    /** Scrolls the view, and takes the choice along if it would leave it. Says whether the view moved. */
    public final boolean scroll(long rows) {
        long target = Math.max(0, Math.min(firstRow(items.size()) - height, top + rows));
        if (target == top) {
            return false;
        }
        top = target;
        // In a view of one row, the margin reaches past the last item.
        int first = Math.min(itemAt(top + margin()), Math.max(0, items.size() - 1));
        index = Math.max(first, Math.min(index, itemAt(top + height - 1 - margin())));
        return true;
    }

    public final void fit(int rows) {
        if (rows != height) {
            height = rows;
            choose(index);
        }
    }

    /**
     * The view of a list of one-row items. It is padded to {@code count} rows, so that the screen keeps still.
     *
     * @param draw gets an item, and whether it is the chosen one
     */
    public final List<StyledRow> rows(int count, BiFunction<T, Boolean, StyledRow> draw) {
        int first = (int) topFor(count);
        List<StyledRow> rows = new ArrayList<>();
        for (int i = first; i < first + count; i++) {
            rows.add(i < items.size() ? draw.apply(items.get(i), i == index) : StyledRow.Choice.plain(""));
        }
        return rows;
    }

    /** The row at which an item starts. For the index after the last, it is the number of rows. */
    protected long firstRow(int item) {
        return item;
    }

    /** How many rows at each edge of the view the choice keeps clear of. */
    protected int margin() {
        return 0;
    }

    private int itemAt(long row) {
        return BinarySearch.first(items.size(), item -> firstRow(item + 1) > row);
    }

    private long topFor(int rows) {
        if (items.isEmpty()) {
            return 0;
        }
        long filled = Math.min(top, firstRow(items.size()) - rows);
        return Math.max(0, Math.min(firstRow(index) - margin(), Math.max(filled, firstRow(index + 1) - rows)));
    }
}

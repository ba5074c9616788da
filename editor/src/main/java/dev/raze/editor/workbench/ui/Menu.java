package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.StyledRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Which row of a list is chosen, and which rows are in view. */
public final class Menu {
    private static final int TALLEST = 10;

    private int size;
    private int chosen;
    private int top;
    private int shown;

    public static int heightOn(Rect screen) {
        return Math.max(1, Math.min(TALLEST, screen.height() / 2 - 2));
    }

    public void reset(int newSize, int newChosen) {
        size = newSize;
        choose(newChosen);
    }

    public int chosen() {
        return chosen;
    }

    public void choose(int row) {
        chosen = Math.max(0, Math.min(size - 1, row));
    }

    /** Chooses a row of those in view, if there is one. */
    public boolean chooseShown(int row) {
        boolean exists = row >= 0 && row < shown && top + row < size;
        choose(exists ? top + row : chosen);
        return exists;
    }

    /** How many rows a key moves down a list; 0 if it is not such a key. */
    public static int stepOf(Key key) {
        return switch (key.name()) {
            case "up", "shift-tab" -> -1;
            case "down", "tab" -> 1;
            case "pgup" -> -TALLEST;
            case "pgdn" -> TALLEST;
            default -> 0;
        };
    }

    public void move(int rows) {
        choose(chosen + rows);
    }

    /** Scrolls the rows in view, and takes the chosen row along if it would leave them. */
    public void scroll(int rows) {
        top = Math.max(0, Math.min(size - shown, top + rows));
        choose(Math.max(top, Math.min(top + shown - 1, chosen)));
    }

    /** Scrolls so that the chosen row is among the {@code height} in view. */
    public void fit(int height) {
        top = topFor(height);
        shown = height;
    }

    /** The rows in view, scrolled to the chosen one. There are always {@code height}, so that the screen keeps still. */
    public List<StyledRow> rows(int height, IntFunction<StyledRow> row) {
        int first = topFor(height);
        List<StyledRow> rows = new ArrayList<>();
        for (int i = first; i < first + height; i++) {
            rows.add(i < size ? row.apply(i) : StyledRow.Choice.plain(""));
        }
        return rows;
    }

    private int topFor(int height) {
        return Math.max(Math.max(0, chosen - height + 1), Math.min(top, Math.min(chosen, size - height)));
    }
}

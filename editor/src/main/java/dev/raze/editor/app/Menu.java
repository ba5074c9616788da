package dev.raze.editor.app;

import dev.raze.editor.terminal.Key;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Which row of a list is chosen, and which rows are in view. */
final class Menu {
    private static final int TALLEST = 10;

    private int size;
    private int chosen;
    private int top;

    static int heightOn(Rect screen) {
        return Math.max(1, Math.min(TALLEST, screen.height() / 2 - 2));
    }

    void reset(int newSize, int newChosen) {
        size = newSize;
        choose(newChosen);
    }

    int chosen() {
        return chosen;
    }

    void choose(int row) {
        chosen = Math.max(0, Math.min(size - 1, row));
    }

    /** Chooses a row of those in view, if there is one. */
    boolean chooseShown(int row) {
        boolean exists = row >= 0 && top + row < size;
        choose(exists ? top + row : chosen);
        return exists;
    }

    /** How many rows a key moves down a list; 0 if it is not such a key. */
    static int stepOf(Key key) {
        return switch (key.name()) {
            case "up", "shift-tab" -> -1;
            case "down", "tab" -> 1;
            case "pgup" -> -TALLEST;
            case "pgdn" -> TALLEST;
            default -> 0;
        };
    }

    void move(int rows) {
        choose(chosen + rows);
    }

    /** The rows in view, scrolled to the chosen one. There are always so many, so that the screen keeps still. */
    List<Footer> rows(int height, IntFunction<Footer> row) {
        top = Math.max(Math.max(0, chosen - height + 1), Math.min(top, Math.min(chosen, size - height)));
        List<Footer> rows = new ArrayList<>();
        for (int i = top; i < top + height; i++) {
            rows.add(i < size ? row.apply(i) : Footer.Choice.plain(""));
        }
        return rows;
    }
}

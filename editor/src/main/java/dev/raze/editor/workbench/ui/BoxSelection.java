package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.Layout;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import java.util.ArrayList;
import java.util.List;

/**
 * A rectangle of cells that is being selected.
 *
 * @param offset a place in the row of its fixed corner
 * @param column that corner's, which may lie beyond the row's text
 */
record BoxSelection(long offset, long column) {
    private static final int MOST_ROWS = 10_000;

    /** A selection in each row as far as another corner. Rows that end before the box are left out, unless all do. */
    Selections to(long otherOffset, long otherColumn, Layout layout) {
        long last = layout.offsetBeside(otherOffset, 0);
        long row = layout.offsetBeside(offset, 0);
        int step = Long.signum(last - row);
        List<Selection> all = new ArrayList<>();
        while (true) {
            all.add(Selection.of(layout.offsetBeside(row, column), layout.offsetBeside(row, otherColumn)));
            if ((last - row) * step <= 0 || all.size() == MOST_ROWS) {
                break;
            }
            row = layout.offsetBelow(row, step, 0);
        }
        List<Selection> reached = all.stream().filter(one -> !one.isEmpty()).toList();
        List<Selection> kept = reached.isEmpty() ? all : reached;
        return Selections.of(kept, kept.size() - 1);
    }
}

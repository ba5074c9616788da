package dev.raze.editor.features.filter;

import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;

/** Brings the selections that a command has left in hidden lines back to shown ones. */
final class ShownSelections {
    private ShownSelections() {}

    /**
     * Drops the ranges that are wholly hidden, unless all are. Moves each bare cursor, and the end of the primary
     * selection, so that extending it goes on from a shown line.
     *
     * @param steps whether the cursors came by steps, which go on to the nearest shown character and not line
     */
    static State settle(State state, FilteredText shown, Dir dir, boolean steps) {
        Selections selections = withoutHidden(state.selections(), shown);
        Selections moved = selections.each(selection -> {
            boolean leads = selection.isEmpty() || steps || selection.equals(selections.primary());
            if (!leads || shown.showsLineAt(selection.head())) {
                return selection;
            }
            long head = selection.isEmpty() && !steps
                    ? shown.nearestTo(shown.lineOf(selection.head()), dir)
                    : stepOver(selection, state.text().at(selection.head()), shown, steps ? dir : Dir.RIGHT);
            return Selection.of(selection.isEmpty() ? head : selection.anchor(), head);
        });
        return moved.all().equals(state.selections().all()) ? state : state.select(moved);
    }

    private static long stepOver(Selection selection, Text head, ShownLines shown, Dir dir) {
        long found = dir == Dir.RIGHT ? shown.offsetAtOrAfter(head) : shown.offsetAtOrBefore(head);
        if (found == ShownLines.NONE && (selection.isEmpty() || dir == Dir.LEFT)) {
            found = dir == Dir.RIGHT ? shown.offsetAtOrBefore(head) : shown.offsetAtOrAfter(head);
        }
        return found == ShownLines.NONE ? head.offset() : found;
    }

    private static Selections withoutHidden(Selections selections, FilteredText shown) {
        if (selections.size() == 1 || !selections.hasText()) {
            return selections;
        }
        List<Selection> kept = new ArrayList<>();
        int primary = 0;
        for (Selection selection : selections.all()) {
            if (selection.isEmpty() || shown.showsPartOf(selection)) {
                primary = selection.from() <= selections.primary().from() ? kept.size() : primary;
                kept.add(selection);
            }
        }
        return kept.isEmpty() || kept.size() == selections.size() ? selections : Selections.of(kept, primary);
    }
}

package dev.raze.editor.script;

import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.State;
import java.util.List;

/** What a command works on: the selected text, or the whole text if none is selected. */
final class Scope {
    private Scope() {}

    static List<Selection> of(State state) {
        if (!state.selections().hasText()) {
            return List.of(Selection.of(0, state.text().length()));
        }
        return state.selections().all().stream().filter(one -> !one.isEmpty()).toList();
    }

    /** The selections around what became of their text, so that the next command has the same scope. */
    static Selections after(Selections selections, Delta delta) {
        return delta.isEmpty() ? selections : selections.each(selection -> around(selection, delta));
    }

    private static Selection around(Selection selection, Delta delta) {
        long from = delta.mapBefore(selection.from());
        long to = selection.isEmpty() ? from : delta.mapAfter(selection.to());
        return selection.anchor() <= selection.head() ? Selection.of(from, to) : Selection.of(to, from);
    }
}

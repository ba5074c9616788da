package dev.raze.editor.command;

import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Change;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * What an edit does for one selection: it puts a text in place of a range.
 *
 * @param after the selection afterwards, counted from the start of the new text
 */
public record Splice(long from, long to, Text inserted, Selection after) {
    /** Leaves the cursor after the new text. */
    static Splice of(long from, long to, Text inserted) {
        return new Splice(from, to, inserted, Selection.at(inserted.length()));
    }

    public static Splice over(Selection selection, Text inserted) {
        return of(selection.from(), selection.to(), inserted);
    }

    public static Splice removing(long oneEnd, long otherEnd) {
        return of(Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd), Text.EMPTY);
    }

    /** Makes one change of a splice for each selection. Where two overlap, the later one gives way. */
    public static State each(State state, Context context, Plan plan) {

        return each(state, context.progress(), plan);
    }

    public static State each(State state, Progress progress, Plan plan) {

        if (state.selections().kind() == Selections.Kind.NOWHERE) {
            return state;
        }
        TextCursor textCursor = new TextCursor(state, progress);
        Change.Builder change = Change.on(state.text());
        List<Selection> selections = state.selections().all();
        List<Selection> after = new ArrayList<>(selections.size());
        long done = 0;
        for (Selection selection : selections) {
            textCursor.tick(selection.from());
            Splice splice = plan.splice(textCursor, selection, after.size());
            long from = Math.max(done, splice.from);
            long start = change.shifted(from);
            done = Math.max(from, splice.to);
            change.replace(from, done, splice.inserted);
            after.add(Selection.of(start + splice.after.anchor(), start + splice.after.head()));
        }
        return state.apply(
                change.build(), Selections.of(after, state.selections().primaryIndex()));
    }

    public interface Plan {
        /** The splice for the selection with this index. */
        Splice splice(TextCursor textCursor, Selection selection, int index);
    }
}

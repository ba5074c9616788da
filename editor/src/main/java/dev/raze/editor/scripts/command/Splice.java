package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.SelectionList;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import java.util.List;

/**
 * What an edit does for one selection: it puts a text in place of a range.
 *
 * @param after the selection afterwards, counted from the start of the new text
 */
public record Splice(long from, long to, Text inserted, Selection after) {
    private static final int MANY = 256;
    private static final int CLOSE_BYTES = 256;

    /** Each edit of the tree retains kilobytes, so this many splices are streamed even when they are far apart. */
    private static final int GREAT_MANY = 16 * 1024;

    private static final int NEAR_BYTES = 8 * 1024;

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

        if (state.selections().size() == 1) {
            return plan.splice(textCursor, state.selections().primary(), 0).applyTo(state);
        }
        List<Selection> selections = state.selections().all();
        List<Selection> after = new SelectionList(selections.size());
        Change.Builder spliced = Change.on(state.text());
        SlidingReader reader = new SlidingReader(state.text());
        EditBatcher streamed =
                areDense(selections) ? new EditBatcher(reader, state.selections(), reader.length, 1) : null;
        long done = 0;
        long shift = 0;
        for (Selection selection : selections) {
            textCursor.tick(selection.from());
            Splice splice = plan.splice(textCursor, selection, after.size());
            long from = Math.max(done, splice.from);
            if (streamed != null) {
                reader.readAhead(done, from);
            }
            done = Math.max(from, splice.to);
            if (streamed == null) {
                spliced.replace(from, done, splice.inserted);
            } else if (from < done || splice.inserted.length() > 0) {
                streamed.replace(from, done).append(splice.inserted, 0, splice.inserted.length());
            }
            after.add(Selection.of(from + shift + splice.after.anchor(), from + shift + splice.after.head()));
            shift += splice.inserted.length() - (done - from);
        }
        return state.apply(
                streamed == null ? spliced.build() : streamed.build(),
                Selections.of(after, state.selections().primaryIndex()));
    }

    private State applyTo(State state) {
        Delta delta = Delta.of(from, to, inserted.length());
        Text text = state.text();
        return state.apply(
                new Change(text, delta.isEmpty() ? text : text.replace(from, to, inserted), delta),
                Selections.of(Selection.of(from + after.anchor(), from + after.head())));
    }

    /** Whether copying the text between them costs less time and memory than an edit of the tree at each. */
    private static boolean areDense(List<Selection> selections) {
        int count = selections.size();
        return count >= MANY
                && selections.get(count - 1).to() - selections.get(0).from()
                        < (long) count * (count < GREAT_MANY ? CLOSE_BYTES : NEAR_BYTES);
    }

    public interface Plan {
        /** The splice for the selection with this index. */
        Splice splice(TextCursor textCursor, Selection selection, int index);
    }
}

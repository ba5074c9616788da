package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import java.util.function.Consumer;

/** A command's small edits to any number of lines: it visits the lines, batches the edits and maps the selections. */
public final class LineEdits {
    public final TextCursor textCursor;
    public final SlidingReader reader;

    private final State state;
    private final EditBatcher batcher;

    public LineEdits(State state, Context context) {
        this.state = state;
        textCursor = new TextCursor(state, context);
        reader = new SlidingReader(state.text());
        batcher = new EditBatcher(reader, state.selections());
        if (state.wholeScope() != null) {
            // Merging two edits into one part would include the hidden lines between them.
            batcher.keepApart();
        }
    }

    /** Visits each line of a span, with the cursor at its start. */
    public void eachLine(LineSpan span, Consumer<Text> visit) {
        for (long number = span.first(); number <= span.last(); number++) {
            visit.accept(textCursor.toLine(number));
        }
    }

    /** Edits must come in order. */
    public void replace(long from, long to, String inserted) {
        batcher.replace(from, to, inserted);
    }

    public Change change() {
        return batcher.build();
    }

    /** A bare cursor stays with the text after it, and a selection that starts in column 1 still does. */
    public State apply() {
        Change made = change();
        Delta delta = made.delta();
        Selections after = state.selections()
                .each(selection -> selection.isEmpty()
                        ? Selection.at(delta.mapAfter(selection.head()))
                        : Selection.of(delta.mapBefore(selection.anchor()), delta.mapBefore(selection.head())));
        return state.apply(made, after.keepingScopeOf(state.selections()));
    }
}

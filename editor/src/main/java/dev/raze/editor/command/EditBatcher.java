package dev.raze.editor.command;

import dev.raze.editor.change.Change;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.text.Text;
import dev.raze.editor.text.TextBuilder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gathers small edits to any number of lines into one change. The first ones go through the zipper. After that, all
 * that lie between two ends of selections stream into a single part, which keeps the change and the text compact.
 */
public final class EditBatcher {
    private static final int SEPARATE_PARTS = 512;

    public final TextCursor walk;
    public final ByteReader window;

    private final State state;
    private final Change.Builder change;
    private long parts;

    private @Nullable TextBuilder stream;
    private long streamFrom;
    private long streamTo;

    /** The end of a selection, which the stream must stay short of. */
    private long streamLimit;

    public EditBatcher(State state, Context context) {
        this.state = state;
        walk = new TextCursor(state, context);
        window = new ByteReader(state.text());
        change = Change.on(state.text());
    }

    /** Visits each line of a span, with the cursor at its start. */
    public void eachLine(LineSpan span, Consumer<Text> visit) {
        for (long number = span.first(); number <= span.last(); number++) {
            visit.accept(walk.toLine(number));
        }
    }

    /** Edits must come in order. */
    public void replace(long from, long to, String inserted) {
        if (from == to && inserted.isEmpty()) {
            return;
        }
        if (stream != null && to < streamLimit) {
            window.copy(streamTo, from, stream);
            stream.append(inserted);
            streamTo = to;
            return;
        }
        endStream();
        streamLimit = selectionEndFrom(from);
        if (++parts > SEPARATE_PARTS && to < streamLimit) {
            stream = new TextBuilder().append(inserted);
            streamFrom = from;
            streamTo = to;
        } else {
            change.replace(from, to, Text.of(inserted));
        }
    }

    public Change change() {
        endStream();
        return change.build();
    }

    /** A bare cursor stays with the text after it, and a selection that starts in column 1 still does. */
    public State apply() {
        Change made = change();
        Delta delta = made.delta();
        Selections after = state.selections()
                .each(selection -> selection.isEmpty()
                        ? Selection.at(delta.mapAfter(selection.head()))
                        : Selection.of(delta.mapBefore(selection.anchor()), delta.mapBefore(selection.head())));
        return state.apply(made, after);
    }

    private void endStream() {
        if (stream != null) {
            change.replace(streamFrom, streamTo, stream.build());
            stream = null;
        }
    }

    private long selectionEndFrom(long offset) {
        int index = state.selections().firstReaching(offset);
        if (index == state.selections().size()) {
            return Long.MAX_VALUE;
        }
        Selection next = state.selections().all().get(index);
        return next.from() >= offset ? next.from() : next.to();
    }
}

package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.IndentLevel;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.scripts.command.State;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state while one key works on it, in several small edits. */
public final class KeyEdit {
    AddedText added;

    private final Progress progress;
    private State state;
    private @Nullable Syntax syntax;

    public KeyEdit(State state, AddedText added, Progress progress) {
        this.progress = progress;
        this.state = state;
        this.added = added;
    }

    public State state() {
        return state;
    }

    public AddedText added() {
        return added;
    }

    /** Lets the user type over the closers that an edit has put after the cursors. */
    public void adoptClosers(Delta delta) {
        new Pairs(this).adopt(delta);
    }

    /** Whether each cursor is right after the marker of a list item. */
    public boolean isAfterListMarkers() {
        return allCursors(place -> {
            LineMarker marker = LineMarker.at(place, false, syntax());
            return marker != null
                    && marker.kind() == LineMarker.Kind.LIST
                    && marker.own().equals(place.before())
                    && !marker.own().strip().endsWith(">");
        });
    }

    /** Whether nothing is selected, and each cursor passes a test. */
    boolean allCursors(Predicate<CursorLine> test) {
        for (Selection selection : state.selections().all()) {
            if (!selection.isEmpty() || !test.test(at(selection.head()))) {
                return false;
            }
        }
        return true;
    }

    /** Made only when needed, since most keys do without. */
    Syntax syntax() {
        if (syntax == null) {
            syntax = state.syntax(progress);
        }
        return syntax;
    }

    Indenter indenter() {
        return new Indenter(syntax(), IndentLevel.of(state));
    }

    CursorLine at(long offset) {
        return new CursorLine(state.text().at(offset));
    }

    /** From 0 to 255, or -1 outside the text. */
    int byteAt(long offset) {
        Text text = state.text();
        return offset < 0 || offset >= text.length() ? -1 : text.bytes(offset, offset + 1)[0] & 0xFF;
    }

    /** The offset after the closer of a pair. */
    long closerEnd(AddedText.Pair pair) {
        long last = pair.closer();
        while (pair.isTag() && byteAt(last) >= 0 && byteAt(last) != '>') {
            last++;
        }
        return last + 1;
    }

    /** Makes a splice for each selection. */
    void splice(Function<Selection, Splice> plan) {
        moveTo(Splice.each(state, progress, (textCursor, selection, index) -> plan.apply(selection)));
    }

    /** Replaces a range. A cursor that is in it or at its end comes to lie after the new text. */
    void replace(long from, long to, String inserted) {
        Change change =
                Change.on(state.text()).replace(from, to, Text.of(inserted)).build();
        Selections after = state.selections()
                .each(selection -> selection.isEmpty()
                        ? Selection.at(change.delta().mapAfter(selection.head()))
                        : selection.map(change.delta()));
        moveTo(state.apply(change, after));
    }

    /** Inserts at an offset, and leaves a cursor that is there before the new text. */
    void insertAfterCursor(long offset, String inserted) {
        Change change = Change.on(state.text())
                .replace(offset, offset, Text.of(inserted))
                .build();
        moveTo(state.apply(
                change,
                state.selections().each(cursor -> Selection.at(change.delta().mapBefore(cursor.head())))));
    }

    /** Visits each cursor, from the last to the first, so that the visitor may edit around it. */
    void eachCursor(Consumer<CursorLine> visitor) {
        for (int i = state.selections().size() - 1;
                i >= 0;
                i = Math.min(i, state.selections().size()) - 1) {
            visitor.accept(at(state.selections().all().get(i).head()));
        }
    }

    private void moveTo(State next) {
        if (!added.pairs().isEmpty()) {
            added = added.map(next.document().deltaSince(state.document()), next.selections());
        }
        state = next;
        syntax = null;
    }
}

package dev.raze.editor.change;

import dev.raze.editor.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text with its selections and history. It is immutable, so keeping an old one is how anything rolls back. The text's
 * cursor is always at the head of the primary selection.
 */
public final class Document {
    private final Text text;
    private final Selections selections;
    private final History history;
    private final @Nullable Trail trail;
    private final long time;

    /** Every move of the text, undoing too, newest first. */
    private record Trail(Delta delta, @Nullable Trail older) {}

    private Document(Text text, Selections selections, History history, @Nullable Trail trail, long time) {
        this.text = text.at(selections.primary().head());
        this.selections = selections;
        this.history = history;
        this.trail = trail;
        this.time = time;
    }

    public static Document of(Text text) {
        return of(text, 0);
    }

    /** A document whose first version was made at a time, in milliseconds since 1970. */
    public static Document of(Text text, long time) {
        return new Document(text, Selections.START, History.of(text, time), null, time);
    }

    public Text text() {
        return text;
    }

    public Selections selections() {
        return selections;
    }

    public History history() {
        return history;
    }

    /** Sets the time that new versions get. Commands have no clock; the editor tells them. */
    public Document atTime(long now) {
        return new Document(text, selections, history, trail, now);
    }

    public Document select(Selections chosen) {
        return new Document(text, chosen, history, trail, time);
    }

    /** Makes a change one undo step. The selections keep to their text. */
    public Document apply(Change change) {
        return apply(change, selections.map(change.delta()));
    }

    /** Makes a change one undo step, unless it is empty. */
    public Document apply(Change change, Selections after) {
        if (change.delta().isEmpty()) {
            return select(after);
        }
        History longer = history.add(change, selections, after, time);
        return new Document(change.after(), after, longer, new Trail(change.delta(), trail), time);
    }

    /** One step back, with the selections as they were. At the first version it returns this same document. */
    public Document undo() {
        return arrive(history.undo());
    }

    /** One step forward. With nothing to redo it returns this same document. */
    public Document redo() {
        return arrive(history.redo());
    }

    public Document jumpTo(Version version) {
        return arrive(history.jumpTo(version));
    }

    /** Makes the last edit part of the undo step before it, as typing does. */
    public Document joinLastSteps() {
        return new Document(text, selections, history.joinNewest(), trail, time);
    }

    /** Makes all the edits since an earlier state of this document one undo step, as playing a macro does. */
    public Document asOneStepSince(Document earlier) {
        if (history.newest().id() - earlier.history.newest().id() <= 1) {
            return this;
        }
        return earlier.apply(new Change(earlier.text, text, deltaSince(earlier)), selections);
    }

    /** How the text has moved since an earlier state of this document, which must be since any {@link #settled}. */
    @SuppressWarnings("ReferenceEquality") // The trail is followed back to the very node.
    public Delta deltaSince(Document earlier) {
        List<Delta> steps = new ArrayList<>();
        for (Trail at = trail; at != null && at != earlier.trail; at = at.older) {
            steps.add(at.delta);
        }
        Collections.reverse(steps);
        return Delta.of(steps);
    }

    /** Lets go of what {@link #deltaSince} needs, once nobody will ask about states before this one. */
    public Document settled() {
        return trail == null ? this : new Document(text, selections, history, null, time);
    }

    private Document arrive(History moved) {
        Version from = history.current();
        Version to = moved.current();
        if (to.id() == from.id()) {
            return this;
        }
        Version parent = from.parent();
        Selections restored = parent != null && parent.id() == to.id() ? from.selectionsBefore() : to.selectionsAfter();
        return new Document(to.text(), restored, moved, new Trail(from.deltaTo(to), trail), time);
    }
}

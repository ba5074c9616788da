package dev.raze.editor.features.filter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.raz.Dir;
import org.jspecify.annotations.Nullable;

/** Checks each edit that the user makes under a filter, and refuses one that has changed a hidden line. */
final class HiddenLineGuard {
    private final FilteredText shown;
    private final Document before;

    /**
     * A state that may be committed.
     *
     * @param lines what is shown of its text; null if the text is the same
     */
    record Admitted(State state, @Nullable LineSet lines) {}

    HiddenLineGuard(FilteredText shown, Document before) {
        this.shown = shown;
        this.before = before;
    }

    /** @param steps whether the cursors have only stepped */
    Admitted admit(State proposed, boolean steps) {
        Delta delta = proposed.document().deltaSince(before);
        if (delta.isEmpty()) {
            Selections selections = proposed.selections();
            boolean stays = selections.areFound()
                    || (selections.size() == 1
                            && proposed.text().lineNumber() == before.text().lineNumber());
            Dir dir = proposed.text().offset() < before.text().offset() ? Dir.LEFT : Dir.RIGHT;
            return new Admitted(stays ? proposed : ShownSelections.settle(proposed, shown, dir, steps), null);
        }
        // Undo and redo may change any line.
        if (proposed.document().history().current().id()
                <= before.history().newest().id()) {
            return settled(proposed, shown.restored(proposed.text(), delta));
        }
        State state = withLastEndingKept(proposed, delta);
        delta = state.document().deltaSince(before);
        TouchedLines touched = new TouchedLines(new Change(before.text(), state.text(), delta));
        boolean isInPlace = true;
        while (touched.next()) {
            isInPlace &= touched.newEnd == touched.end;
            if (!shown.showsAll(touched.first, touched.end)) {
                throw new Failure("that would change hidden line " + (shown.endOfShown(touched.first, touched.end) + 1)
                        + "; take the filter off first");
            }
        }
        return settled(state, isInPlace ? shown.editedInPlace(state.text()) : shown.edited(state.text(), delta));
    }

    private static Admitted settled(State state, FilteredText after) {
        State settled = ShownSelections.settle(state, after, Dir.RIGHT, false);
        return new Admitted(settled, after.lines());
    }

    /** Removing a last line that has no ending takes the ending above it instead, which a hidden line has to keep. */
    private State withLastEndingKept(State state, Delta delta) {
        int last = delta.size() - 1;
        Text old = before.text();
        if (delta.to(last) < old.length() || delta.newTo(last) > delta.newFrom(last)) {
            return state;
        }
        Text above = old.at(delta.from(last));
        if (above.offset() != above.lineEnd()
                || above.nextLineStart() == old.length()
                || shown.showsAll(above.lineNumber(), above.lineNumber() + 1)) {
            return state;
        }
        Delta.Builder kept = new Delta.Builder();
        for (int part = 0; part < last; part++) {
            kept.add(delta.from(part), delta.to(part), delta.newTo(part) - delta.newFrom(part));
        }
        kept.add(above.nextLineStart(), old.length(), 0);
        Text ended = state.text().concat(old.slice(above.lineEnd(), above.nextLineStart()));
        long now = state.document().history().current().time();
        return state.with(before.atTime(now).apply(new Change(old, ended, kept.build()), state.selections()));
    }
}

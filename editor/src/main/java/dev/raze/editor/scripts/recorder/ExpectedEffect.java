package dev.raze.editor.scripts.recorder;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import java.util.List;

/**
 * What recorded commands must arrive at. Only bytes that some edit touched are compared, so a key costs the same in a
 * text of any size.
 *
 * @param shadow the recorder's own state, which had the text that the delta starts from
 */
record ExpectedEffect(State shadow, Delta delta, State after) {
    boolean isMet(State candidate) {
        return hasSelections(candidate) && hasText(candidate);
    }

    boolean hasSelections(State candidate) {
        List<Selection> ours = candidate.selections().all();
        List<Selection> wanted = after.selections().all();
        if (ours.size() != wanted.size()) {
            return false;
        }
        for (int i = 0; i < ours.size(); i++) {
            if (ours.get(i).anchor() != wanted.get(i).anchor()
                    || ours.get(i).head() != wanted.get(i).head()) {
                return false;
            }
        }
        return true;
    }

    /** For a candidate that came from the shadow. */
    boolean hasText(State candidate) {
        return hasText(candidate.text(), candidate.document().deltaSince(shadow.document()));
    }

    /** For a text that this edit makes of the shadow's. */
    boolean hasText(Text text, Delta edit) {
        if (text.length() != after.text().length()) {
            return false;
        }
        long from = Math.min(start(edit), start(delta));
        long to = text.length() - Math.min(untouchedEnd(edit), untouchedEnd(delta));
        return from >= to || text.slice(from, to).sameBytes(after.text().slice(from, to));
    }

    private long start(Delta edit) {
        return edit.isEmpty() ? shadow.text().length() : edit.from(0);
    }

    private long untouchedEnd(Delta edit) {
        return shadow.text().length() - (edit.isEmpty() ? 0 : edit.to(edit.size() - 1));
    }
}

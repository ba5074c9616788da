package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.change.Selection;

/** The bytes that a pattern matched. */
public record Match(long from, long to) {
    public boolean isEmpty() {
        return from == to;
    }

    /** This match selected, with the cursor at its end. */
    public Selection selection() {
        return Selection.of(from, to);
    }
}

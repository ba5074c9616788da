package dev.raze.editor.features.find;

import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Match;
import org.jspecify.annotations.Nullable;

/** A match, and whether the search had to go round an end of the text to reach it. */
record FoundMatch(Match match, boolean wrapped) {
    /** What a search gives, as a value that is never null. */
    record Outcome(@Nullable FoundMatch found) {}

    static Outcome after(ShownSearch search, long offset, boolean skipsEmpty) {
        Match match = search.next(offset, skipsEmpty);
        return match != null
                ? outcome(match, false)
                : outcome(offset == 0 && !skipsEmpty ? null : search.next(0, false), true);
    }

    static Outcome before(ShownSearch search, long offset) {
        Match match = search.previous(offset);
        return match != null ? outcome(match, false) : outcome(search.previous(search.length()), true);
    }

    Selections selections() {
        return Selections.found(match.selection());
    }

    private static Outcome outcome(@Nullable Match match, boolean wrapped) {
        return new Outcome(match == null ? null : new FoundMatch(match, wrapped));
    }
}

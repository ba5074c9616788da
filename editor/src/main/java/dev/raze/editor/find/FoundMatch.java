package dev.raze.editor.find;

import dev.raze.editor.change.Selections;
import dev.raze.editor.search.Match;
import dev.raze.editor.search.Search;
import org.jspecify.annotations.Nullable;

/** A match, and whether the search had to go round an end of the text to reach it. */
record FoundMatch(Match match, boolean wrapped) {
    /** What a search gives, as a value that is never null. */
    record Outcome(@Nullable FoundMatch found) {}

    static Outcome after(Search search, long offset, boolean skipsEmpty) {
        Match match = skipsEmpty ? search.after(offset) : search.next(offset);
        return match != null
                ? outcome(match, false)
                : outcome(offset == 0 && !skipsEmpty ? null : search.next(0), true);
    }

    static Outcome before(Search search, long offset, long textLength) {
        Match match = search.previous(offset);
        return match != null ? outcome(match, false) : outcome(search.previous(textLength), true);
    }

    Selections selections() {
        return Selections.found(match.selection());
    }

    private static Outcome outcome(@Nullable Match match, boolean wrapped) {
        return new Outcome(match == null ? null : new FoundMatch(match, wrapped));
    }
}

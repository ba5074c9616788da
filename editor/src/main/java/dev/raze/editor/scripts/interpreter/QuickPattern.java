package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Ending;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A pattern in a {@link QuickBlock}. It is searched for in a copy of the one line that the selection is in. */
record QuickPattern(Query query) {
    /** Null for an argument that has values, or that may look beyond a line. */
    static @Nullable QuickPattern of(Object argument) {
        return argument instanceof Query query && query.seesOneLine() ? new QuickPattern(query) : null;
    }

    boolean exists(EditWindow window) {
        int start = window.lineStart(window.from());
        Selections scope = scope(window, start);
        return search(window, start, search -> search.exists(scope));
    }

    /** An empty match depends on what was found before, which a window does not know. */
    void find(EditWindow window) {
        int start = window.lineStart(window.to());
        window.requireInRoundsLine(start);
        Match match = search(window, start, search -> {
            Match next = search.next(window.to() - start);
            if (next == null || next.from() == next.to()) {
                throw new EditWindow.Declined();
            }
            return next;
        });
        window.anchor = start + (int) match.from();
        window.head = start + (int) match.to();
        window.bare = false;
    }

    void replace(EditWindow window, Replacement replacement, Ending ending) {
        int start = window.lineStart(window.from());
        Selections scope = scope(window, start);
        Change change = search(window, start, search -> search.replaceAll(scope, replacement, ending));
        if (!change.delta().isEmpty()) {
            boolean bare = window.anchor == window.head;
            Selection after =
                    Selection.of(window.anchor - start, window.head - start).map(change.delta());
            window.apply(start, change);
            window.anchor = start + (int) after.anchor();
            window.head = start + (int) after.head();
            window.bare = bare;
        }
    }

    /** The selection, or else the round's line, counted from the line's start. */
    private static Selections scope(EditWindow window, int start) {
        if (window.anchor != window.head) {
            EditWindow.require(window.to() <= window.lineEnd(start));
            return Selections.of(Selection.of(window.from() - start, window.to() - start));
        }
        EditWindow.require(window.bare && window.isRoundsLine(start));
        return Selections.START;
    }

    private <T> T search(EditWindow window, int start, Function<Search, T> work) {
        try {
            return work.apply(Search.of(query, window.line(start), window.progress));
        } catch (Failure e) {
            // The plain round fails too, and names the right line.
            throw new EditWindow.Declined();
        }
    }
}

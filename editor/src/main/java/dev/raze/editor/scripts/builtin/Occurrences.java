package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.command.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Selects other places that hold the primary selection's text. If that is a whole word, so are they. */
final class Occurrences {
    private static final int LONGEST = 64 * 1024;

    private Occurrences() {}

    /** A bare cursor only selects its word. After the last occurrence comes the first. */
    static State selectNext(State state, Args args, Context context) {
        Selections selections = state.selections();
        if (selections.primary().isEmpty()) {
            return state.select(Words.select(selections, new TextCursor(state, context)));
        }
        Search search = search(state.text(), selections.primary(), context);
        Match match = firstUnselected(search, selections, selections.primary().to());
        match = match != null ? match : firstUnselected(search, selections, 0);
        return match == null ? state : state.select(selections.plus(match.selection()));
    }

    static State selectAll(State state, Args args, Context context) {
        Selection primary =
                Words.select(state.selections(), new TextCursor(state, context)).primary();
        if (primary.isEmpty()) {
            return state;
        }
        List<Match> matches = search(state.text(), primary, context).all(Selections.START);
        CursorCommands.checkCount(matches.size());
        List<Selection> all = new ArrayList<>();
        for (Match match : matches) {
            if (match.to() <= primary.from() || match.from() >= primary.to()) {
                all.add(match.selection());
            }
        }
        all.add(primary);
        return state.select(Selections.of(all, all.size() - 1));
    }

    private static @Nullable Match firstUnselected(Search search, Selections selections, long from) {
        for (Match match = search.next(from); match != null; ) {
            int index = selections.firstReaching(match.from() + 1);
            if (index == selections.size() || selections.all().get(index).from() >= match.to()) {
                return match;
            }
            match = search.next(selections.all().get(index).to());
        }
        return null;
    }

    private static Search search(Text text, Selection selection, Context context) {
        if (selection.to() - selection.from() > LONGEST) {
            throw new Refusal("the selection is too long to look for (the limit is " + LONGEST / 1024 + " KB)");
        }
        Query query = Query.literal(Ending.LF.applyTo(text.string(selection.from(), selection.to())), false);
        Selection word = Words.at(text, selection.from());
        boolean isWord = word.from() == selection.from() && word.to() == selection.to();
        return Search.of(isWord ? query.wholeWord() : query, text, context.progress());
    }
}

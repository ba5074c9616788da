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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Selects other places that hold the primary selection's text. If that is a whole word, so are they. */
final class Occurrences {
    private static final int LONGEST = 64 * 1024;

    private Occurrences() {}

    /** A bare cursor only selects its word. After the last occurrence comes the first. */
    static State selectNext(State state, Args args, Context context) {
        Selections selections = state.selections();
        if (selections.primary().isEmpty()) {
            return state.select(words(state, args.flag(0), context));
        }
        Match match = next(state, args.flag(0), context);
        return match == null ? state : state.select(selections.plus(match.selection()));
    }

    /** The next occurrence takes the place of the primary selection. */
    static State skip(State state, Args args, Context context) {
        Selections selections = state.selections();
        if (selections.primary().isEmpty()) {
            return state.select(words(state, true, context));
        }
        Match match = next(state, true, context);
        if (match == null) {
            return state;
        }
        List<Selection> all = new ArrayList<>(selections.all());
        all.set(selections.primaryIndex(), match.selection());
        return state.select(Selections.of(all, selections.primaryIndex()));
    }

    static State selectAll(State state, Args args, Context context) {
        Selection primary = words(state, args.flag(0), context).primary();
        if (primary.isEmpty()) {
            return state;
        }
        List<Match> matches = search(state, primary, args.flag(0), context).all(Selections.START);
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

    /** The selections, with the word of each bare cursor in its place; or its name, which is a word of the language. */
    private static Selections words(State state, boolean names, Context context) {
        TextCursor textCursor = new TextCursor(state, context);
        return state.selections()
                .each(one -> one.isEmpty()
                        ? Words.at(
                                textCursor.to(one.head()),
                                one.head(),
                                names ? Words.extraAt(textCursor.syntax(), one.head()) : "")
                        : one);
    }

    private static @Nullable Match next(State state, boolean names, Context context) {
        Selections selections = state.selections();
        Search search = search(state, selections.primary(), names, context);
        Match match = firstUnselected(search, selections, selections.primary().to());
        return match != null ? match : firstUnselected(search, selections, 0);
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

    private static Search search(State state, Selection selection, boolean names, Context context) {
        Text text = state.text();
        if (selection.to() - selection.from() > LONGEST) {
            throw new Refusal("the selection is too long to look for (the limit is " + LONGEST / 1024 + " KB)");
        }
        String selected = Ending.LF.applyTo(text.string(selection.from(), selection.to()));
        // A name that is found in a comment stands for the same in code, so only the language counts here.
        String extra = names
                ? state.syntax(context.progress()).languageAt(selection.from()).wordCharacters()
                : "";
        Selection name = Words.at(text, selection.from(), extra);
        if (!extra.isEmpty() && name.from() == selection.from() && name.to() == selection.to()) {
            String part = extra.chars()
                    .mapToObj(mark -> Query.quote(Character.toString(mark)))
                    .collect(Collectors.joining("|", "\\w|", ""));
            return Search.of(
                    Query.regex("(?<!" + part + ")" + Query.quote(selected) + "(?!" + part + ")", false),
                    text,
                    context.progress());
        }
        Query query = Query.literal(selected, false);
        Selection word = Words.at(text, selection.from());
        boolean isWord = word.from() == selection.from() && word.to() == selection.to();
        return Search.of(isWord ? query.wholeWord() : query, text, context.progress());
    }
}

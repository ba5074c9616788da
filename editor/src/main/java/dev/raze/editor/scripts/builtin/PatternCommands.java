package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.SelectionList;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Round;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that take a pattern. */
final class PatternCommands {
    private PatternCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of("find", "Select the next match", PatternCommands::find, Param.PATTERN)
                        .with(Trait.SEEKS),
                Command.of("find-previous", "Select the previous match", PatternCommands::findPrevious, Param.PATTERN)
                        .with(Trait.SEEKS),
                Command.of(
                                "replace",
                                "Replace every match in the selections, or in the whole text",
                                PatternCommands::replace,
                                Param.PATTERN,
                                Param.required(Param.Type.REPLACEMENT, "STRING"))
                        .with(Trait.LINE_BY_LINE),
                Command.of(
                                "replace-chosen",
                                "Replace matches from the cursor on and around, by answers such as \"yna\": yes, no, all the rest",
                                PatternCommands::replaceChosen,
                                Param.PATTERN,
                                Param.required(Param.Type.REPLACEMENT, "STRING"),
                                Param.required(Param.Type.STRING, "ANSWERS"))
                        .with(Trait.TAKES_ANSWERS),
                Command.of(
                        "replace-keeping-case",
                        "Replace a name as get_user, getUser, GetUser, GET_USER and get-user spell it",
                        CaseKeepingReplacer::replace,
                        Param.STRING,
                        Param.STRING),
                Command.of(
                        "select-matches",
                        "Select every match in the selections, or in the whole text",
                        PatternCommands::selectMatches,
                        Param.PATTERN),
                Command.of(
                        "select-between",
                        "Select each run of lines from a match of one pattern to a match of the other",
                        PatternCommands::selectBetween,
                        Param.PATTERN,
                        Param.PATTERN),
                Command.of("keep-lines", "Remove the lines that do not match", PatternCommands::keep, Param.PATTERN)
                        .with(Trait.LINE_BY_LINE),
                Command.of("drop-lines", "Remove the lines that match", PatternCommands::drop, Param.PATTERN)
                        .with(Trait.LINE_BY_LINE));
    }

    private static State find(State state, Args args, Context context) {
        Search search = search(state, args, context);
        long offset = state.selections().primary().to();
        Selection line = confinedTo(state);
        if (line != null) {
            boolean skipsEmpty = endsMatch(state.selections());
            return found(
                    state,
                    args,
                    context,
                    matchesIn(search, Math.min(offset, line.to()), line.to()).stream()
                            .filter(next -> next.to() > offset || (next.to() == offset && !skipsEmpty))
                            .findFirst()
                            .orElse(null));
        }
        Match match = search.next(offset);
        if (match != null && match.to() == offset && endsMatch(state.selections())) {
            match = search.after(offset);
        }
        return found(state, args, context, match);
    }

    private static State findPrevious(State state, Args args, Context context) {
        long offset = state.selections().primary().from();
        Search search = search(state, args, context);
        Selection line = confinedTo(state);
        Match match = line == null
                ? search.previous(offset)
                : matchesIn(search, line.from(), line.to()).stream()
                        .filter(earlier -> earlier.from() < offset)
                        .reduce((first, second) -> second)
                        .orElse(null);
        return found(state, args, context, match);
    }

    private static @Nullable Selection confinedTo(State state) {
        Round round = state.round();
        return round != null && round.confined() ? round.searchedLine(state.document()) : null;
    }

    private static List<Match> matchesIn(Search search, long from, long to) {
        return search.all(Selections.of(Selection.of(from, to)).as(Selections.Kind.PLACES));
    }

    private static State replace(State state, Args args, Context context) {
        Replacement replacement = args.replacement(1, state);
        return state.apply(search(state, args, context)
                .replaceAll(state.scope(), replacement, state.conventions().ending()));
    }

    /** As the replace prompt does, it finds all the matches first, and leaves the cursor after the last "y". */
    private static State replaceChosen(State state, Args args, Context context) {
        String answers = args.string(2);
        if (!answers.matches("[yn]*+a?")) {
            throw new Failure("the answers must be letters y and n, and may end with a");
        }
        Search search = search(state, args, context);
        List<Match> matches = search.all(state.scope());
        if (matches.isEmpty()) {
            throw noMatch(args);
        }
        int index = Collections.binarySearch(
                matches,
                new Match(
                        state.selections().primary().from(),
                        state.selections().primary().from()),
                Comparator.comparingLong(Match::from));
        int first = index >= 0 ? index : -index - 1;
        int lastYes = answers.lastIndexOf('y', matches.size() - 1);
        Replacement replacement = args.replacement(1, state);
        Change.Builder change = Change.on(state.text());
        long growth = 0;
        long cursor = -1;
        for (int i = 0; i < matches.size(); i++) {
            context.progress().report(i, matches.size());
            int turn = Math.floorMod(i - first, matches.size());
            if (turn < answers.length() ? answers.charAt(turn) != 'n' : answers.endsWith("a")) {
                Match match = matches.get(i);
                Text text =
                        search.expand(match, replacement, state.conventions().ending());
                change.replace(match.from(), match.to(), text);
                growth += text.length() - (match.to() - match.from());
                cursor = turn == lastYes ? match.to() + growth : cursor;
            }
        }
        return cursor < 0 ? state.apply(change.build()) : state.apply(change.build(), Selections.at(cursor));
    }

    private static State selectMatches(State state, Args args, Context context) {
        return select(
                state,
                args,
                search(state, args, context).all(state.scope()),
                args.get(0, Query.class).kindOfMatches());
    }

    private static State selectBetween(State state, Args args, Context context) {
        return select(
                state,
                args,
                search(state, args, context).linesUntil(args.query(1, state, context), state.scope()),
                Selections.Kind.BLOCKS);
    }

    private static State keep(State state, Args args, Context context) {
        return state.apply(search(state, args, context).keepLines(state.scope()));
    }

    private static State drop(State state, Args args, Context context) {
        return state.apply(search(state, args, context).dropLines(state.scope()));
    }

    /**
     * Whether the cursor is at the end of a match, or of what was just typed in its place. An empty match there is
     * passed over, so that {@code find /$/; insert ";"} goes on to the next line each time.
     */
    private static boolean endsMatch(Selections selections) {
        return !selections.primary().isEmpty() || selections.areFound();
    }

    private static State found(State state, Args args, Context context, @Nullable Match match) {
        if (match == null) {
            throw noMatch(args);
        }
        Round round = state.round();
        Selection line = round == null ? null : round.ownLine(state.document());
        long matchLine = line == null ? 0 : state.text().at(match.from()).lineStart();
        if (line != null && (matchLine < line.from() || matchLine >= line.to())) {
            context.warn("the search has left the line of each-line; try-each-line passes over a line with no match");
        }
        return state.select(
                Selections.found(match.selection()).as(args.get(0, Query.class).kindOfMatches()));
    }

    private static State select(State state, Args args, List<Match> matches, Selections.Kind kind) {
        if (matches.isEmpty()) {
            throw noMatch(args);
        }
        List<Selection> selections = new SelectionList(matches.size());
        for (Match match : matches) {
            selections.add(match.selection());
        }
        Round round = state.round();
        return state.select(Selections.of(selections, 0).as(kind)).inRound(round == null ? null : round.unnumbered());
    }

    private static Failure noMatch(Args args) {
        return new Failure("no match for " + args.get(0, Query.class));
    }

    private static Search search(State state, Args args, Context context) {
        return Search.of(args.query(0, state, context), state.text(), context.progress());
    }
}

package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.matching.SearchReader;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.Round;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs a block at many places. They are found first, and keep to their text through whatever the block does. */
final class EachLoop {
    /** Fewer rounds than this do not pay for starting an {@link EditWindow}. */
    private static final int FEWEST_QUICK = 8;

    private static final int LONGEST_PAUSE = 1024;

    private final Runner runner;
    private final Block block;
    private final TrackedRanges places;
    /** The kind of selection that a match becomes, or null if the places are lines. */
    private final Selections.@Nullable Kind matchKind;

    private final State start;
    private final LoopCompactor compactor;
    private State state;
    private int index;
    private long rounds;
    private long passedOver;

    /** Whether a round that fails is undone, and searches stay in their line. */
    private boolean tries;

    /** The groups of the match with an index. */
    private IntFunction<Round.Groups> groups = place -> name -> null;

    private EachLoop(
            TrackedRanges places, Selections.@Nullable Kind matchKind, Block block, State start, Context context) {
        this.runner = Runner.of(context);
        this.block = block;
        this.places = places;
        this.matchKind = matchKind;
        this.start = start;
        compactor = new LoopCompactor(context, start);
        state = start;
    }

    static State match(State state, Args args, Context context) {
        Query query = args.query(0, state, context);
        List<Match> matches = Search.of(query, state.text(), context.progress()).all(state.scope());
        EachLoop loop =
                new EachLoop(tracked(matches, state), query.kindOfMatches(), args.get(1, Block.class), state, context);
        // With a syntax index of its own, which the block's searches in the edited text do not reset.
        Search original = Search.of(
                query.in(SyntaxIndex.forScript(state.conventions().language())), state.text(), context.progress());
        loop.groups = place -> name -> query.group(name) >= 0 || name.equals("0")
                ? group(original, query, matches.get(place), name, state.text())
                : null;
        return loop.run();
    }

    static State line(State state, Args args, Context context) {
        return new EachLoop(lines(state, context), null, args.get(0, Block.class), state, context).run();
    }

    static State tryLine(State state, Args args, Context context) {
        EachLoop loop = new EachLoop(lines(state, context), null, args.get(0, Block.class), state, context);
        loop.tries = true;
        State after = loop.run();
        if (loop.passedOver > 0 && context.isInteractive()) {
            context.warnOfText("passed over " + loop.passedOver + " of " + loop.rounds + " lines");
        }
        return after;
    }

    private static String group(Search search, Query query, Match match, String name, Text text) {
        Values.requireFits(match.selection());
        return name.equals("0")
                ? text.string(match.from(), match.to())
                : search.expand(match, Replacement.of(query, "${" + name + "}"), Ending.LF)
                        .toString();
    }

    private static TrackedRanges tracked(List<Match> matches, State state) {
        TrackedRanges.Builder ranges = new TrackedRanges.Builder(matches.size());
        for (Match match : matches) {
            ranges.add(match.from(), match.to());
        }
        return ranges.build(state.text().length());
    }

    private static TrackedRanges lines(State state, Context context) {
        List<LineSpan> spans = LineSpan.selectedOrAll(state, new TextCursor(state, context));
        long count = 0;
        for (LineSpan span : spans) {
            // The empty rest after a final line ending is no line.
            count += span.last()
                    - span.first()
                    + (state.text().atLine(span.last()).lineStart() < span.next() ? 1 : 0);
        }
        TrackedRanges.Builder ranges = new TrackedRanges.Builder(count);
        SearchReader reader = new SearchReader(state.text(), context.progress());
        for (LineSpan span : spans) {
            for (long at = span.start(); at < span.next(); ) {
                long next = reader.nextLineStart(at);
                ranges.add(at, next);
                at = next;
            }
        }
        return ranges.build(state.text().length());
    }

    private State run() {
        // Not inside another loop: that needs each edit by itself, and a window merges them when they are many.
        boolean mayBeQuick = places.size() >= FEWEST_QUICK && start.round() == null && runner.allowsQuickRounds();
        QuickBlock quick = mayBeQuick ? QuickBlock.of(block, start, runner.macros()) : null;
        if (quick != null) {
            runMostlyQuick(quick);
        }
        while (index < places.size()) {
            plainRound();
        }
        return state.select(start.selections().around(between(start, state)));
    }

    /** When the window declines a round, some rounds run without it: the sooner it declined, the more. */
    private void runMostlyQuick(QuickBlock quick) {
        Selections kept = start.selections();
        int pause = 1;
        while (index < places.size()) {
            long before = rounds;
            List<Delta> edits = new ArrayList<>(List.of(quickRounds(quick, kept)));
            pause = rounds - before < FEWEST_QUICK ? Math.min(2 * pause, LONGEST_PAUSE) : 1;
            for (int left = Math.max(pause, kept.size()); left > 0 && index < places.size(); left--) {
                edits.add(plainRound());
            }
            kept = kept.around(Delta.of(edits));
        }
    }

    private Delta quickRounds(QuickBlock quick, Selections kept) {
        EditWindow window = new EditWindow(state.text(), kept, runner.progress());
        try {
            for (; index < places.size(); index++) {
                Selection place = places.get(index);
                if (place != null) {
                    if (matchKind == null) {
                        window.beginLine(place.from());
                    } else {
                        window.begin(place.from(), place.to());
                        window.bare = matchKind == Selections.Kind.CURSORS;
                    }
                    quick.run(window, rounds);
                    places.follow(window.end(), window.start());
                    rounds++;
                }
            }
        } catch (EditWindow.Declined declined) {
            // The declined round has not run, and is left to the caller.
        }
        Change change = window.finish();
        state = compactor.next(state.apply(change, Selections.START));
        return change.delta();
    }

    private Delta plainRound() {
        Selection place = places.get(index++);
        if (place == null) {
            return Delta.NONE;
        }
        State before = state.select(
                matchKind == null
                        ? Selections.at(place.from())
                        : Selections.of(place).as(matchKind));
        if (matchKind == null) {
            Text line = before.text();
            if (line.lineStart() < place.from()) {
                if (isJoined(line)) {
                    return Delta.NONE;
                }
                before = before.select(Selections.at(line.lineStart()));
            }
            place = Selection.of(line.lineStart(), line.nextLineStart());
        }
        Selections.Kind asScope = matchKind == null || matchKind == Selections.Kind.BLOCKS
                ? Selections.Kind.BLOCKS
                : Selections.Kind.PLACES;
        Round outer = start.round();
        boolean confined = tries || (outer != null && outer.confined());
        State inRound = before.inRound(new Round(
                rounds++, place, asScope, matchKind == null, before.document(), true, confined, groupsOf(index - 1)));
        State done = tries ? runner.attempt(block, inRound) : runner.run(block, inRound);
        if (done == null) {
            passedOver++;
            return Delta.NONE;
        }
        State after = done.inRound(outer);
        Delta edits = between(state, after);
        places.follow(edits, 0);
        state = compactor.next(after);
        return edits;
    }

    private Round.Groups groupsOf(int place) {
        Round outer = start.round();
        Round.Groups own = groups.apply(place);
        return name -> {
            String group = own.get(name);
            return group != null || outer == null ? group : outer.groups().get(name);
        };
    }

    /** A line that has been joined to the one before it is no longer a line. */
    private boolean isJoined(Text line) {
        Selection above = index > 1 ? places.get(index - 2) : null;
        return above != null && above.to() > line.lineStart();
    }

    /** If there is a history the delta is taken from it, so that an edit and its undo cancel out. */
    private static Delta between(State before, State after) {
        if (after.document().isDraft()) {
            return after.document().deltaSince(before.document());
        }
        return before.document()
                .history()
                .current()
                .deltaTo(after.document().history().current());
    }
}

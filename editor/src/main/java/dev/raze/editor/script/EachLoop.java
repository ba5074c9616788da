package dev.raze.editor.script;

import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Args;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Context;
import dev.raze.editor.command.Round;
import dev.raze.editor.command.State;
import dev.raze.editor.search.Match;
import dev.raze.editor.search.Query;
import dev.raze.editor.search.Search;
import dev.raze.editor.text.Text;
import org.jspecify.annotations.Nullable;

/** Runs a block at many places. They are found first, and keep to their text through whatever the block does. */
final class EachLoop {
    private EachLoop() {}

    static State match(State state, Args args, Context context) {
        TrackedRanges.Builder ranges = new TrackedRanges.Builder();
        Query query = args.query(0, state);
        for (Match match : Search.of(query, state.text(), context.progress()).all(state.scope())) {
            ranges.add(match.from(), match.to());
        }
        return visit(ranges, query.kindOfMatches(), false, args.get(1, Block.class), state, context);
    }

    static State line(State state, Args args, Context context) {
        TrackedRanges.Builder ranges = new TrackedRanges.Builder();
        Text text = state.text();
        Selections scope = state.scope();
        long done = 0;
        for (Selection range : scope.ranges(text)) {
            text = text.at(range.from());
            long end = scope.holdsNoLine(range, text)
                    ? 0
                    : Math.min(text.length(), Math.max(range.to(), range.from() + 1));
            for (long at = Math.max(done, text.lineStart()); at < end; at = done) {
                text = text.at(at);
                done = text.nextLineStart();
                ranges.add(at, done);
                if (text.lineNumber() % 4096 == 4095) {
                    context.progress().report(done, text.length());
                }
            }
        }
        return visit(ranges, Selections.Kind.BLOCKS, true, args.get(0, Block.class), state, context);
    }

    /** A line that has been joined to the one before it is no longer a line. */
    private static @Nullable Selection line(TrackedRanges ranges, int index, Text text) {
        Selection line = ranges.get(index);
        if (line == null) {
            return null;
        }
        Text at = text.at(line.from());
        Selection above = at.lineStart() < line.from() && index > 0 ? ranges.get(index - 1) : null;
        return above != null && above.to() > at.lineStart() ? null : Selection.of(at.lineStart(), at.nextLineStart());
    }

    private static State visit(
            TrackedRanges.Builder found,
            Selections.Kind kind,
            boolean byLine,
            Block block,
            State start,
            Context context) {
        TrackedRanges ranges = found.build(start.text().length());
        LoopCompactor loop = new LoopCompactor(context, start);
        State state = start;
        long rounds = 0;
        for (int index = 0; index < ranges.size(); index++) {
            Selection place = byLine ? line(ranges, index, state.text()) : ranges.get(index);
            if (place != null) {
                State before = state.select(
                        byLine
                                ? Selections.at(place.from())
                                : Selections.of(place).as(kind));
                Selections.Kind asScope = kind == Selections.Kind.CURSORS ? Selections.Kind.PLACES : kind;
                Round round = new Round(rounds++, place, asScope, byLine, before.document(), true);
                State after = context.run(block, before.inRound(round)).inRound(start.round());
                ranges.follow(between(state, after));
                state = loop.next(after);
            }
        }
        return state.select(start.selections().around(between(start, state)));
    }

    /** By way of the history, where an edit that was undone is no edit at all. */
    private static Delta between(State before, State after) {
        return before.document()
                .history()
                .current()
                .deltaTo(after.document().history().current());
    }
}

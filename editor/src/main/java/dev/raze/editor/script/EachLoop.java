package dev.raze.editor.script;

import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Args;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Context;
import dev.raze.editor.command.State;
import dev.raze.editor.search.Match;
import dev.raze.editor.search.Query;
import dev.raze.editor.search.Search;
import dev.raze.editor.text.Text;
import org.jspecify.annotations.Nullable;

/** Runs a block at many places. They are found first, and keep to their text through whatever the block does. */
final class EachLoop {
    private EachLoop() {}

    private interface Visit {
        /** What to select for a range, or null to skip it. */
        @Nullable
        Selection select(TrackedRanges ranges, int index, Text text);
    }

    static State match(State state, Args args, Context context) {
        TrackedRanges.Builder ranges = new TrackedRanges.Builder();
        Query query = args.get(0, Query.class);
        for (Match match : Search.of(query, state.text(), context.progress()).all(state.selections())) {
            ranges.add(match.from(), match.to());
        }
        return visit(ranges, (all, index, text) -> all.get(index), args.get(1, Block.class), state, context);
    }

    static State line(State state, Args args, Context context) {
        TrackedRanges.Builder ranges = new TrackedRanges.Builder();
        Text text = state.text();
        long done = 0;
        for (Selection range : Scope.of(state)) {
            text = text.at(range.from());
            for (long at = Math.max(done, text.lineStart()); at < range.to(); at = done) {
                text = text.at(at);
                done = text.nextLineStart();
                ranges.add(at, done);
                if (text.lineNumber() % 4096 == 4095) {
                    context.progress().report(done, text.length());
                }
            }
        }
        return visit(ranges, EachLoop::lineStart, args.get(0, Block.class), state, context);
    }

    /** A line that has been joined to the one before it is no longer a line. */
    private static @Nullable Selection lineStart(TrackedRanges ranges, int index, Text text) {
        Selection line = ranges.get(index);
        if (line == null) {
            return null;
        }
        long start = text.at(line.from()).lineStart();
        Selection above = start < line.from() && index > 0 ? ranges.get(index - 1) : null;
        return above != null && above.to() > start ? null : Selection.at(start);
    }

    private static State visit(TrackedRanges.Builder found, Visit visit, Block block, State start, Context context) {
        TrackedRanges ranges = found.build(start.text().length());
        LoopCompactor loop = new LoopCompactor(context, start);
        State state = start;
        for (int index = 0; index < ranges.size(); index++) {
            Selection selection = visit.select(ranges, index, state.text());
            if (selection != null) {
                State after = Runner.of(context).runInEachLoop(block, state.select(Selections.of(selection)));
                ranges.follow(between(state, after));
                state = loop.next(after);
            }
        }
        return state.select(Scope.after(start.selections(), between(start, state)));
    }

    /** By way of the history, where an edit that was undone is no edit at all. */
    private static Delta between(State before, State after) {
        return before.document()
                .history()
                .current()
                .deltaTo(after.document().history().current());
    }
}

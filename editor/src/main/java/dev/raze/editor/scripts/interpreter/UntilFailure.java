package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;

/**
 * Repeats a block for as long as it makes progress. Moves never fail, so a block that ends in {@code down} would edit
 * the
 * last line for ever. Here a move that runs out of text ends the loop at once, and what was done before it stays.
 */
final class UntilFailure {
    /** The rounds that are allowed besides one for each byte of the text. */
    static final long SPARE_ROUNDS = 1_000_000;

    private UntilFailure() {}

    /** Carries the state out from however deep the move was. */
    static final class EdgeReached extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient State state;

        private EdgeReached(State state) {
            super(null, null, false, false);
            this.state = state;
        }
    }

    static State run(State start, Args args, Context context) {
        Block block = args.get(0, Block.class);
        LoopCompactor loop = new LoopCompactor(context, start);
        long most = start.text().length() + SPARE_ROUNDS;
        State state = start;
        try {
            for (long round = 0; round < most; round++) {
                State after = Runner.of(context).attemptWithinEdges(block, state);
                if (after == null || unchanged(state, after)) {
                    return after == null ? state : after;
                }
                state = loop.next(after);
            }
        } catch (EdgeReached edge) {
            return edge.state.inRound(start.round());
        }
        throw new Refusal("the block has still not failed after " + most + " rounds");
    }

    static void stopAtEdge(Call call, State before, State after) {
        if ((call.has(Trait.FORWARD) || call.has(Trait.BACKWARD)) && ranOut(call, before, after.text())) {
            throw new EdgeReached(after);
        }
    }

    private static boolean ranOut(Call motion, State before, Text to) {
        Selection from = before.selections().primary();
        boolean forward = motion.has(Trait.FORWARD);
        boolean fellShort = motion.has(Trait.VERTICAL)
                ? linesAway(to, forward ? from.to() : from.from())
                        < Values.resolve(motion, before).count()
                : from.isEmpty() && to.offset() == from.head();
        return fellShort || (forward && pastLastLine(to));
    }

    private static long linesAway(Text cursor, long offset) {
        return Math.abs(cursor.lineNumber() - cursor.at(offset).lineNumber());
    }

    /** In the empty rest after a final line ending. */
    private static boolean pastLastLine(Text text) {
        return text.lineStart() == text.length();
    }

    private static boolean unchanged(State before, State after) {
        return before.text().offset() == after.text().offset()
                && before.selections().all().equals(after.selections().all())
                && before.text().sameBytes(after.text());
    }
}

package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import java.util.function.UnaryOperator;

/**
 * Keeps a long loop small. Every edit is a version, and a million versions fill the heap; so unless the script can go
 * back to them, the versions of many rounds become one.
 */
final class LoopCompactor {
    private static final int ROUNDS_PER_STEP = 1024;

    private final Runner runner;
    private State checkpoint;
    private long rounds;

    LoopCompactor(Context context, State start) {
        runner = Runner.of(context);
        checkpoint = start;
    }

    /** Takes the state after a round, and gives the one to go on from. */
    State next(State state) {
        if (++rounds % ROUNDS_PER_STEP != 0 || runner.needsEveryStep()) {
            return state;
        }
        checkpoint = state.with(state.document().asOneStepSince(checkpoint.document()));
        return checkpoint;
    }

    State repeat(long times, UnaryOperator<State> round) {
        State state = checkpoint;
        while (rounds < times) {
            State before = state;
            state = round.apply(before);
            // A huge count is a way to say "to the end", so stop once a round changes nothing.
            if (rounds >= ROUNDS_PER_STEP && idle(before, state)) {
                break;
            }
            state = next(state);
        }
        return state;
    }

    @SuppressWarnings("ReferenceEquality") // What a round did not touch is the very same object.
    private static boolean idle(State before, State after) {
        return before.document().history() == after.document().history()
                && before.selections().all().equals(after.selections().all())
                && before.clipboard() == after.clipboard()
                && before.printed() == after.printed()
                && before.values().equals(after.values())
                && before.conventions() == after.conventions();
    }
}

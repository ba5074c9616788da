package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a long loop small. Each edit leaves a line of several objects, a part of the delta, and outside a draft a
 * version. So unless the script can go back to them, the edits of many rounds become one step, in plain pages.
 */
final class LoopCompactor {
    private static final int ROUNDS_PER_STEP = 1024;

    /** An edit of the tree retains about this many bytes, so copying as many between two edits saves memory. */
    private static final long EDIT_BYTES = 4096;

    private static final long MOST_COPIED_INSERT = 1 << 20;

    private final Runner runner;
    private State checkpoint;
    private long rounds;
    private long parts;

    /** What has become of the selections that the loop began with. Null if every part of the delta has to stay apart. */
    private @Nullable Selections kept;

    LoopCompactor(Context context, State start) {
        runner = Runner.of(context);
        checkpoint = start;
        // A loop around this one follows its places through each edit, and a filter checks each.
        boolean isWatched = start.round() != null || !start.document().isDraft();
        kept = isWatched || start.selections().size() > ROUNDS_PER_STEP ? null : start.selections();
    }

    /** Takes the state after a round, and gives the one to go on from. */
    State next(State state) {
        if (++rounds % ROUNDS_PER_STEP != 0 || runner.needsEveryStep()) {
            return state;
        }
        checkpoint = state.with(state.document().asOneStepSince(checkpoint.document(), this::compacted));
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

    private Change compacted(Change step) {
        Delta delta = step.delta();
        if (delta.isEmpty()) {
            return step;
        }
        Text after = step.after();
        long from = delta.newFrom(0);
        long to = delta.newTo(delta.size() - 1);
        long inserted = delta.insertedBytes();
        if (to - from >= EDIT_BYTES
                && inserted <= MOST_COPIED_INSERT
                && to - from - inserted <= Math.min(delta.size(), 4 * ROUNDS_PER_STEP) * EDIT_BYTES) {
            after = after.repacked(from, to);
        }
        parts += delta.size();
        if (kept != null) {
            delta = parts > EditBatcher.EXACT_PARTS
                    ? delta.coarsened(EditBatcher.sharedPartSpan(after.length()), kept)
                    : delta;
            kept = kept.around(delta);
        }
        return new Change(step.before(), after, delta);
    }

    @SuppressWarnings("ReferenceEquality") // What a round did not touch is the very same object.
    private static boolean idle(State before, State after) {
        return !after.document().hasMovedSince(before.document())
                && before.selections().all().equals(after.selections().all())
                && before.clipboard() == after.clipboard()
                && before.printed() == after.printed()
                && before.values().equals(after.values())
                && before.conventions() == after.conventions();
    }
}

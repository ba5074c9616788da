package dev.raze.editor.script;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.base.Refusal;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Call;
import dev.raze.editor.command.Context;
import dev.raze.editor.command.State;
import dev.raze.editor.command.Trait;
import org.jspecify.annotations.Nullable;

/** Runs calls, and says where one failed. It is cheap to make, and for one thread. */
public final class Runner implements Context {
    /** Of blocks and macros together. It is far below what the smallest stack holds. */
    static final int MOST_DEPTH = 250;

    /** Copies share their storage, so doubling a text in a loop would otherwise go on until its length overflowed. */
    private static final long MOST_BYTES = 1L << 40;

    private static final int STEPS_PER_REPORT = 64;

    private final Macros macros;
    private final Progress progress;
    private final boolean partOfLongerScript;
    private Block script = Block.of();
    private @Nullable Boolean needsHistory;
    private @Nullable String playing;
    private boolean untilFailure;
    private int eachLoops;
    private int depth;
    private int steps;

    public Runner(Macros macros, Progress progress) {
        this(macros, progress, false);
    }

    /** With {@code partOfLongerScript}, what is run is part of a script whose later parts may undo it step by step. */
    public Runner(Macros macros, Progress progress, boolean partOfLongerScript) {
        this.partOfLongerScript = partOfLongerScript;
        this.macros = macros;
        this.progress = progress;
    }

    /** The commands of this package are only ever run from here. */
    static Runner of(Context context) {
        return (Runner) context;
    }

    @Override
    public Progress progress() {
        return progress;
    }

    /**
     * Gives the state after the block.
     *
     * @throws ScriptFailure if a command fails
     * @throws Progress.Stopped if the progress said so
     */
    @Override
    public State run(Block block, State start) {
        if (depth == 0) {
            script = block;
            needsHistory = null;
        } else if (depth > MOST_DEPTH) {
            throw new Refusal("macro '" + playing + "' is nested more than " + MOST_DEPTH
                    + " deep (if it plays itself to loop, use until-failure)");
        }
        step();
        depth++;
        try {
            State state = start;
            for (Call call : block.calls()) {
                state = run(call, state);
            }
            return state;
        } finally {
            depth--;
        }
    }

    @Override
    public State play(String macro, State state) {
        String outer = playing;
        playing = macro;
        try {
            return run(macros.load(macro), state);
        } finally {
            playing = outer;
        }
    }

    /** The state after a block, or null if it failed for a reason that a script may recover from. */
    @Nullable
    State attempt(Block block, State state) {
        try {
            return run(block, state);
        } catch (ScriptFailure e) {
            if (e.isRefusal()) {
                throw e;
            }
            return null;
        }
    }

    /** Like {@link #attempt}, but a move that runs out of text throws {@link UntilFailure.EdgeReached}. */
    @Nullable
    State attemptWithinEdges(Block block, State state) {
        boolean outer = untilFailure;
        untilFailure = true;
        try {
            return attempt(block, state);
        } finally {
            untilFailure = outer;
        }
    }

    /** Runs one round of {@code each-line} or {@code each-match}. */
    State runInEachLoop(Block block, State state) {
        eachLoops++;
        try {
            return run(block, state);
        } finally {
            eachLoops--;
        }
    }

    boolean isInEachLoop() {
        return eachLoops > 0;
    }

    /** Whether the script being run can tell its undo steps apart. */
    boolean needsEveryStep() {
        if (needsHistory == null) {
            needsHistory =
                    partOfLongerScript || ScriptSummary.of(script, macros).has(Trait.NEEDS_HISTORY);
        }
        return needsHistory;
    }

    private State run(Call call, State before) {
        step();
        try {
            State after = call.command().behaviour().run(before, call.args(), this);
            if (Math.max(after.text().length(), after.printed().length()) > MOST_BYTES) {
                throw new Refusal("the text would be larger than 1 TB");
            }
            if (untilFailure) {
                UntilFailure.stopAtEdge(call, before, after);
            }
            return after;
        } catch (Failure e) {
            throw ScriptFailure.at(call, e);
        }
    }

    private void step() {
        if (++steps % STEPS_PER_REPORT == 0) {
            progress.report(0, 0);
        }
    }
}

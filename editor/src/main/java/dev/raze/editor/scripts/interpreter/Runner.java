package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.CallWrapper;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.command.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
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
    private final Purpose purpose;
    private @Nullable CallWrapper wrapper;
    private Block script = Block.of();
    private @Nullable ScriptSummary summary;
    private boolean drafts;
    private @Nullable String playing;
    private boolean untilFailure;
    private int attempts;
    private int depth;
    private int steps;
    private @Nullable Call running;
    private Consumer<Warning> listener = warning -> {};
    private final Set<Warning> warned = new HashSet<>();

    /** What the result is for, which decides how much of the history is kept. */
    public enum Purpose {
        /** Only its bytes count. */
        BYTES,
        /** Someone will see what changed. */
        CHANGES,
        /** The same, and a user gave the script from a key or the palette. */
        INTERACTIVE,
        /** It is part of a longer script, whose later parts may undo it step by step. */
        STEPS
    }

    public Runner(Macros macros, Progress progress) {
        this(macros, progress, Purpose.CHANGES);
    }

    public Runner(Macros macros, Progress progress, Purpose purpose) {
        this.purpose = purpose;
        this.macros = macros;
        this.progress = progress;
    }

    /** Has every call from now on go through a wrapper. */
    public Runner wrapping(@Nullable CallWrapper calls) {
        wrapper = calls;
        return this;
    }

    /** Has each different warning from now on go to a listener. */
    public Runner warningTo(Consumer<Warning> warnings) {
        listener = warnings;
        return this;
    }

    /** The commands of this package are only ever run from here. */
    static Runner of(Context context) {
        return (Runner) context;
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public boolean isInteractive() {
        return purpose == Purpose.INTERACTIVE && depth == 1;
    }

    @Override
    public boolean isAttempt() {
        return attempts > 0;
    }

    /**
     * Gives the state after the block.
     *
     * @throws ScriptFailure if a command fails
     * @throws Progress.Stopped if the progress said so
     */
    @Override
    public State run(Block block, State start) {
        return depth == 0 ? runScript(block, start) : runBlock(block, start);
    }

    /** A version costs more than most edits. So a script that may loop runs on a draft, and is one undo step. */
    private State runScript(Block block, State start) {
        script = block;
        summary = null;
        drafts = start.document().isDraft();
        if (drafts
                || wrapper != null
                || purpose == Purpose.STEPS
                || !mayLoop(block)
                || !summary().allowsDraft()) {
            return runBlock(block, start);
        }
        drafts = true;
        State after = runBlock(block, start.with(start.document().draft()));
        return after.with(after.document().asOneStepSince(start.document()));
    }

    private static boolean mayLoop(Block block) {
        for (Call call : block.calls()) {
            for (Object value : call.args().values()) {
                if (value instanceof Block || call.has(Trait.PLAYS_MACRO)) {
                    return true;
                }
            }
        }
        return false;
    }

    private ScriptSummary summary() {
        if (summary == null) {
            summary = ScriptSummary.of(script, macros);
        }
        return summary;
    }

    private State runBlock(Block block, State start) {
        if (depth > MOST_DEPTH) {
            throw new Refusal("macro '" + playing + "' is nested more than " + MOST_DEPTH
                    + " deep (if it plays itself to loop, use until-failure)");
        }
        step();
        depth++;
        try {
            State state = start;
            for (int i = 0; i < block.calls().size(); i++) {
                Call call = block.calls().get(i);
                state = wrapper == null ? run(call, state) : wrapper.run(call, state, given -> run(call, given));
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
        attempts++;
        try {
            return run(block, state);
        } catch (ScriptFailure e) {
            if (e.isRefusal()) {
                throw e;
            }
            return null;
        } finally {
            attempts--;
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

    @Override
    public void warn(String message) {
        warn(message, true);
    }

    @Override
    public void warnOfText(String message) {
        warn(message, false);
    }

    private void warn(String message, boolean isAboutScript) {
        Call call = Objects.requireNonNull(running);
        String place = purpose == Purpose.INTERACTIVE || call.origin() == null ? "" : call.origin() + ": ";
        Warning warning = new Warning(Quoting.visible(place + call.name() + ": " + message), isAboutScript);
        if (warned.add(warning)) {
            listener.accept(warning);
        }
    }

    Macros macros() {
        return macros;
    }

    /** Whether nothing watches the single commands of a round. */
    boolean allowsQuickRounds() {
        return !untilFailure && wrapper == null && !needsEveryStep();
    }

    boolean showsChanges() {
        return purpose != Purpose.BYTES;
    }

    /** Whether the script being run can tell its undo steps apart. */
    boolean needsEveryStep() {
        return !drafts && (purpose == Purpose.STEPS || summary().has(Trait.NEEDS_HISTORY));
    }

    private State run(Call call, State before) {
        step();
        Call outer = running;
        running = call;
        try {
            State after = before.selections().size() > 1 && Values.differsBySelection(call)
                    ? runAtEachSelection(call, before)
                    : call.command().behaviour().run(before, Values.resolve(call, before), this);
            if (Math.max(after.text().length(), after.printed().length()) > MOST_BYTES) {
                throw new Refusal("the text would be larger than 1 TB");
            }
            if (untilFailure) {
                UntilFailure.stopAtEdge(call, before, after);
            }
            return after;
        } catch (Failure e) {
            throw ScriptFailure.at(call, e);
        } finally {
            running = outer;
        }
    }

    /** As one undo step. A command that writes a string edits only in its selection, so the later ones just shift. */
    private State runAtEachSelection(Call call, State start) {
        Selections before = start.selections();
        LoopCompactor loop = new LoopCompactor(this, start);
        List<Selection> after = new ArrayList<>();
        State state = start;
        for (Selection one : before.all()) {
            step();
            long shift = state.text().length() - start.text().length();
            Selections alone = Selections.of(Selection.of(one.anchor() + shift, one.head() + shift));
            state = state.select(alone.keepingScopeOf(before));
            state = loop.next(call.command().behaviour().run(state, Values.resolve(call, state), this));
            after.add(state.selections().primary());
        }
        Selections all = Selections.of(after, before.primaryIndex());
        state = state.select(state.selections().isScope() ? all.keepingScopeOf(before) : all);
        return state.with(state.document().asOneStepSince(start.document()));
    }

    private void step() {
        if (++steps % STEPS_PER_REPORT == 0) {
            progress.report(0, 0);
        }
    }
}

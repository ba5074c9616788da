package dev.raze.editor.scripts.recorder;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Runner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The calls recorded so far, each with the states on either side, so that the last few can be merged or taken back. */
final class RecordedCalls {
    private static final int FURTHEST_REWIND = 200;
    private static final int MOST_MERGED = 20;

    final State start;

    private final CallMerger merger;
    private final Supplier<Macros> macros;
    private final List<Step> steps = new ArrayList<>();

    /** No step before this one may be changed. */
    private int fixed;

    record Step(
            State before, Call call, State after, @Nullable Caveat caveat) {
        Step with(@Nullable Caveat other) {
            return new Step(before, call, after, caveat != null ? caveat : other);
        }

        Delta delta() {
            return after.document().deltaSince(before.document());
        }
    }

    RecordedCalls(Registry registry, Supplier<Macros> macros, State start) {
        this.merger = new CallMerger(registry);
        this.macros = macros;
        this.start = start;
    }

    /** What running the recorded calls gives. */
    State end() {
        return steps.isEmpty() ? start : steps.get(steps.size() - 1).after;
    }

    /** All that the recorded calls have changed. */
    Delta delta() {
        return end().document().deltaSince(start.document());
    }

    Block block() {
        return new Block(steps.stream().map(Step::call).toList());
    }

    /** The calls so far, after some others. */
    Recording recordingAfter(List<Call> opening) {
        Map<Integer, Caveat> caveats = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            Caveat caveat = steps.get(i).caveat;
            if (caveat != null) {
                caveats.put(opening.size() + i, caveat);
            }
        }
        return new Recording(new Block(Recorder.joined(opening, block().calls())), caveats);
    }

    /** Adds calls if they run, and if the state they give passes a test. */
    boolean write(List<Call> calls, @Nullable Caveat caveat, Predicate<State> willDo) {
        List<Step> trial = new ArrayList<>();
        State state = end();
        for (Call call : calls) {
            Step step = attempt(state, call);
            if (step == null) {
                return false;
            }
            trial.add(step.with(caveat));
            state = step.after;
        }
        if (!willDo.test(state)) {
            return false;
        }
        if (trial.size() == 1) {
            addMerged(trial.get(0));
        } else {
            steps.addAll(trial);
        }
        return true;
    }

    boolean writeFirst(List<List<Call>> ways, @Nullable Caveat caveat, Predicate<State> willDo) {
        return ways.stream().anyMatch(calls -> write(calls, caveat, willDo));
    }

    /** Puts a call in place of the last, if it {@linkplain CallMerger#continues continues} that and gives a state. */
    boolean extendLast(Call call, State wanted, Delta delta) {
        int last = steps.size() - 1;
        if (last < fixed || !CallMerger.continues(steps.get(last).call, call)) {
            return false;
        }
        State end = end();
        State after = end.apply(new Change(end.text(), wanted.text(), delta), wanted.selections());
        return replaceFrom(last, call, new Step(end, call, after, null));
    }

    /** Adds calls that are known to give a state, without running them. */
    void writeUnchecked(List<Call> calls, State after) {
        calls.forEach(call -> steps.add(new Step(after, call, after, caveatOf(call))));
        fixed = steps.size();
    }

    /** Takes calls off the end until the text passes a test, as if they had never been made. Nothing copied is lost. */
    boolean rewind(BiPredicate<Text, Delta> willDo) {
        State end = end();
        for (int size = steps.size(); size >= Math.max(fixed, steps.size() - FURTHEST_REWIND); size--) {
            State then = size == steps.size() ? end : steps.get(size).before;
            if (!then.clipboard().equals(end.clipboard())) {
                return false;
            }
            if (willDo.test(
                    then.text(), end.document().deltaSince(then.document()).inverse())) {
                steps.subList(size, steps.size()).clear();
                return true;
            }
        }
        return false;
    }

    private void addMerged(Step next) {
        int last = steps.size() - 1;
        if (!(next.call.name().equals("right") && mergesTyping(next))
                && !(last >= fixed && replaceFrom(last, merger.merge(steps.get(last).call, next), next))) {
            steps.add(next);
        }
    }

    private boolean mergesTyping(Step next) {
        int first = steps.size();
        while (first > Math.max(fixed, steps.size() - MOST_MERGED) && CallMerger.isTyping(steps.get(first - 1).call)) {
            first--;
        }
        for (; first < steps.size(); first++) {
            if (replaceFrom(first, merger.mergeTyping(steps.get(first), next), next)) {
                return true;
            }
        }
        return false;
    }

    /** Puts one call in place of the steps from an index on and of the next, if it has their effect. */
    private boolean replaceFrom(int first, @Nullable Call call, Step next) {
        Step merged = call == null ? null : attempt(steps.get(first).before, call);
        if (merged == null || !expectedFrom(merged.before, next.after).isMet(merged.after)) {
            return false;
        }
        for (Step replaced : steps.subList(first, steps.size())) {
            merged = merged.with(replaced.caveat);
        }
        steps.subList(first, steps.size()).clear();
        if (!CallMerger.isEmptyInsert(merged)) {
            steps.add(merged.with(next.caveat));
        }
        return true;
    }

    /** What a call's arguments tie it to. */
    private static @Nullable Caveat caveatOf(Call call) {
        for (Object value : call.args().values()) {
            if (value instanceof Position || (value instanceof Call motion && caveatOf(motion) != null)) {
                return Caveat.POSITION;
            }
        }
        return call.name().equals("indent-with") ? Caveat.INDENTATION : null;
    }

    private static ExpectedEffect expectedFrom(State before, State after) {
        return new ExpectedEffect(before, after.document().deltaSince(before.document()), after);
    }

    private @Nullable Step attempt(State before, Call call) {
        try {
            return new Step(
                    before,
                    call,
                    new Runner(macros.get(), Progress.NONE, Runner.Purpose.STEPS).run(Block.of(call), before),
                    caveatOf(call));
        } catch (Failure e) {
            return null;
        }
    }
}

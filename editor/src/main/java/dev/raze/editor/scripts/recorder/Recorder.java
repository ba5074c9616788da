package dev.raze.editor.scripts.recorder;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Indentation;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.scripts.interpreter.ScriptSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a user does into a script that gives the same bytes with no editor. A command
 * is written down only after it has had the same effect on a shadow of the text, which has no settings, no clipboard and
 * no history from before. What the user meant is tried first, since that is what makes sense on other text.
 */
public final class Recorder {
    private final Registry registry;
    private final Supplier<Macros> macros;
    private final RecordedCalls recorded;

    /** What the script starts with if it indents. It comes first, since edits would blur what the text shows. */
    private final Call detectIndent;

    private State real;

    /** A shell command is not run twice, so after one the shadow's undo steps may not be the script's. */
    private boolean knowsHistory = true;

    /** The script will start from the same selections.  */
    public Recorder(Registry registry, Supplier<Macros> macros, State start) {
        this.registry = registry;
        this.macros = macros;
        this.real = start;
        // A script has only this one of the editor's values, and knows no language that the user has chosen or defined.
        String name = start.values().getOrDefault(State.FILE, "");
        State shadow =
                State.of(start.text(), start.conventions().ending(), Languages.BUILT_IN.detect(name, start.text()));
        detectIndent = detecting(start.conventions().indent(), shadow);
        shadow = new Runner(macros.get(), Progress.NONE).run(Block.of(detectIndent), shadow);
        this.recorded = new RecordedCalls(
                registry, macros, shadow.select(start.selections()).withValues(Map.of(State.FILE, name)));
    }

    /**
     * Adds one action.
     *
     * @param intent what it meant, or no calls if it has no name, like a click
     * @param delta how the text has changed since the last action
     * @throws Failure if its effect is too large to write down; what was recorded before it still stands
     */
    public void record(Block intent, Delta delta, State after) {
        ExpectedEffect expected = new ExpectedEffect(recorded.end(), delta, after);
        EquivalentCalls equivalents = new EquivalentCalls(registry, recorded.end(), delta, after);
        List<Call> meant =
                intent.calls().stream().filter(call -> !call.needsEditor()).toList();
        KeyCalls keys = new KeyCalls(registry, recorded.end(), delta, after);
        boolean extended = meant.size() == 1 && recorded.extendLast(meant.get(0), after, delta);
        if (!extended
                && !writeIntent(meant, expected, equivalents)
                && !writeKey(keys.ways(meant), expected, equivalents)) {
            writeEffect(expected, equivalents, keys.isPairing(meant) ? null : Caveat.TEXT);
        }
        if (!expected.hasSelections(recorded.end())) {
            writeSelections(expected, equivalents, keys.isPairing(meant));
        }
        real = after;
    }

    /** Adds a move as it was meant, for playing where the same lines are hidden. A script would not arrive there. */
    public void recordStep(Block step, State after) {
        recorded.writeUnchecked(step.calls(), recorded.end().select(after.selections()));
        real = after;
    }

    /** The script so far. */
    public Recording finish() {
        List<Call> opening = new ArrayList<>();
        if (recorded.block().calls().stream().anyMatch(this::usesIndent)) {
            Language language = recorded.end().conventions().language();
            if (!language.isPlain() && dependsOn(language)) {
                opening.add(registry.call("assume-language", language.id()));
            }
            opening.add(detectIndent);
        }
        return recorded.recordingAfter(opening);
    }

    /** Whether the same bytes would be indented otherwise if they came through a pipe, with no name to tell their language. */
    private boolean dependsOn(Language language) {
        Indentation sample = new Indentation(recorded.start.text());
        return recorded.block().calls().stream().anyMatch(Recorder::typesAsKeys)
                || !Objects.equals(sample.unitFor(language), sample.unitFor(Language.PLAIN));
    }

    static boolean typesAsKeys(Call call) {
        return call.has(Trait.TYPES_TEXT) && call.has(Trait.USES_INDENT);
    }

    /** It names the editor's level only for a text that shows none. */
    private Call detecting(@Nullable String level, State shadow) {
        boolean isShown =
                new Indentation(shadow.text()).unitFor(shadow.conventions().language()) != null;
        return level == null || level.equals("    ") || isShown
                ? registry.call("detect-indent")
                : registry.call("detect-indent", level);
    }

    private boolean usesIndent(Call call) {
        try {
            return ScriptSummary.of(Block.of(call), macros.get()).has(Trait.USES_INDENT);
        } catch (Failure macroIsGone) {
            return true;
        }
    }

    private boolean writeIntent(List<Call> meant, ExpectedEffect expected, EquivalentCalls equivalents) {
        ScriptSummary summary;
        try {
            summary = ScriptSummary.of(new Block(meant), macros.get());
        } catch (Failure macroIsGone) {
            return false;
        }
        List<List<Call>> setups = equivalents.conventions();
        if (summary.has(Trait.RUNS_PROGRAM)) {
            writeUnverified(joined(setups.get(setups.size() - 1), meant), expected);
            return true;
        }
        boolean plainTravel = summary.has(Trait.NEEDS_HISTORY)
                && meant.size() == 1
                && !meant.get(0).has(Trait.PLAYS_MACRO);
        if (plainTravel && recorded.rewind(expected::hasText)) {
            return true;
        }
        if (summary.has(Trait.NEEDS_HISTORY) && !knowsHistory) {
            return false;
        }
        if (meant.stream().anyMatch(Recorder::typesAsKeys) && !KeyCalls.canLex(recorded.end())) {
            return false;
        }
        List<List<Call>> ways = new ArrayList<>();
        setups.forEach(setup -> ways.add(joined(setup, meant)));
        Selections selections = recorded.end().selections();
        if (selections.isScope() && !selections.hasText()) {
            // The editor takes an empty selection for a cursor, where a script has to say so.
            ways.add(joined(List.of(registry.call("single-cursor")), meant));
        }
        if (summary.has(Trait.AT_CURSOR_IN_EDITOR)) {
            ways.add(0, joined(List.of(registry.call("select-line")), meant));
        }
        return recorded.writeFirst(ways, null, expected.delta().isEmpty() ? expected::isMet : expected::hasText);
    }

    private void writeUnverified(List<Call> calls, ExpectedEffect expected) {
        State shadow = recorded.end();
        State after = expected.after();
        Change change = new Change(shadow.text(), after.text(), expected.delta());
        shadow = shadow.apply(change, after.selections()).with(after.conventions());
        recorded.writeUnchecked(
                calls, after.clipboard().equals(real.clipboard()) ? shadow : shadow.withClipboard(after.clipboard()));
        knowsHistory = false;
    }

    private boolean writeKey(List<List<Call>> ways, ExpectedEffect expected, EquivalentCalls equivalents) {
        for (List<Call> setup : equivalents.conventions()) {
            if (ways.stream().anyMatch(way -> recorded.write(joined(setup, way), null, expected::isMet))) {
                return true;
            }
        }
        return false;
    }

    private void writeEffect(ExpectedEffect expected, EquivalentCalls equivalents, @Nullable Caveat atCursors) {
        if (!expected.hasText(recorded.end())
                && !recorded.writeFirst(equivalents.atCursors(), atCursors, expected::hasText)
                && !recorded.write(equivalents.atPositions(), Caveat.POSITION, expected::hasText)
                && !recorded.write(equivalents.wholeText(), Caveat.TEXT, expected::hasText)) {
            throw new Failure("this edit cannot be recorded");
        }
    }

    /** Some selections have no commands that make them. The edits that follow are then written by position. */
    private void writeSelections(ExpectedEffect expected, EquivalentCalls equivalents, boolean isPairing) {
        State now = recorded.end();
        List<Call> steps = equivalents.stepsWithin(recorded.delta(), now);
        if (!recorded.write(steps, isPairing ? null : Caveat.POSITION, expected::hasSelections)) {
            recorded.writeFirst(equivalents.selections(now), Caveat.POSITION, expected::hasSelections);
        }
    }

    static List<Call> joined(List<Call> first, List<Call> second) {
        List<Call> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}

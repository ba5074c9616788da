package dev.raze.editor.features.formatting;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Runs a language's {@code on-save} and {@code format-on-save}. A step that fails is left out, and the save goes on. */
final class SaveSteps implements BufferListener {
    private static final Duration LONGEST = Duration.ofSeconds(2);
    private static final String FORMAT = "format";

    /** What was left out for a buffer that is being saved, to be said once it has been saved. */
    private static final BufferField<String> PROBLEM = BufferField.optional();

    private final Editor editor;

    /** The commands of the editor that a save can run, each as the work that gives a buffer's new text. */
    private final Map<String, Function<Buffer, Function<Progress, Text>>> commands = new HashMap<>();

    SaveSteps(Editor editor) {
        this.editor = editor;
    }

    void add(String command, Function<Buffer, Function<Progress, Text>> work) {
        commands.put(command, work);
    }

    void run(Buffer buffer) {
        buffer.remove(PROBLEM);
        Language language = buffer.language();
        if (buffer.access() != Buffer.Access.EDITABLE || (language.onSave() == null && !language.formatOnSave())) {
            return;
        }
        TextRewriter rewriter = new TextRewriter(editor, LONGEST);
        for (Block step : stepsFor(buffer)) {
            String name = step.calls().get(0).name();
            String lack =
                    name.equals(FORMAT) ? "unformatted" : "without " + (commands.containsKey(name) ? name : "on-save");
            try {
                editor.awaitLoaded(buffer);
                if (rewriter.isOutOfTime()) {
                    throw new Failure("there was no time left");
                }
                rewriter.rewrite(buffer, name.equals(FORMAT) ? "the formatter" : "it", workOf(step, buffer));
            } catch (Failure failure) {
                note(buffer, lack + ": " + failure.getMessage());
            } catch (Progress.Stopped stopped) {
                note(buffer, lack + ": it was stopped");
                return;
            }
        }
    }

    /** A reload or a review also ends in {@link #saved}, and must not speak for a save that was given up. */
    @Override
    public void changed(BufferChange change) {
        if (List.of(Origin.RELOAD, Origin.REVERT, Origin.REVIEW).contains(change.origin())) {
            change.buffer().remove(PROBLEM);
        }
    }

    @Override
    public void saved(Buffer buffer) {
        String problem = buffer.find(PROBLEM);
        buffer.remove(PROBLEM);
        if (problem != null) {
            editor.messages.error("Saved " + buffer.name() + " " + problem);
        }
    }

    /** Each of the editor's commands is a step, and so is each run of other commands. */
    private List<Block> stepsFor(Buffer buffer) {
        List<Call> calls = new ArrayList<>();
        try {
            calls.addAll(editor.parse(
                            "on-save",
                            Objects.requireNonNullElse(buffer.language().onSave(), ""))
                    .calls());
        } catch (Failure malformed) {
            note(buffer, "without on-save: " + malformed.getMessage());
        }
        if (buffer.language().formatOnSave()
                && calls.stream().noneMatch(call -> call.name().equals(FORMAT))) {
            calls.add(editor.registry().call(FORMAT));
        }
        List<Block> steps = new ArrayList<>();
        for (int from = 0, to = 1; from < calls.size(); to++) {
            if (to == calls.size()
                    || calls.get(from).needsEditor()
                    || calls.get(to).needsEditor()) {
                steps.add(new Block(calls.subList(from, to)));
                from = to;
            }
        }
        return steps;
    }

    private Function<Progress, Text> workOf(Block step, Buffer buffer) {
        Function<Buffer, Function<Progress, Text>> command =
                commands.get(step.calls().get(0).name());
        if (command != null) {
            return command.apply(buffer);
        }
        if (step.calls().get(0).needsEditor()) {
            throw new Failure("a save cannot run " + step.calls().get(0).name());
        }
        // Like a script on the command line, it starts at the top with nothing selected.
        State state = editor.executor.awaitState(buffer).select(Selections.of(List.of(Selection.at(0)), 0));
        Macros macros = editor.macros();
        return progress -> new Runner(macros, progress).run(step, state).text();
    }

    private static void note(Buffer buffer, String problem) {
        String earlier = buffer.find(PROBLEM);
        buffer.set(PROBLEM, earlier == null ? problem : earlier + "; " + problem);
    }
}

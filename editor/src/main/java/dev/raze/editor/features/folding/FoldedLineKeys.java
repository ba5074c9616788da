package dev.raze.editor.features.folding;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.workbench.buffer.LineHider;
import dev.raze.editor.workbench.core.CommandExecutor;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.raz.Dir;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the keys that work on lines take a folded block for one line, and leaves the block folded. */
final class FoldedLineKeys {
    private final Editor editor;

    FoldedLineKeys(Editor editor) {
        this.editor = editor;
    }

    /** Does what a key means in place of its command, and says whether it did. */
    boolean replace(Call call) {
        if (!(LineHider.of(editor.buffer()) instanceof Folds folds)
                || editor.pane().selections().size() > CommandExecutor.FEW_CURSORS) {
            return false;
        }
        Function<FoldedLineEdit, @Nullable State> key = meaning(call);
        if (key == null) {
            return false;
        }
        State before = editor.executor.awaitState();
        Macros macros = editor.macros();
        record Outcome(@Nullable State after, List<Fold> folded) {}
        Outcome outcome = editor.jobs.await("Working", progress -> {
            Runner runner = new Runner(macros, progress, Runner.Purpose.INTERACTIVE);
            FoldedLineEdit edit = new FoldedLineEdit(before, folds, runner, progress);
            return new Outcome(key.apply(edit), edit.folded());
        });
        State after = outcome.after;
        if (after == null) {
            return false;
        }
        editor.executor.commit(Block.of(call), after.with(after.document().asOneStepSince(before.document())));
        Folds left = Objects.requireNonNullElse(
                editor.buffer().find(Folds.FIELD), Folds.none(editor.buffer().text()));
        editor.buffer().set(Folds.FIELD, left.withAgain(outcome.folded));
        return true;
    }

    private @Nullable Function<FoldedLineEdit, @Nullable State> meaning(Call call) {
        boolean indents = editor.buffer().settings().autoIndent();
        boolean hasText = editor.pane().selections().hasText();
        Registry registry = editor.registry();
        return switch (call.name()) {
            case "move-line-up" -> edit -> edit.move(Dir.LEFT, indents);
            case "move-line-down" -> edit -> edit.move(Dir.RIGHT, indents);
            case "select-line" -> FoldedLineEdit::select;
            case "duplicate-line" -> FoldedLineEdit::duplicate;
            case "insert-line-below" -> edit -> edit.insertBelow(indents);
            case "delete-line" -> edit -> edit.delete(call);
            case "copy" -> hasText ? null : edit -> edit.copy(null);
            case "cut" -> hasText ? null : edit -> edit.copy(registry.call("delete-line"));
            case "toggle-comment" -> edit -> edit.inPlace(registry.call(call.name(), true));
            case "indent", "outdent" -> edit -> edit.inPlace(call);
            case "tab" -> selectsLines() ? edit -> edit.inPlace(registry.call("indent")) : null;
            default -> null;
        };
    }

    private boolean selectsLines() {
        Selection selection = editor.pane().selections().primary();
        return selection.to() > editor.buffer().text().at(selection.from()).lineEnd();
    }
}

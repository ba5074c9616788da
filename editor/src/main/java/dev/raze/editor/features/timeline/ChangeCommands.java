package dev.raze.editor.features.timeline;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.diff.Hunk;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.raz.Dir;
import java.util.List;
import java.util.function.Supplier;

/** Goes to, shows and reverts the lines in which the focused buffer differs from an earlier text. */
public final class ChangeCommands {
    private final Editor editor;
    private final String event;
    private final String state;
    private final Supplier<LineChanges> comparison;

    /** The event and the state name the earlier text, as "save" and "saved" do. The comparison may wait for a job. */
    public ChangeCommands(Editor editor, String event, String state, Supplier<LineChanges> comparison) {
        this.editor = editor;
        this.event = event;
        this.state = state;
        this.comparison = comparison;
    }

    public void goTo(Dir dir) {
        LineChanges changes = awaitChanges();
        Text text = editor.buffer().text();
        Hunk hunk = dir == Dir.RIGHT ? changes.next(text.lineNumber()) : changes.previous(text.lineNumber());
        if (hunk != null) {
            editor.executor.select(Selections.at(
                    text.atLine(Math.min(hunk.newFrom(), text.lineCount() - 1)).offset()));
        }
    }

    public void revert() {
        LineChanges changes = awaitChanges();
        Hunk hunk = changes.at(editor.buffer().text().lineNumber());
        if (hunk == null) {
            throw new Failure("this line is as it was " + state);
        }
        editor.executor.commit(Block.of(), editor.executor.awaitState().apply(changes.revert(hunk)));
    }

    public void showAll() {
        LineChanges changes = awaitChanges();
        show(changes, changes.hunks());
    }

    /** Shows them all if the cursor is on none. */
    public void showAtCursor() {
        LineChanges changes = awaitChanges();
        Hunk hunk = changes.at(editor.buffer().text().lineNumber());
        show(changes, hunk == null ? changes.hunks() : List.of(hunk));
    }

    private void show(LineChanges changes, List<Hunk> hunks) {
        String name = editor.buffer().name();
        editor.showPage(
                "changes to " + editor.buffer().shortName(),
                editor.jobs.await("Comparing", progress -> changes.diff(name, state, hunks, progress)),
                Language.DIFF);
    }

    private LineChanges awaitChanges() {
        LineChanges changes = comparison.get();
        if (changes.hunks().isEmpty()) {
            throw new Failure("nothing has changed since the last " + event);
        }
        return changes;
    }
}

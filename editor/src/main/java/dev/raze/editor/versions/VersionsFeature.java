package dev.raze.editor.versions;

import dev.raze.editor.base.Failure;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Registry;
import dev.raze.editor.command.State;
import dev.raze.editor.core.Action;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.diff.Hunk;
import dev.raze.editor.diff.LineChanges;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.text.Text;
import dev.raze.editor.ui.Screen;
import dev.raze.raz.Dir;
import java.util.List;

/** The commands that show a buffer's versions, and what has changed since it was saved. */
public final class VersionsFeature implements Feature {
    private final Editor editor;
    private final Screen screen;

    public VersionsFeature(Editor editor, Screen screen) {
        this.editor = editor;
        this.screen = screen;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Versions and changes",
                List.of(
                        Action.of("history", "Browse every version, on every branch", this::browse),
                        Action.of(
                                "next-change",
                                "Go to the next lines changed since the last save",
                                () -> goToChange(Dir.RIGHT)),
                        Action.of(
                                "previous-change",
                                "Go to the previous lines changed since the last save",
                                () -> goToChange(Dir.LEFT)),
                        Action.of(
                                "revert-change", "Give the changed lines at the cursor their saved text", this::revert),
                        Action.of("show-changes", "Show the unsaved changes as a diff", this::showChanges)));
    }

    @Override
    public void start() {
        ChangeGutter gutter = new ChangeGutter(editor.jobs);
        editor.workspace.listen(gutter);
        screen.addDecorations(gutter);
    }

    private void browse() {
        editor.executor.awaitHistory(editor.buffer());
        State state = editor.executor.awaitState();
        HistoryRows rows = editor.jobs.await(
                "Listing", progress -> new HistoryRows(state.document().history()));
        editor.overlays.open(new HistoryBrowser(editor, state, rows));
    }

    private void goToChange(Dir dir) {
        LineChanges changes = awaitChanges();
        Text text = editor.buffer().text();
        Hunk hunk = dir == Dir.RIGHT ? changes.next(text.lineNumber()) : changes.previous(text.lineNumber());
        if (hunk != null) {
            editor.executor.select(Selections.at(
                    text.atLine(Math.min(hunk.newFrom(), text.lineCount() - 1)).offset()));
        }
    }

    private void revert() {
        LineChanges changes = awaitChanges();
        Hunk hunk = changes.at(editor.buffer().text().lineNumber());
        if (hunk == null) {
            throw new Failure("this line is as it was saved");
        }
        editor.executor.commit(Block.of(), editor.executor.awaitState().apply(changes.revert(hunk)));
    }

    private void showChanges() {
        LineChanges changes = awaitChanges();
        String name = editor.buffer().name;
        editor.showPage(
                "changes to " + editor.buffer().shortName(),
                editor.jobs.await("Comparing", progress -> changes.diff(name, progress)),
                Language.DIFF);
    }

    private LineChanges awaitChanges() {
        Document document = editor.executor.awaitState().document();
        LineChanges changes = editor.jobs.await("Comparing", progress -> LineChanges.NONE.update(document));
        if (changes.hunks().isEmpty()) {
            throw new Failure("nothing has changed since the last save");
        }
        return changes;
    }
}

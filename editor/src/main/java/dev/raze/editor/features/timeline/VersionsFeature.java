package dev.raze.editor.features.timeline;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.features.compare.Comparisons;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.raz.Dir;
import java.util.List;

/** The commands that show a buffer's versions, and what has changed since it was saved. */
public final class VersionsFeature implements Feature {
    private final Editor editor;
    private final Screen screen;
    private final Comparisons comparisons;
    private final ChangeCommands changes;

    public VersionsFeature(Editor editor, Screen screen, Comparisons comparisons) {
        this.comparisons = comparisons;
        this.editor = editor;
        this.screen = screen;
        changes = new ChangeCommands(editor, "save", "saved", this::awaitChanges);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Versions and changes",
                List.of(
                        Action.of("history", "Browse every version, on every branch", this::browse),
                        Action.of(
                                "next-change",
                                "Go to the next lines changed since the last save, or a comparison's next difference",
                                () -> goTo(Dir.RIGHT)),
                        Action.of(
                                "previous-change",
                                "Go to the previous such lines, or the previous difference",
                                () -> goTo(Dir.LEFT)),
                        Action.of(
                                "revert-change",
                                "Give the changed lines at the cursor their saved text",
                                changes::revert),
                        Action.of("show-changes", "Show the unsaved changes as a diff", changes::showAll)));
    }

    @Override
    public void start() {
        ChangeGutter gutter = new ChangeGutter(editor.jobs);
        editor.workspace.listen(gutter);
        screen.addDecorations(gutter);
    }

    private void goTo(Dir dir) {
        if (!comparisons.goToDifference(dir)) {
            changes.goTo(dir);
        }
    }

    private void browse() {
        editor.executor.awaitHistory(editor.buffer());
        State state = editor.executor.awaitState();
        HistoryRows rows = editor.jobs.await(
                "Listing", progress -> new HistoryRows(state.document().history()));
        editor.overlays.open(new HistoryBrowser(editor, comparisons, state, rows));
    }

    private LineChanges awaitChanges() {
        Document document = editor.executor.awaitState().document();
        return editor.jobs.await("Comparing", progress -> LineChanges.NONE.update(document));
    }
}

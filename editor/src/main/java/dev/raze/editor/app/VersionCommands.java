package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Command;
import dev.raze.editor.command.State;
import dev.raze.editor.diff.Hunk;
import dev.raze.editor.diff.LineChanges;
import dev.raze.editor.history.HistoryRows;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.text.Text;
import dev.raze.raz.Dir;
import java.util.List;

/** The commands that show a buffer's versions, and what has changed since it was saved. */
final class VersionCommands {
    private VersionCommands() {}

    static List<Command> commands() {
        return List.of(
                Action.of("history", "Browse every version, on every branch", VersionCommands::browse),
                Action.of(
                        "forget-history",
                        "Forget the file's earlier versions, here and on disk",
                        VersionCommands::forget),
                Action.of(
                        "next-change",
                        "Go to the next lines changed since the last save",
                        editor -> goToChange(editor, Dir.RIGHT)),
                Action.of(
                        "previous-change",
                        "Go to the previous lines changed since the last save",
                        editor -> goToChange(editor, Dir.LEFT)),
                Action.of(
                        "revert-change",
                        "Give the changed lines at the cursor their saved text",
                        VersionCommands::revert),
                Action.of("show-changes", "Show the unsaved changes as a diff", VersionCommands::showChanges));
    }

    private static void browse(Editor editor) {
        editor.safekeeping.awaitPast(editor.buffer(), true);
        State state = editor.editing.state();
        HistoryRows rows = editor.jobs.await(
                "Listing", progress -> new HistoryRows(state.document().history()));
        editor.open(new HistoryBrowser(editor, state, rows));
    }

    private static void forget(Editor editor) {
        Buffer buffer = editor.buffer();
        editor.recording.closed(buffer);
        editor.open(Question.confirm(editor, "Forget every earlier version of " + buffer.name + "?", () -> {
            editor.safekeeping.forgetHistory(buffer);
            editor.say("Forgot the history of " + buffer.name);
        }));
    }

    private static void goToChange(Editor editor, Dir dir) {
        LineChanges changes = changes(editor);
        Text text = editor.buffer().text();
        Hunk hunk = dir == Dir.RIGHT ? changes.next(text.lineNumber()) : changes.previous(text.lineNumber());
        if (hunk != null) {
            editor.editing.select(Selections.at(
                    text.atLine(Math.min(hunk.newFrom(), text.lineCount() - 1)).offset()));
        }
    }

    private static void revert(Editor editor) {
        LineChanges changes = changes(editor);
        Hunk hunk = changes.at(editor.buffer().text().lineNumber());
        if (hunk == null) {
            throw new Failure("this line is as it was saved");
        }
        editor.editing.commit(Block.of(), editor.editing.state().apply(changes.revert(hunk)));
    }

    private static void showChanges(Editor editor) {
        LineChanges changes = changes(editor);
        String name = editor.buffer().name;
        editor.opening.page(
                "changes to " + editor.buffer().shortName(),
                editor.jobs.await("Comparing", progress -> changes.diff(name, progress)),
                Language.DIFF);
    }

    private static LineChanges changes(Editor editor) {
        Document document = editor.editing.state().document();
        LineChanges changes = editor.jobs.await("Comparing", progress -> LineChanges.NONE.update(document));
        if (changes.hunks().isEmpty()) {
            throw new Failure("nothing has changed since the last save");
        }
        return changes;
    }
}

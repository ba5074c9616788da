package dev.raze.editor.app;

import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Call;
import dev.raze.editor.command.Command;
import dev.raze.editor.command.Completions;
import dev.raze.editor.command.Registry;
import dev.raze.editor.command.Words;
import dev.raze.editor.text.Text;
import dev.raze.editor.view.Layout;
import java.util.ArrayList;
import java.util.List;

/** What ordinary keys do where that depends on the window or the settings. A recording holds their effect. */
final class KeyCommands {
    private static final int ROWS_KEPT_IN_VIEW = 2;
    private static final int MOST_COMPLETIONS = 200;

    private KeyCommands() {}

    static List<Command> commands() {
        return List.of(
                Action.of("enter", "Break the line, and indent if auto-indent is on", KeyCommands::enter),
                Action.of(
                        "cancel",
                        "Stop what is running, or close a page, or go back to one cursor",
                        KeyCommands::cancel),
                Action.of("complete", "Finish the word from those in the open buffers", KeyCommands::complete),
                Action.of("row-up", "Move up a screen row", editor -> move(editor, -1, false)),
                Action.of("row-down", "Move down a screen row", editor -> move(editor, 1, false)),
                Action.of("page-up", "Move up a screenful", editor -> page(editor, -1, false)),
                Action.of("page-down", "Move down a screenful", editor -> page(editor, 1, false)),
                Action.of("select-row-up", "Extend each selection up a screen row", editor -> move(editor, -1, true)),
                Action.of(
                        "select-row-down", "Extend each selection down a screen row", editor -> move(editor, 1, true)),
                Action.of("select-page-up", "Extend each selection up a screenful", editor -> page(editor, -1, true)),
                Action.of(
                        "select-page-down", "Extend each selection down a screenful", editor -> page(editor, 1, true)),
                Action.of(
                        "scroll-up",
                        "Show one more row above, leaving the cursor",
                        editor -> editor.screen.scroll(editor.pane(), -1, 0)),
                Action.of(
                        "scroll-down",
                        "Show one more row below, leaving the cursor",
                        editor -> editor.screen.scroll(editor.pane(), 1, 0)));
    }

    private static void enter(Editor editor) {
        if (editor.buffer().settings().autoIndent()) {
            editor.editing.run("break-line");
        } else {
            editor.editing.run("insert", "\n");
        }
    }

    private static void cancel(Editor editor) {
        Job<?> running = editor.jobs.slowest();
        Selections selections = editor.pane().selections;
        boolean isBare = selections.size() == 1 && !selections.hasText();
        editor.searching.mark(null);
        if (running != null) {
            running.stop();
        } else if (!isBare) {
            editor.editing.run("single-cursor");
        } else if (editor.buffer().access == Buffer.Access.PAGE) {
            FileCommands.close(editor);
        }
    }

    private static void complete(Editor editor) {
        Text text = editor.editing.state().text();
        String prefix = Words.before(text, text.offset());
        List<Text> texts =
                editor.workspace.recentBuffers().stream().map(Buffer::text).toList();
        List<Picker.Item> words = new ArrayList<>();
        for (String word :
                editor.jobs.await("Completing", progress -> Completions.of(prefix, texts, MOST_COMPLETIONS))) {
            words.add(
                    new Picker.Item(word, "", "", () -> editor.editing.run("insert", word.substring(prefix.length()))));
        }
        if (words.isEmpty()) {
            editor.say("No word starts with '" + prefix + "'");
        } else if (words.size() == 1) {
            words.get(0).action().run();
        } else {
            editor.open(new Picker(editor, "Complete:", words));
        }
    }

    private static void page(Editor editor, int direction, boolean extending) {
        Pane pane = editor.pane();
        int rows = direction * Math.max(1, editor.screen.layout(pane).height() - ROWS_KEPT_IN_VIEW);
        move(editor, rows, extending);
        editor.screen.scroll(pane, rows, 0);
        pane.following = true;
        editor.workspace.jumps.skipMove();
    }

    private static void move(Editor editor, long rows, boolean extending) {
        if (editor.buffer().settings().softWrap()) {
            Layout layout = editor.screen.layout(editor.pane());
            editor.editing.select(
                    editor.pane().selections.each(selection -> moved(layout, selection, rows, extending)));
            return;
        }
        Registry registry = Vocabulary.registry();
        String name = rows < 0 ? "up" : "down";
        Call motion = Math.abs(rows) == 1 ? registry.call(name) : registry.call(name, Math.abs(rows));
        editor.editing.run(Block.of(extending ? registry.call("select", motion) : motion));
    }

    private static Selection moved(Layout layout, Selection selection, long rows, boolean extending) {
        long goal = selection.goal() == Selection.NO_GOAL ? layout.columnInRow(selection.head()) : selection.goal();
        long head = layout.offsetBelow(selection.head(), rows, goal);
        return new Selection(extending ? selection.anchor() : head, head, goal);
    }
}

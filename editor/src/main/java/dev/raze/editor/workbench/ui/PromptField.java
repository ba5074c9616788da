package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Runner;
import java.util.Map;

/** The line of a prompt. It is a small document, edited by the same commands as any other. */
public final class PromptField {
    private static final int LONGEST = 64 * 1024;
    private static final Map<String, String> MOTIONS = Map.of(
            "left", "left",
            "right", "right",
            "ctrl-left", "word-left",
            "ctrl-right", "word-right",
            "home", "doc-start",
            "end", "doc-end",
            "ctrl-e", "doc-end");
    private static final Map<String, String> COMMANDS = Map.of(
            "ctrl-a", "select-all",
            "backspace", "backspace",
            "delete", "delete",
            "alt-backspace", "delete-word-left",
            "ctrl-backspace", "delete-word-left",
            "ctrl-w", "delete-word-left",
            "ctrl-delete", "delete-word-right",
            "ctrl-k", "delete-to-line-end",
            "ctrl-z", "undo",
            "ctrl-y", "redo");

    private final Registry registry;
    private final Macros macros;
    private State state = State.of(Text.EMPTY, Ending.LF);

    PromptField(Registry registry, Macros macros) {
        this.registry = registry;
        this.macros = macros;
    }

    public String value() {
        return state.text().toString();
    }

    Text selected() {
        Selection selection = state.selections().primary();
        return state.text().slice(selection.from(), selection.to());
    }

    public void set(String value) {
        selectAll();
        run("insert", value);
    }

    /** So that typing replaces the value. */
    public void selectAll() {
        run("select-all");
    }

    void insert(String text) {
        if (state.text().length() + text.length() > LONGEST) {
            throw new Failure("a prompt holds at most " + LONGEST / 1024 + " KB");
        }
        run("insert", text);
    }

    /** Says whether the key is one that edits a line. */
    boolean press(Key key) {
        String typed = key.text();
        String motion = MOTIONS.get(key.name().replace("shift-", ""));
        String command = COMMANDS.getOrDefault(key.name(), motion);
        if (typed != null) {
            insert(typed);
        } else if (motion != null && key.shift()) {
            run("select", registry.call(motion));
        } else if (command != null) {
            run(command);
        } else if (key.name().equals("ctrl-u")) {
            set("");
        } else {
            return false;
        }
        return true;
    }

    StyledRow row(String label, StyledRow.Message note) {
        Text text = state.text();
        return new StyledRow.Field(
                label,
                oneLine(value()),
                oneLine(text.string(0, text.offset())),
                oneLine(text.string(0, state.selections().primary().anchor())),
                note);
    }

    private void run(String command, Object... args) {
        state = new Runner(macros, Progress.NONE).run(Block.of(registry.call(command, args)), state);
    }

    private static String oneLine(String text) {
        return text.replace("\n", "⏎");
    }
}

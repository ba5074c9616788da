package dev.raze.editor.app;

import dev.raze.editor.command.Block;
import dev.raze.editor.command.State;
import dev.raze.editor.script.Macros;
import dev.raze.editor.script.Runner;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Failure;
import dev.raze.editor.text.Progress;
import dev.raze.editor.text.Text;
import dev.raze.editor.view.Footer;
import java.util.Map;

/** The line of a prompt. It is a small document, edited by the same commands as any other. */
final class Field {
    private static final int LONGEST = 64 * 1024;
    private static final Map<String, String> COMMANDS = Map.ofEntries(
            Map.entry("left", "left"),
            Map.entry("right", "right"),
            Map.entry("ctrl-left", "word-left"),
            Map.entry("ctrl-right", "word-right"),
            Map.entry("home", "doc-start"),
            Map.entry("end", "doc-end"),
            Map.entry("ctrl-e", "doc-end"),
            Map.entry("ctrl-a", "select-all"),
            Map.entry("backspace", "backspace"),
            Map.entry("delete", "delete"),
            Map.entry("alt-backspace", "delete-word-left"),
            Map.entry("ctrl-backspace", "delete-word-left"),
            Map.entry("ctrl-w", "delete-word-left"),
            Map.entry("ctrl-delete", "delete-word-right"),
            Map.entry("ctrl-k", "delete-to-line-end"),
            Map.entry("ctrl-z", "undo"),
            Map.entry("ctrl-y", "redo"));

    private final Macros macros;
    private State state = State.of(Text.EMPTY, Ending.LF);

    Field(Macros macros) {
        this.macros = macros;
    }

    String value() {
        return state.text().toString();
    }

    void set(String value) {
        selectAll();
        run("insert", value);
    }

    /** So that typing replaces the value. */
    void selectAll() {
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
        String command = COMMANDS.get(key.name());
        if (typed != null) {
            insert(typed);
        } else if (command != null) {
            run(command);
        } else if (key.name().equals("ctrl-u")) {
            set("");
        } else {
            return false;
        }
        return true;
    }

    Footer footer(String label, Footer.Message note) {
        Text text = state.text();
        return new Footer.Field(
                label,
                oneLine(value()),
                oneLine(text.string(0, text.offset())),
                state.selections().hasText(),
                note);
    }

    private void run(String command, Object... args) {
        state = new Runner(macros, Progress.NONE)
                .run(Block.of(Vocabulary.registry().call(command, args)), state);
    }

    private static String oneLine(String text) {
        return text.replace("\n", "⏎");
    }
}

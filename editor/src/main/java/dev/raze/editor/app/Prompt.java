package dev.raze.editor.app;

import dev.raze.editor.terminal.Key;
import dev.raze.editor.text.Ending;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
import dev.raze.editor.view.Role;
import dev.raze.raz.Dir;
import java.util.List;

/** Asks for a line of text, with line editing and history. */
abstract class Prompt implements Overlay {
    static final Footer.Message NO_NOTE = new Footer.Message("", Role.MESSAGE);

    final Editor editor;
    final PromptField field;
    private final String label;
    private final PromptHistory recall;

    Prompt(Editor editor, String label) {
        this(editor, label, label);
    }

    /** Prompts of one kind share their history. */
    Prompt(Editor editor, String label, String kind) {
        this.editor = editor;
        this.label = label;
        field = new PromptField(editor.environment.macros());
        recall = editor.recall(kind);
        recall.rewind();
    }

    /** Called when the prompt opens, and whenever its value has changed. */
    void changed() {}

    /** Says whether it took a key, which it gets before the line does. */
    boolean shortcut(Key key) {
        return false;
    }

    Footer.Message note() {
        return NO_NOTE;
    }

    abstract void enter();

    /** Closes, and gives the value, which joins the history. */
    final String finish() {
        recall.add(field.value());
        editor.closeOverlay();
        return field.value();
    }

    final void recall(Dir dir) {
        field.set(recall.step(dir, field.value()));
    }

    @Override
    public void opened() {
        changed();
    }

    @Override
    public final boolean press(Key key) {
        String before = field.value();
        boolean taken = shortcut(key) || field.press(key) || pressCommon(key);
        if (editor.overlay() == this && !field.value().equals(before)) {
            changed();
        }
        return taken;
    }

    @Override
    public final void paste(String text) {
        // Copying a whole line takes its ending along, which nobody means to paste here.
        field.insert(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
        changed();
    }

    @Override
    public boolean giveWay() {
        editor.cancelOverlay();
        return true;
    }

    @Override
    public List<Footer> footers(Rect screen) {
        return List.of(field.footer(label, note()));
    }

    private void cut() {
        if (field.selected().length() > 0) {
            editor.clipboard.store(List.of(field.selected()), Ending.LF);
            field.insert("");
        }
    }

    private boolean pressCommon(Key key) {
        switch (key.name()) {
            case "enter" -> enter();
            case "up" -> recall(Dir.LEFT);
            case "down" -> recall(Dir.RIGHT);
            case "ctrl-v" -> paste(editor.clipboard.asLine());
            case "ctrl-x" -> cut();
            default -> {
                return false;
            }
        }
        return true;
    }
}

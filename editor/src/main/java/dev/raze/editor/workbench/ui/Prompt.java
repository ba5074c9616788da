package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.core.PromptHistory;
import dev.raze.raz.Dir;
import java.util.List;

/** Asks for a line of text, with line editing and history. */
public abstract class Prompt implements Overlay {
    protected static final StyledRow.Message NO_NOTE = new StyledRow.Message("", Role.MESSAGE);

    protected final Editor editor;
    protected final PromptField field;
    private final String label;
    private final PromptHistory history;

    protected Prompt(Editor editor, String label) {
        this(editor, label, label);
    }

    /** Prompts of one kind share their history. */
    protected Prompt(Editor editor, String label, String kind) {
        this.editor = editor;
        this.label = label;
        field = new PromptField(editor.registry(), editor.macros());
        history = editor.promptHistory(kind);
        history.rewind();
    }

    /** Called when the prompt opens, and whenever its value has changed. */
    protected void changed() {}

    /** Says whether it took a key, which it gets before the line does. */
    protected boolean shortcut(Key key) {
        return false;
    }

    protected StyledRow.Message note() {
        return NO_NOTE;
    }

    protected abstract void enter();

    /** Closes, and gives the value, which joins the history. */
    protected final String finish() {
        history.add(field.value());
        editor.overlays.close();
        return field.value();
    }

    protected final void stepThroughHistory(Dir dir) {
        field.set(history.step(dir, field.value()));
    }

    @Override
    public void opened() {
        changed();
    }

    @Override
    public final boolean press(Key key) {
        String before = field.value();
        boolean taken = shortcut(key) || field.press(key) || pressCommon(key);
        if (editor.overlays.top() == this && !field.value().equals(before)) {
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
    public boolean closeForShortcut() {
        editor.overlays.cancel();
        return true;
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        return List.of(promptRow());
    }

    final StyledRow promptRow() {
        return field.row(label, note());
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
            case "up" -> stepThroughHistory(Dir.LEFT);
            case "down" -> stepThroughHistory(Dir.RIGHT);
            case "ctrl-v" -> paste(editor.clipboard.fetchAsLine());
            case "ctrl-x" -> cut();
            default -> {
                return false;
            }
        }
        return true;
    }
}

package dev.raze.editor.app;

import dev.raze.editor.command.Block;
import dev.raze.editor.command.Call;
import dev.raze.editor.terminal.Input;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.terminal.Mouse;
import dev.raze.editor.terminal.Paste;
import dev.raze.editor.terminal.Resize;
import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Text;
import dev.raze.editor.text.Utf8;

/** Turns input into commands: a key goes to the open prompt, or else to its binding, or else types itself. */
final class Dispatcher {
    private static final int DEEPEST_INDENTATION = 1000;

    private final Editor editor;
    private final MouseHandler pointer;

    Dispatcher(Editor editor) {
        this.editor = editor;
        pointer = new MouseHandler(editor);
    }

    void dispatch(Input input) {
        JumpList.Place before = JumpList.Place.of(editor.buffer());
        if (input instanceof Key key) {
            editor.clearMessage();
            press(key);
        } else if (input instanceof Paste paste) {
            editor.clearMessage();
            paste(Ending.LF.applyTo(Utf8.decode(paste.bytes())));
        } else if (input instanceof Mouse mouse) {
            pointer.handle(mouse);
        } else if (input instanceof Resize) {
            editor.console.invalidate();
        }
        editor.workspace.jumps.noteMove(before, editor.buffer());
    }

    private void press(Key key) {
        Overlay overlay = editor.overlay();
        if (overlay != null && (overlay.press(key) || !givesWay(overlay, key))) {
            return;
        }
        Block bound = editor.preferences.keymap().find(key);
        String typed = key.text();
        if (bound != null) {
            editor.run(bound);
        } else if (typed != null) {
            type(typed);
        } else {
            editor.say(Keymap.label(key.name()) + " does nothing ("
                    + editor.preferences.keymap().keyOrName("help") + " lists the keys)");
        }
    }

    private void type(String typed) {
        editor.editing.run("insert", typed);
        Buffer buffer = editor.buffer();
        if (")]}".contains(typed)
                && buffer.settings().autoIndent()
                && buffer.loading == null
                && followsIndentation(buffer.text())) {
            editor.editing.run("align-bracket");
        }
    }

    /** Whether the character before the cursor is the first of its line but for blanks. */
    private static boolean followsIndentation(Text text) {
        long column = text.offset() - text.lineStart();
        return column > 1
                && column < DEEPEST_INDENTATION
                && text.string(text.lineStart(), text.offset() - 1).isBlank();
    }

    /** Esc closes any overlay. So does a key that is bound to something else, which then goes on to do that. */
    private boolean givesWay(Overlay overlay, Key key) {
        if (Keymap.backsOut(key)) {
            editor.cancelOverlay();
            return false;
        }
        boolean isShortcut = key.ctrl() || key.base().matches("f\\d+");
        Block bound = isShortcut ? editor.preferences.keymap().find(key) : null;
        // Someone who is typing in a prompt does not mean to edit the text behind it.
        return bound != null
                && (!(overlay instanceof Prompt) || bound.calls().stream().anyMatch(Call::needsEditor))
                && overlay.giveWay();
    }

    private void paste(String text) {
        Overlay overlay = editor.overlay();
        if (overlay != null) {
            overlay.paste(text);
        } else {
            editor.runApart(Block.of(Vocabulary.registry().call("insert", text)));
        }
    }
}

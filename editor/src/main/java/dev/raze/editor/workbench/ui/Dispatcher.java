package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Burst;
import dev.raze.editor.display.terminal.ColourReport;
import dev.raze.editor.display.terminal.Input;
import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.terminal.Paste;
import dev.raze.editor.display.terminal.Resize;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.workbench.buffer.JumpList;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.keys.Keymap;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Turns input into commands: a key goes to the open prompt, or else to its binding, or else types itself. */
public final class Dispatcher {

    private final Editor editor;
    private final MouseHandler mouseHandler;
    private final List<Consumer<String>> typingListeners = new ArrayList<>();
    private final List<Consumer<Block>> bindingListeners = new ArrayList<>();
    private final List<KeyHandler> keyHandlers = new ArrayList<>();
    private final List<Predicate<Mouse>> clickHandlers = new ArrayList<>();
    private Predicate<Call> callReplacement = call -> false;

    public Dispatcher(Editor editor, Screen screen) {
        this.editor = editor;
        mouseHandler = new MouseHandler(editor, screen);
    }

    /** The listener gets each character that a key has typed into the focused buffer. */
    public void onTyped(Consumer<String> listener) {
        typingListeners.add(listener);
    }

    /** The listener gets the script of each key that has run its binding. */
    public void onBindingRun(Consumer<Block> listener) {
        bindingListeners.add(listener);
    }

    /** The replacement is offered each key's one command, and says whether it has done something in its place. An earlier one is asked first. */
    public void replaceCalls(Predicate<Call> replacement) {
        callReplacement = callReplacement.or(replacement);
    }

    /** An earlier handler is asked before a later one. */
    public void addKeyHandler(KeyHandler handler) {
        keyHandlers.add(handler);
    }

    /** The handler sees each left click while no overlay is open, and says whether it has taken it. */
    public void addClickHandler(Predicate<Mouse> handler) {
        clickHandlers.add(handler);
    }

    public void dispatch(Input input) {
        JumpList.Place before = JumpList.Place.of(editor.buffer());
        if (input instanceof Key key) {
            editor.messages.clear();
            press(editor.preferences.keymap().resolve(key));
        } else if (input instanceof Paste paste) {
            editor.messages.clear();
            paste(Ending.LF.applyTo(Utf8.decode(paste.bytes())));
        } else if (input instanceof Burst burst) {
            editor.messages.clear();
            takeBurst(burst.text());
        } else if (input instanceof Mouse mouse) {
            if (!isHandled(mouse)) {
                mouseHandler.handle(mouse);
            }
        } else if (input instanceof ColourReport colour) {
            editor.preferences.noteTerminalColour(colour);
        } else if (input instanceof Resize) {
            editor.console.invalidate();
        }
        editor.workspace.jumps.noteMove(before, editor.buffer());
    }

    private void press(Key key) {
        Overlay overlay = editor.overlays.top();
        if (overlay != null && (deliver(overlay, key) || !closesFor(overlay, key))) {
            return;
        }
        if (overlay == null && isHandled(key)) {
            return;
        }
        Block bound = editor.preferences.keymap().find(key, editor.registry());
        String typed = key.text();
        if (bound != null) {
            if (overlay != null
                    || bound.calls().size() != 1
                    || !callReplacement.test(bound.calls().get(0))) {
                editor.run(bound);
            }
            for (Consumer<Block> listener : bindingListeners) {
                listener.accept(bound);
            }
        } else if (typed != null) {
            type(typed);
        } else {
            editor.messages.info(Keymap.label(key.name()) + " does nothing ("
                    + editor.preferences.keymap().keyOrName("help") + " lists the keys)");
        }
    }

    private boolean isHandled(Mouse mouse) {
        boolean isClick = mouse.kind() == Mouse.Kind.PRESS && mouse.button() == Mouse.LEFT;
        return isClick
                && editor.overlays.top() == null
                && clickHandlers.stream().anyMatch(handler -> handler.test(mouse));
    }

    private boolean isHandled(Key key) {
        Key standard = editor.preferences.keymap().standardEquivalent(key);
        for (KeyHandler handler : keyHandlers) {
            if (handler.press(standard == null ? key : standard)) {
                return true;
            }
        }
        return false;
    }

    private void type(String typed) {
        Call insert = editor.registry().call("insert", typed);
        if (!callReplacement.test(insert)) {
            editor.executor.run(Block.of(insert));
        }
        for (Consumer<String> listener : typingListeners) {
            listener.accept(typed);
        }
    }

    /** Says whether the overlay took the key, or the standard key that it stands for. */
    private boolean deliver(Overlay overlay, Key key) {
        Key standard = editor.preferences.keymap().standardEquivalent(key);
        if (standard != null && overlay.press(standard)) {
            return true;
        }
        if (standard != null && standard.name().equals("esc")) {
            editor.overlays.cancel();
            return true;
        }
        return overlay.press(key);
    }

    /** Esc closes any overlay. So does a key that is bound to something else, which then goes on to do that. */
    private boolean closesFor(Overlay overlay, Key key) {
        if (key.cancels()) {
            editor.overlays.cancel();
            return false;
        }
        boolean isShortcut = key.ctrl() || key.base().matches("f\\d+");
        Block bound = isShortcut ? editor.preferences.keymap().find(key, editor.registry()) : null;
        // Someone who is typing in a prompt does not mean to edit the text behind it.
        return bound != null
                && (!(overlay instanceof Prompt) || bound.calls().stream().anyMatch(Call::needsEditor))
                && overlay.closeForShortcut();
    }

    /** A prompt takes a burst as keys, since its Enter may have been typed ahead. */
    private void takeBurst(String text) {
        int at = 0;
        while (at < text.length()
                && (editor.overlays.top() instanceof Prompt
                        || !Burst.isPaste(CharBuffer.wrap(text, at, text.length())))) {
            press(Burst.keyFor(text.codePointAt(at)));
            at = text.offsetByCodePoints(at, 1);
        }
        if (at < text.length()) {
            paste(text.substring(at));
        }
    }

    private void paste(String text) {
        Overlay overlay = editor.overlays.top();
        if (overlay != null) {
            overlay.paste(text);
        } else {
            editor.runAsOneStep(Block.of(editor.registry().call("insert", text)));
        }
    }
}

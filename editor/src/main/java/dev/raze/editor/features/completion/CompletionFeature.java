package dev.raze.editor.features.completion;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Popup;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A popup of ways to finish the word at the cursor. Typing goes on into the text, and narrows it. */
public final class CompletionFeature implements Feature, BufferListener, DecorationProvider {
    private final Editor editor;
    private final Screen screen;
    private final Dispatcher dispatcher;
    private final Consumer<Delta> onAccepted;
    private final List<CompletionSource> sources = new ArrayList<>();
    private @Nullable CompletionSession session;

    /** Not null while an item is being written. */
    private @Nullable List<Delta> acceptedEdits;

    public CompletionFeature(Editor editor, Screen screen, Dispatcher dispatcher, Consumer<Delta> onAccepted) {
        this.onAccepted = onAccepted;
        this.editor = editor;
        this.screen = screen;
        this.dispatcher = dispatcher;
        sources.add(new WordSource(editor));
    }

    /** Its items come before those of the sources so far. */
    public void addSource(CompletionSource source) {
        sources.add(0, source);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Keys and scrolling",
                List.of(Action.of("complete", "Offer ways to finish the word at the cursor", this::complete)));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        screen.addDecorations(this);
        dispatcher.addKeyHandler(this::press);
        TabStops tabStops = new TabStops(editor);
        dispatcher.addKeyHandler(tabStops);
        screen.addStatus(tabStops);
        dispatcher.addClickHandler(this::click);
        dispatcher.onTyped(this::typed);
        dispatcher.onBindingRun(this::ranBinding);
    }

    @Override
    public void changed(BufferChange change) {
        if (session != null) {
            session.map(change);
        }
        if (acceptedEdits != null && change.buffer() == editor.buffer()) {
            acceptedEdits.add(change.delta());
        }
    }

    @Override
    public void prepare(ShownPane shown) {
        CompletionSession current = current();
        if (current != null) {
            current.markDrawn();
            current.document();
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        Popup popup = session != null && shown.focused() && session.isCurrent() ? session.popup() : null;
        return popup == null ? Decorations.NONE : Decorations.of(popup);
    }

    /** Opens the popup as if by itself, so that Enter still ends the line. */
    public void offer() {
        close();
        session = new CompletionSession(editor, List.copyOf(sources), " ");
    }

    private void complete() {
        close();
        editor.executor.awaitState();
        CompletionSession opened = new CompletionSession(editor, List.copyOf(sources), "");
        if (opened.isWaiting() || opened.size() > 1) {
            session = opened;
        } else if (opened.size() == 1) {
            accept(opened);
        } else {
            editor.messages.info("No word starts with '" + opened.typed() + "'");
        }
    }

    private void typed(String typed) {
        if (session != null && session.follow()) {
            return;
        }
        close();
        for (CompletionSource source : sources) {
            if (source.opensAfter(editor.buffer(), typed)) {
                session = new CompletionSession(editor, List.copyOf(sources), typed);
                return;
            }
        }
    }

    private void ranBinding(Block script) {
        boolean erases =
                script.calls().size() == 1 && script.calls().get(0).name().startsWith("backspace");
        if (session != null && erases && !session.follow()) {
            close();
        }
    }

    private boolean press(Key key) {
        CompletionSession open = current();
        if (open == null) {
            return false;
        }
        if (!open.takesKeys()) {
            if (key.cancels()) {
                close();
            }
            return false;
        }
        switch (key.name()) {
            case "up" -> open.move(-1);
            case "down" -> open.move(1);
            case "pgup" -> open.move(-Candidates.ROWS);
            case "pgdn" -> open.move(Candidates.ROWS);
            case "esc" -> close();
            case "tab", "enter" -> {
                close();
                if (key.name().equals("enter") && !open.takesEnter()) {
                    return false;
                }
                accept(open);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean click(Mouse mouse) {
        CompletionSession open = current();
        Popup popup = open == null ? null : open.popup();
        int row = popup == null ? -1 : screen.popupRowAt(popup, mouse.x(), mouse.y());
        if (open != null && row >= 0) {
            close();
            open.chooseRow(row);
            accept(open);
        }
        return row >= 0;
    }

    private void accept(CompletionSession ended) {
        List<Delta> edits = new ArrayList<>();
        acceptedEdits = edits;
        try {
            ended.accept();
        } finally {
            acceptedEdits = null;
        }
        onAccepted.accept(Delta.of(edits));
    }

    /** The session, unless the user has left its word. */
    private @Nullable CompletionSession current() {
        if (session != null && !session.isCurrent()) {
            close();
        }
        return session;
    }

    private void close() {
        if (session != null) {
            session.close();
            session = null;
        }
    }
}

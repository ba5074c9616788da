package dev.raze.editor.typing;

import dev.raze.editor.command.Registry;
import dev.raze.editor.core.Action;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.text.Text;
import dev.raze.editor.ui.Dispatcher;
import dev.raze.editor.workspace.Buffer;
import java.util.List;

/** Indents as the user types. */
public final class TypingFeature implements Feature {
    private static final int DEEPEST_INDENTATION = 1000;

    private final Editor editor;
    private final Dispatcher dispatcher;

    public TypingFeature(Editor editor, Dispatcher dispatcher) {
        this.editor = editor;
        this.dispatcher = dispatcher;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Keys and scrolling",
                List.of(Action.of("enter", "Break the line, and indent if auto-indent is on", this::enter)));
    }

    @Override
    public void start() {
        dispatcher.onTyped(this::alignClosingBracket);
    }

    private void enter() {
        if (editor.buffer().settings().autoIndent()) {
            editor.executor.run("break-line");
        } else {
            editor.executor.run("insert", "\n");
        }
    }

    private void alignClosingBracket(String typed) {
        Buffer buffer = editor.buffer();
        if (")]}".contains(typed)
                && buffer.settings().autoIndent()
                && buffer.loading == null
                && followsIndentation(buffer.text())) {
            editor.executor.run("align-bracket");
        }
    }

    /** Whether the character before the cursor is the first of its line but for blanks. */
    private static boolean followsIndentation(Text text) {
        long column = text.offset() - text.lineStart();
        return column > 1
                && column < DEEPEST_INDENTATION
                && text.string(text.lineStart(), text.offset() - 1).isBlank();
    }
}

package dev.raze.editor.typing;

import dev.raze.editor.command.Completions;
import dev.raze.editor.command.Registry;
import dev.raze.editor.command.Words;
import dev.raze.editor.core.Action;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.text.Text;
import dev.raze.editor.ui.Dispatcher;
import dev.raze.editor.ui.Picker;
import dev.raze.editor.workspace.Buffer;
import java.util.ArrayList;
import java.util.List;

/** Indents as the user types, and completes words. */
public final class TypingFeature implements Feature {
    private static final int DEEPEST_INDENTATION = 1000;
    private static final int MOST_COMPLETIONS = 200;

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
                List.of(
                        Action.of("enter", "Break the line, and indent if auto-indent is on", this::enter),
                        Action.of("complete", "Finish the word from those in the open buffers", this::complete)));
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

    private void complete() {
        Text text = editor.executor.awaitState().text();
        String prefix = Words.before(text, text.offset());
        List<Text> texts =
                editor.workspace.recentBuffers().stream().map(Buffer::text).toList();
        List<Picker.Item> words = new ArrayList<>();
        for (String word :
                editor.jobs.await("Completing", progress -> Completions.of(prefix, texts, MOST_COMPLETIONS))) {
            words.add(new Picker.Item(
                    word, "", "", () -> editor.executor.run("insert", word.substring(prefix.length()))));
        }
        if (words.isEmpty()) {
            editor.messages.info("No word starts with '" + prefix + "'");
        } else if (words.size() == 1) {
            words.get(0).action().run();
        } else {
            editor.overlays.open(new Picker(editor, "Complete:", words));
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

package dev.raze.editor.features.snippets;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.features.completion.CompletionFeature;
import dev.raze.editor.features.completion.CompletionItem;
import dev.raze.editor.features.completion.CompletionList;
import dev.raze.editor.features.completion.CompletionSource;
import dev.raze.editor.features.completion.SnippetInserter;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Offers the snippets of a buffer's language in completion, and expands the one before the cursor on Tab. */
public final class SnippetFeature implements Feature, CompletionSource {
    private final Editor editor;
    private final Dispatcher dispatcher;
    private final CompletionFeature completion;

    public SnippetFeature(Editor editor, Dispatcher dispatcher, CompletionFeature completion) {
        this.editor = editor;
        this.dispatcher = dispatcher;
        this.completion = completion;
    }

    @Override
    public void start() {
        completion.addSource(this);
        dispatcher.addKeyHandler(key -> key.name().equals("tab") && expandBeforeCursor());
    }

    @Override
    public CompletableFuture<CompletionList> complete(Buffer buffer, String typed) {
        Text text = buffer.text();
        long start = text.offset() - Utf8.encode(Words.before(text, text.offset())).length;
        List<CompletionItem> items = new ArrayList<>();
        if (startsName(text, start)) {
            buffer.language()
                    .snippets()
                    .forEach((name, source) -> items.add(new CompletionItem(
                            name,
                            "snippet",
                            name,
                            word -> new SnippetInserter(editor, buffer).insertSnippet(word, source))));
        }
        return CompletableFuture.completedFuture(new CompletionList(items, false));
    }

    /** Of the names that end at the cursor, the longest wins. */
    private boolean expandBeforeCursor() {
        Buffer buffer = editor.buffer();
        Text text = buffer.text();
        long cursor = text.offset();
        if (editor.pane().selections().hasText() || isInWord(text.peek(Dir.RIGHT))) {
            return false;
        }
        long start = cursor;
        String source = null;
        for (Map.Entry<String, String> snippet : buffer.language().snippets().entrySet()) {
            long from = cursor - Utf8.encode(snippet.getKey()).length;
            if (from >= 0
                    && from < start
                    && text.string(from, cursor).equals(snippet.getKey())
                    && startsName(text, from)) {
                start = from;
                source = snippet.getValue();
            }
        }
        if (source != null) {
            new SnippetInserter(editor, buffer).insertSnippet(Selection.of(start, cursor), source);
        }
        return source != null;
    }

    /** The end of a longer word is no name, nor is a member after a dot. */
    private static boolean startsName(Text text, long offset) {
        return Words.before(text, offset).isEmpty() && text.at(offset).peek(Dir.LEFT) != '.';
    }

    private static boolean isInWord(int next) {
        return next >= 0 && Words.isWordPart(next);
    }
}

package dev.raze.editor.features.completion;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Completions;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Offers the words of the open buffers that start with what has been typed, the nearest first. */
final class WordSource implements CompletionSource {
    private static final int MOST_WORDS = 1000;

    private final Editor editor;
    private final LatestJob search;

    WordSource(Editor editor) {
        this.editor = editor;
        search = editor.jobs.latest("Completing");
    }

    @Override
    public CompletableFuture<CompletionList> complete(Buffer buffer, String typed) {
        Text text = buffer.text();
        String extra = extraAtCursor(editor, buffer);
        String prefix = Words.before(text, text.offset(), extra);
        List<Text> texts =
                editor.workspace.recentBuffers().stream().map(Buffer::text).toList();
        CompletableFuture<CompletionList> answer = new CompletableFuture<>();
        if (typed.isEmpty()) {
            // Keys typed ahead count on the popup being there.
            answer.complete(editor.jobs.await("Completing", progress -> words(prefix, extra, texts)));
        } else if (prefix.isEmpty()) {
            // After a dot, say, every word of the text would only be noise.
            answer.complete(CompletionList.EMPTY);
        } else {
            search.start(progress -> words(prefix, extra, texts), answer::complete);
        }
        return answer;
    }

    static String extraAtCursor(Editor editor, Buffer buffer) {
        return Words.extraAt(
                editor.executor.stateOf(buffer).syntax(Progress.NONE),
                buffer.text().offset());
    }

    private CompletionList words(String prefix, String extra, List<Text> texts) {
        List<CompletionItem> items = new ArrayList<>();
        for (String word : Completions.of(prefix, extra, texts, MOST_WORDS)) {
            items.add(new CompletionItem(word, "", word, typed -> insert(word, typed)));
        }
        return new CompletionList(items, items.size() == MOST_WORDS);
    }

    /** By commands, so that it works at every cursor. They are not the intent, since the word is this file's. */
    private void insert(String word, Selection typed) {
        State before = editor.executor.awaitState();
        State after = new Runner(editor.macros(), Progress.NONE).run(finishing(word, typed), before);
        editor.executor.commit(Block.of(), after.with(after.document().asOneStepSince(before.document())));
    }

    private Block finishing(String word, Selection typed) {
        Text text = editor.buffer().text();
        String start = text.string(typed.from(), typed.to());
        Registry registry = editor.registry();
        if (word.startsWith(start)) {
            return Block.of(registry.call("insert", word.substring(start.length())));
        }
        long characters = 0;
        for (Text at = text.at(typed.from()); at.offset() < typed.to(); at = at.step(Dir.RIGHT)) {
            characters++;
        }
        return Block.of(registry.call("backspace", characters), registry.call("insert", word));
    }
}

package dev.raze.editor.features.recovery;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.history.HistoryFolder;
import dev.raze.editor.storage.history.HistoryStore;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads each buffer's stored history when it opens, and stores it again at each save and on closing. */
final class BufferHistories implements BufferListener {
    private static final BufferField<HistoryStore> STORE = BufferField.optional();

    private final Editor editor;
    private final HistoryFolder folder;

    BufferHistories(Editor editor, HistoryFolder folder) {
        this.editor = editor;
        this.folder = folder;
    }

    void stop() {
        editor.workspace.buffers().forEach(this::closed);
    }

    void forget(Buffer buffer) {
        editor.executor.awaitHistory(buffer);
        HistoryStore store = buffer.find(STORE);
        Path path = buffer.path();
        if (store != null) {
            editor.jobs.awaitWriting("Forgetting", store::forget);
        } else if (path != null) {
            editor.jobs.awaitWriting("Forgetting", () -> folder.forget(path));
        }
        editor.executor.update(buffer, buffer.document().withoutHistory());
    }

    @Override
    public void opened(Buffer buffer) {
        if (buffer.access() == Buffer.Access.PAGE || !buffer.settings().history() || buffer.find(STORE) != null) {
            return;
        }
        CompletableFuture<UnaryOperator<Document>> pending = new CompletableFuture<>();
        editor.executor.expectHistory(buffer, pending);
        buffer.set(STORE, folder.open(buffer.path(), buffer.saved(), buffer.encodingIsChosen(), restored -> {
            pending.complete(document -> restored == null ? document : restore(buffer, restored));
            editor.events.post(() -> {
                if (editor.workspace.holds(buffer)) {
                    editor.executor.awaitHistory(buffer);
                }
            });
        }));
    }

    @Override
    public void saved(Buffer buffer) {
        store(buffer);
    }

    /** A history is kept under its file's name. */
    @Override
    public void fileChanged(Buffer buffer, @Nullable Path before) {
        store(buffer);
    }

    private void store(Buffer buffer) {
        // It has none yet if it was a page, or if the setting was off.
        opened(buffer);
        HistoryStore store = buffer.find(STORE);
        Path path = buffer.path();
        if (store != null && path != null && buffer.settings().history()) {
            store.saved(path, buffer.document(), buffer.knownEncoding());
        }
    }

    @Override
    public void closed(Buffer buffer) {
        HistoryStore store = buffer.find(STORE);
        if (store != null && buffer.settings().history()) {
            store.close(buffer.document(), buffer.knownEncoding());
        }
    }

    private Document restore(Buffer buffer, HistoryStore.Restored restored) {
        Decoded chosen = restored.chosen();
        BackingFile file = buffer.file();
        boolean untouched = buffer.document().history().versions().size() == 1 && !buffer.encodingIsChosen();
        if (chosen != null && file != null && untouched) {
            file.setEncoding(chosen.encoding());
            buffer.chooseEncoding(chosen.encoding());
            startAfresh(buffer, chosen.text());
        }
        return restored.into(buffer.document());
    }

    /** Makes another reading of the same bytes the text that was opened, with no undo step back to the first. */
    @SuppressWarnings("ReferenceEquality") // The same encoding gives the very same text.
    private void startAfresh(Buffer buffer, Text text) {
        Document before = buffer.document();
        if (before.history().saved().text() != text) {
            long line = Math.min(before.text().lineNumber(), text.lineCount() - 1);
            Document after = before.atTime(editor.now()).restartedWith(text);
            editor.executor.apply(
                    buffer,
                    Origin.RECOVERY,
                    after.select(Selections.at(text.atLine(line).offset())));
        }
    }
}

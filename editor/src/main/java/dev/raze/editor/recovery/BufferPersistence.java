package dev.raze.editor.recovery;

import dev.raze.editor.change.Document;
import dev.raze.editor.core.Editor;
import dev.raze.editor.history.HistoryStore;
import dev.raze.editor.history.Journal;
import dev.raze.editor.history.Recovery;
import dev.raze.editor.history.StateFolder;
import dev.raze.editor.workspace.Buffer;
import dev.raze.editor.workspace.BufferChange;
import dev.raze.editor.workspace.BufferListener;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Connects buffers to what outlives the process: a journal against crashes, and the stored history. */
final class BufferPersistence implements BufferListener {
    private static final Duration EXIT_TIMEOUT = Duration.ofSeconds(30);

    private record Stores(Journal journal, @Nullable HistoryStore history) {}

    private final Editor editor;
    private final Map<Buffer, Stores> stores = new HashMap<>();
    private BiConsumer<Buffer, Journal.Findings> onFindings = (buffer, findings) -> {};
    private @Nullable StateFolder folder;

    BufferPersistence(Editor editor) {
        this.editor = editor;
    }

    /** The listener hears what other editors, live or crashed, have left for each buffer's file. */
    void start(BiConsumer<Buffer, Journal.Findings> listener) {
        onFindings = listener;
        folder = new StateFolder(
                editor.environment.state(), notice -> editor.events.post(() -> editor.messages.error(notice)));
        editor.workspace.listen(this);
    }

    /** Looks for what crashes have left of buffers with no file. */
    void findUnnamed(Consumer<List<Recovery>> then) {
        onEditorThread(Objects.requireNonNull(folder).orphans(), then);
    }

    /** Unless the user quit, unsaved work stays in its journal. */
    void stop(boolean quit) {
        for (Buffer buffer : editor.workspace.buffers()) {
            release(buffer, quit || !buffer.isModified());
        }
        if (folder != null) {
            folder.finish(EXIT_TIMEOUT);
        }
    }

    @Override
    public void opened(Buffer buffer) {
        if (folder == null || buffer.access == Buffer.Access.PAGE || stores.containsKey(buffer)) {
            return;
        }
        Journal journal = folder.journal(buffer.path(), buffer.document());
        onEditorThread(journal.findings(), findings -> onFindings.accept(buffer, findings));
        stores.put(buffer, new Stores(journal, buffer.settings().history() ? readHistory(folder, buffer) : null));
    }

    @Override
    public void changed(BufferChange change) {
        Stores own = stores.get(change.buffer());
        if (own != null) {
            own.journal.edited(change.buffer().document());
        }
    }

    @Override
    public void saved(Buffer buffer) {
        // A page that is saved under a name becomes an ordinary buffer.
        opened(buffer);
        Stores own = stores.get(buffer);
        Path path = buffer.path();
        if (own != null && path != null) {
            own.journal.saved(path, buffer.document());
            if (own.history != null && buffer.settings().history()) {
                own.history.saved(path, buffer.document());
            }
        }
    }

    @Override
    public void closed(Buffer buffer) {
        release(buffer, true);
    }

    void recover(Buffer buffer, Recovery recovery) {
        editor.executor.awaitHistory(buffer);
        Document now = buffer.document().atTime(editor.now());
        editor.executor.update(
                buffer, Objects.requireNonNull(stores.get(buffer)).journal.recover(recovery, now));
    }

    void forgetHistory(Buffer buffer) {
        editor.executor.awaitHistory(buffer);
        Stores own = stores.get(buffer);
        HistoryStore store = own == null ? null : own.history;
        Path path = buffer.path();
        if (store == null && folder != null && path != null) {
            folder.forget(path);
        }
        editor.executor.update(
                buffer, store == null ? buffer.document().withoutHistory() : store.forget(buffer.document()));
    }

    private HistoryStore readHistory(StateFolder from, Buffer buffer) {
        CompletableFuture<UnaryOperator<Document>> pending = new CompletableFuture<>();
        buffer.pendingHistory = pending;
        onEditorThread(pending, graft -> {
            if (editor.workspace.holds(buffer)) {
                editor.executor.awaitHistory(buffer);
            }
        });
        return from.history(buffer.path(), buffer.document(), pending::complete);
    }

    private void release(Buffer buffer, boolean discardsJournal) {
        Stores own = stores.remove(buffer);
        if (own == null) {
            return;
        }
        if (discardsJournal) {
            own.journal.discard();
        } else {
            own.journal.leave();
        }
        if (own.history != null && buffer.settings().history()) {
            own.history.close(buffer.document());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // These futures never fail.
    private <T> void onEditorThread(CompletableFuture<T> future, Consumer<T> use) {
        future.thenAccept(value -> editor.events.post(() -> use.accept(value)));
    }
}

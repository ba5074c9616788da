package dev.raze.editor.app;

import dev.raze.editor.change.Document;
import dev.raze.editor.history.HistoryStore;
import dev.raze.editor.history.Journal;
import dev.raze.editor.history.Recovery;
import dev.raze.editor.history.StateFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Connects buffers to what outlives the process: a journal against crashes, and the stored history. */
final class BufferPersistence {
    /** Reading the past of a text this small is too quick to notice, so the first command waits for it. */
    private static final long SMALL_TEXT = 1 << 20;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Editor editor;
    private final Map<Buffer, Kept> kept = new HashMap<>();
    private final Set<Buffer> placed = new HashSet<>();
    private @Nullable StateFolder folder;

    private static final class Kept {
        final Journal journal;
        final CompletableFuture<UnaryOperator<Document>> past = new CompletableFuture<>();

        @Nullable
        HistoryStore store;

        boolean awaitsPast;

        Kept(Journal journal) {
            this.journal = journal;
        }
    }

    BufferPersistence(Editor editor) {
        this.editor = editor;
    }

    /** Until now nothing was protected, so that the first frame need not wait. */
    void begin() {
        StateFolder begun = new StateFolder(
                editor.environment.state(), notice -> editor.events.post(() -> editor.complain(notice)));
        folder = begun;
        for (Buffer buffer : editor.workspace.buffers()) {
            if (buffer.loading == null) {
                protect(buffer);
            }
        }
        boolean startedEmpty = editor.buffer().isBlank();
        onEditorThread(begun.orphans(), orphans -> editor.rescue.foundUnnamed(orphans, startedEmpty));
    }

    void protect(Buffer buffer) {
        if (folder == null || kept.containsKey(buffer)) {
            return;
        }
        Kept entry = new Kept(folder.journal(buffer.path(), buffer.document()));
        kept.put(buffer, entry);
        onEditorThread(entry.journal.findings(), findings -> editor.rescue.found(buffer, findings));
        if (buffer.settings().history()) {
            entry.store = folder.history(buffer.path(), buffer.document(), entry.past::complete);
            entry.awaitsPast = true;
            onEditorThread(entry.past, graft -> takePast(buffer, entry));
        }
    }

    /** The user has said where the cursor goes, so the stored place does not count. */
    void keepCursor(Buffer buffer) {
        placed.add(buffer);
    }

    /** Waits for the stored history if that is quick, or if it is {@code needed}. */
    void awaitPast(Buffer buffer, boolean needed) {
        if (needed) {
            editor.opening.finish(buffer);
        }
        Kept entry = kept.get(buffer);
        if (entry != null && entry.awaitsPast && (needed || buffer.text().length() < SMALL_TEXT)) {
            editor.jobs.await("Reading the history", progress -> entry.past.join());
            takePast(buffer, entry);
        }
    }

    void edited(Buffer buffer) {
        Kept entry = kept.get(buffer);
        if (entry != null) {
            entry.journal.edited(buffer.document());
        }
    }

    void saved(Buffer buffer) {
        protect(buffer);
        Kept entry = kept.get(buffer);
        Path path = buffer.path();
        if (entry != null && path != null) {
            entry.journal.saved(path, buffer.document());
            if (entry.store != null && buffer.settings().history()) {
                entry.store.saved(path, buffer.document());
            }
        }
    }

    void recover(Buffer buffer, Recovery recovery) {
        awaitPast(buffer, true);
        Document now = buffer.document().atTime(System.currentTimeMillis());
        editor.editing.update(
                buffer, Objects.requireNonNull(kept.get(buffer)).journal.recover(recovery, now));
    }

    void forgetHistory(Buffer buffer) {
        awaitPast(buffer, true);
        Kept entry = kept.get(buffer);
        HistoryStore store = entry == null ? null : entry.store;
        Path path = buffer.path();
        if (store == null && folder != null && path != null) {
            folder.forget(path);
        }
        editor.editing.update(
                buffer, store == null ? buffer.document().withoutHistory() : store.forget(buffer.document()));
    }

    /** The user has let a buffer go. */
    void release(Buffer buffer) {
        close(buffer, true);
    }

    /** Unless the user quit, unsaved work stays in its journal. */
    void end(boolean quit) {
        for (Buffer buffer : editor.workspace.buffers()) {
            close(buffer, quit || !buffer.isModified());
        }
        if (folder != null) {
            folder.finish(PATIENCE);
        }
    }

    private void close(Buffer buffer, boolean discardsJournal) {
        placed.remove(buffer);
        Kept entry = kept.remove(buffer);
        if (entry == null) {
            return;
        }
        if (discardsJournal) {
            entry.journal.discard();
        } else {
            entry.journal.leave();
        }
        if (entry.store != null && buffer.settings().history()) {
            entry.store.close(buffer.document());
        }
    }

    private void takePast(Buffer buffer, Kept entry) {
        if (entry.awaitsPast && editor.workspace.holds(buffer)) {
            entry.awaitsPast = false;
            Document grafted = entry.past.join().apply(buffer.document());
            boolean cursorStays = placed.contains(buffer) || editor.recording.isOn(buffer);
            editor.editing.update(
                    buffer, cursorStays ? grafted.select(buffer.document().selections()) : grafted);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // These futures never fail.
    private <T> void onEditorThread(CompletableFuture<T> future, Consumer<T> use) {
        future.thenAccept(value -> editor.events.post(() -> use.accept(value)));
    }
}

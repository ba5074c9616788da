package dev.raze.editor.history;

import dev.raze.editor.change.Document;
import dev.raze.editor.text.Text;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The way in to all that outlives the process: journals against crashes, and histories. No method here, of a {@link
 * Journal} or of a {@link HistoryStore} touches the disk or waits, except {@link #finish}. Futures never fail, and
 * they and the notices arrive on other threads.
 */
public final class StateFolder {
    private final Set<CompletableFuture<?>> unfinished = ConcurrentHashMap.newKeySet();
    private final StateNotices notices;
    private final PrivateFolder journals;
    private final HistoryFolder historyFolder;
    private final SerialExecutor executor;

    public StateFolder(Path folder, Consumer<String> notices) {
        this(folder, notices, HistoryLimits.STANDARD);
    }

    StateFolder(Path folder, Consumer<String> listener, HistoryLimits limits) {
        notices = new StateNotices(folder, listener);
        journals = new PrivateFolder(folder.resolve("recovery"));
        historyFolder = new HistoryFolder(new PrivateFolder(folder.resolve("history")), limits, notices);
        executor = new SerialExecutor(unfinished, notices);
    }

    /** Begins to protect a buffer, named or not. The document's saved version must be the text as it was loaded. */
    public Journal journal(@Nullable Path file, Document document) {
        // Each has a thread of its own, so that a huge edit in one buffer does not hold up the others.
        SerialExecutor own = new SerialExecutor(unfinished, notices);
        return new Journal(journals, own, new JournalScanner(journals, own, notices), file, document);
    }

    /** What crashes have left of unnamed buffers, newest first. Each is a change from the empty text. */
    public CompletableFuture<List<Recovery>> orphans() {
        JournalScanner scanner = new JournalScanner(journals, executor, notices);
        return executor.ask(() -> scanner.search(null, Text.EMPTY).recoveries(), List.of());
    }

    /**
     * Begins to keep a buffer's history, and to read what is kept of it. Saving and closing need not wait for that.
     *
     * @param onRead called once, with what to apply to the document as it is by then: it adds the past, if there is
     *     one, and puts the cursor back unless it has left the start
     */
    public HistoryStore history(@Nullable Path file, Document document, Consumer<UnaryOperator<Document>> onRead) {
        HistoryStore store = new HistoryStore(historyFolder, executor, file);
        store.restore(document.history().saved().text(), onRead);
        return store;
    }

    /** Removes the history of a file that is not open. For one that is, see {@link HistoryStore#forget}. */
    public void forget(Path file) {
        executor.run(() -> historyFolder.remove(PrivateFolder.keyOf(file)));
    }

    /** Waits until all that was asked for is on disk, and says whether it is. Call it before any exit. */
    public boolean finish(Duration patience) {
        try {
            CompletableFuture.allOf(unfinished.toArray(CompletableFuture<?>[]::new))
                    .get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException late) {
            return false;
        }
    }
}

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
    private final Notices notices;
    private final Shelf journals;
    private final Archive archive;
    private final Worker worker;

    public StateFolder(Path folder, Consumer<String> notices) {
        this(folder, notices, Limits.STANDARD);
    }

    StateFolder(Path folder, Consumer<String> listener, Limits limits) {
        notices = new Notices(folder, listener);
        journals = new Shelf(folder.resolve("recovery"));
        archive = new Archive(new Shelf(folder.resolve("history")), limits, notices);
        worker = new Worker(unfinished, notices);
    }

    /** Begins to protect a buffer, named or not. The document's saved version must be the text as it was loaded. */
    public Journal journal(@Nullable Path file, Document document) {
        // Each has a thread of its own, so that a huge edit in one buffer does not hold up the others.
        Worker own = new Worker(unfinished, notices);
        return new Journal(journals, own, new Salvage(journals, own, notices), file, document);
    }

    /** What crashes have left of unnamed buffers, newest first. Each is a change from the empty text. */
    public CompletableFuture<List<Recovery>> orphans() {
        Salvage salvage = new Salvage(journals, worker, notices);
        return worker.ask(() -> salvage.search(null, Text.EMPTY).recoveries(), List.of());
    }

    /**
     * Begins to keep a buffer's history, and to read what is kept of it. Saving and closing need not wait for that.
     *
     * @param onRead called once, with what to apply to the document as it is by then: it adds the past, if there is
     *     one, and puts the cursor back unless it has left the start
     */
    public HistoryStore history(@Nullable Path file, Document document, Consumer<UnaryOperator<Document>> onRead) {
        HistoryStore store = new HistoryStore(archive, worker, file);
        store.restore(document.history().saved().text(), onRead);
        return store;
    }

    /** Removes the history of a file that is not open. For one that is, see {@link HistoryStore#forget}. */
    public void forget(Path file) {
        worker.run(() -> archive.remove(Shelf.keyOf(file)));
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

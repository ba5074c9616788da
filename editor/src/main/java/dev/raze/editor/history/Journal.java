package dev.raze.editor.history;

import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Document;
import dev.raze.editor.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one buffer's unsaved changes on disk, so that a crash loses only the last moment. It is handed whole documents
 * and works out the changes itself, in the background. For the thread that edits.
 */
public final class Journal {
    /** How long edits gather before a write. With the write itself it stays well within a second. */
    private static final long GATHERING_MILLIS = 250;

    private final SerialExecutor executor;
    private final JournalWriter writer;
    private final CompletableFuture<Findings> findings;
    private final AtomicBoolean writeDue = new AtomicBoolean();

    /** Recovered journals, which go once this one holds their changes. Only the worker uses it. */
    private final List<JournalLock> superseded = new ArrayList<>();

    private volatile Snapshot latest;
    private volatile boolean discarded;

    /**
     * What was there when the file was opened.
     *
     * @param openElsewhere whether a live editor has the file too
     * @param recoveries newest first; there are several only if several editors crashed
     */
    public record Findings(boolean openElsewhere, List<Recovery> recoveries) {
        static final Findings NONE = new Findings(false, List.of());
    }

    private record Snapshot(@Nullable Path file, Document document) {}

    Journal(
            PrivateFolder privateFolder,
            SerialExecutor executor,
            JournalScanner scanner,
            @Nullable Path file,
            Document document) {
        this.executor = executor;
        this.writer = new JournalWriter(privateFolder, this::stopIfDiscarded);
        this.latest = new Snapshot(file, document);
        Text base = document.history().saved().text();
        this.findings = executor.ask(() -> file == null ? Findings.NONE : scanner.search(file, base), Findings.NONE);
        flush();
    }

    public CompletableFuture<Findings> findings() {
        return findings;
    }

    /** Call it after every action. O(1), and nothing happens unless the text or the saved mark has moved. */
    public void edited(Document document) {
        Document known = latest.document;
        latest = new Snapshot(latest.file, document);
        boolean moved =
                known.history().current().id() != document.history().current().id()
                        || known.isModified() != document.isModified();
        if (moved && !discarded && !writeDue.getAndSet(true)) {
            executor.runAfter(GATHERING_MILLIS, this::write);
        }
    }

    /** Call it after a save, a save-as or a reload, once the document has {@link Document#markSaved} that version. */
    public void saved(Path file, Document document) {
        latest = new Snapshot(file, document);
        flush();
    }

    /** The document with the recovered text as one more undo step. */
    public Document recover(Recovery recovery, Document document) {
        Document recovered = recovery.applyTo(document);
        latest = new Snapshot(latest.file, recovered);
        executor.run(() -> {
            superseded.add(recovery.journalLock);
            write();
        });
        return recovered;
    }

    /** Writes what is missing and leaves the journal to be recovered, as on a hang-up. */
    public void leave() {
        executor.run(() -> {
            write();
            discarded = true;
            writer.release();
            releaseUnanswered();
        });
    }

    /** Writes without waiting for more edits. */
    void flush() {
        executor.run(this::write);
    }

    /** Deletes the journal, on a clean close. Recoveries that got no answer stay. */
    public void discard() {
        discarded = true;
        executor.run(() -> {
            writer.delete();
            deleteSuperseded();
            releaseUnanswered();
        });
    }

    private void releaseUnanswered() throws IOException {
        for (Recovery offered : findings.join().recoveries()) {
            offered.journalLock.release();
        }
    }

    private void write() throws IOException {
        writeDue.set(false);
        if (!discarded) {
            Snapshot snapshot = latest;
            writer.write(snapshot.file, snapshot.document);
            deleteSuperseded();
        }
    }

    private void deleteSuperseded() throws IOException {
        while (!superseded.isEmpty()) {
            superseded.remove(0).delete();
        }
    }

    private void stopIfDiscarded(long done, long total) {
        if (discarded) {
            throw new Progress.Stopped();
        }
    }
}

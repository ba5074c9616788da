package dev.raze.editor.storage.journal;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.storage.state.Fingerprint;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.storage.state.SerialExecutor;
import dev.raze.editor.storage.state.StateFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one buffer's unsaved work on disk, so that a crash loses only the last moment. It is handed whole snapshots and
 * works out the changes itself, in the background. No method touches the disk or waits. For the thread that edits.
 */
public final class Journal {
    /** How long edits gather before a write. With the write itself it stays well within a second. */
    private static final long GATHERING_MILLIS = 250;

    private final PrivateFolder folder;
    private final JournalLimits limits;
    private final SerialExecutor executor;

    /** Copies a huge base, while typing goes on reaching the journal that lacks it. */
    private final SerialExecutor copier;

    private final AtomicBoolean writeDue = new AtomicBoolean();
    private volatile BufferSnapshot latest;
    private volatile boolean closed;
    private volatile boolean discarded;
    private volatile boolean failing;
    private volatile boolean copyFailed;

    /** The file on disk: that of {@link #current}, or an empty one that tells other editors that the file is open. */
    private volatile @Nullable JournalLock lock;

    // Only the executor's thread uses the rest.
    private @Nullable JournalFile current;
    private @Nullable Path lockedFile;
    private boolean copying;

    /** Recovered journals, which go once this one holds their text. */
    private final List<Path> superseded = new ArrayList<>();

    Journal(StateFolder state, PrivateFolder folder, JournalLimits limits, BufferSnapshot first) {
        this.folder = folder;
        this.limits = limits;
        // Each has threads of its own, so that a huge edit in one buffer does not hold up the others.
        executor = state.newExecutor();
        copier = state.newExecutor();
        latest = first;
        executor.run(this::write);
    }

    /** Call it after every action, and now and then to try again what has failed. O(1). */
    public void update(BufferSnapshot snapshot) {
        BufferSnapshot known = latest;
        latest = snapshot;
        JournalLock held = lock;
        boolean outdated = !known.hasTextOf(snapshot)
                || !known.hasBaseOf(snapshot)
                || known.onDisk() != snapshot.onDisk()
                || (held != null && held.isLost());
        if ((outdated || isFailing()) && !writeDue.getAndSet(true)) {
            executor.runAfter(GATHERING_MILLIS, this::write);
        }
    }

    /** Like {@link #update}, without waiting for more edits. */
    public void flush(BufferSnapshot snapshot) {
        latest = snapshot;
        executor.run(this::write);
    }

    /** Takes over recovered work, whose journal goes once this one is written. */
    public void supersede(Recovery recovery, BufferSnapshot recovered) {
        latest = recovered;
        executor.run(() -> {
            superseded.add(recovery.journal());
            write();
        });
    }

    /** Whether the last write failed, so that a crash now could lose work. */
    public boolean isFailing() {
        return (failing || copyFailed) && latest.isOnlyCopy();
    }

    /** Writes all that recovering can need, and leaves the journal to be found, as on a hang-up. */
    public void leave(BufferSnapshot last) {
        latest = last;
        closed = true;
        executor.run(() -> {
            try {
                writeLast(last);
            } finally {
                if (current != null) {
                    current.lock.release();
                } else {
                    replaceBy(null);
                }
            }
        });
    }

    /** Deletes the journal, on a clean close. */
    public void discard() {
        closed = true;
        discarded = true;
        executor.run(() -> {
            replaceBy(null);
            deleteSuperseded();
        });
    }

    private void write() throws IOException {
        writeDue.set(false);
        if (closed) {
            return;
        }
        BufferSnapshot snapshot = latest;
        boolean written = false;
        try {
            if (!snapshot.isOnlyCopy()) {
                markOpen(snapshot);
                deleteSuperseded();
            } else if (!isEndless(snapshot)) {
                writeChanges(snapshot);
                copyBaseIfNeeded(snapshot);
            }
            written = true;
        } finally {
            failing = !written;
        }
    }

    private void writeLast(BufferSnapshot last) throws IOException {
        if (last.isOnlyCopy()) {
            writeChanges(last);
            if (current != null && !current.holdsBase) {
                replaceBy(JournalFile.create(folder, last, true, Progress.NONE));
            }
            deleteSuperseded();
        } else {
            replaceBy(null);
        }
    }

    /** A pipe may never end, so past a limit its text is kept only once it is edited, or on a hang-up. */
    private boolean isEndless(BufferSnapshot snapshot) {
        Document document = snapshot.document();
        return snapshot.file() == null
                && !document.isModified()
                && document.text().length() > limits.pipedBytes();
    }

    private void markOpen(BufferSnapshot snapshot) throws IOException {
        Path file = snapshot.file();
        JournalLock held = lock;
        copyFailed = false;
        if (current == null && held != null && !held.isLost() && Objects.equals(file, lockedFile)) {
            return;
        }
        replaceBy(null);
        lockedFile = file;
        if (file != null) {
            JournalLock empty = JournalLock.create(folder, file);
            lock = empty;
            empty.publish();
        }
        // Now, so that the first edit need not wait for it.
        Fingerprint.of(snapshot.base());
    }

    private void writeChanges(BufferSnapshot snapshot) throws IOException {
        if (current != null && current.canTake(snapshot)) {
            current.append(snapshot, this::stopIfDiscarded);
            return;
        }
        boolean holdsBase = snapshot.base().length() <= limits.baseBytes()
                || (current != null && current.holdsBase && current.hasBaseOf(snapshot));
        replaceBy(JournalFile.create(folder, snapshot, holdsBase, this::stopIfDiscarded));
    }

    /** A huge base is left in its file for as long as it is known to be there. */
    private void copyBaseIfNeeded(BufferSnapshot snapshot) throws IOException {
        boolean lacksBase = current != null && !current.holdsBase && snapshot.onDisk() != BufferSnapshot.OnDisk.SAME;
        if (!lacksBase) {
            copyFailed = false;
            deleteSuperseded();
        } else if (!copying) {
            copying = true;
            copier.run(() -> copyBase(snapshot));
        }
    }

    private void copyBase(BufferSnapshot snapshot) throws IOException {
        Progress whileWanted = (done, total) -> {
            if (closed || !snapshot.hasBaseOf(latest)) {
                throw new Progress.Stopped();
            }
        };
        try {
            JournalFile copy = JournalFile.create(folder, snapshot, true, whileWanted);
            executor.run(() -> copied(copy));
        } catch (IOException | RuntimeException unfinished) {
            copyFailed = !(unfinished instanceof Progress.Stopped);
            executor.run(() -> copying = false);
            throw unfinished;
        }
    }

    /** Brings the copy up to date before the journal that it replaces goes. */
    private void copied(JournalFile copy) throws IOException {
        copying = false;
        BufferSnapshot snapshot = latest;
        try {
            if (!closed && copy.canTake(snapshot)) {
                copyFailed = true;
                copy.append(snapshot, this::stopIfDiscarded);
                replaceBy(copy);
            }
        } finally {
            if (current != copy) {
                copy.lock.delete();
            }
        }
        write();
    }

    private void replaceBy(@Nullable JournalFile fresh) throws IOException {
        JournalLock old = lock;
        current = fresh;
        lock = fresh == null ? null : fresh.lock;
        if (old != null) {
            old.delete();
        }
    }

    private void deleteSuperseded() throws IOException {
        while (!superseded.isEmpty()) {
            Files.deleteIfExists(superseded.remove(0));
        }
    }

    private void stopIfDiscarded(long done, long total) {
        if (discarded) {
            throw new Progress.Stopped();
        }
    }
}

package dev.raze.editor.features.recovery;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.journal.BufferSnapshot;
import dev.raze.editor.storage.journal.Journal;
import dev.raze.editor.storage.journal.JournalFolder;
import dev.raze.editor.storage.journal.Recovery;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each buffer a journal against crashes, and keeps it up to date. */
final class BufferJournals implements BufferListener {
    /** No event tells that a file has gone, that an encoding was set, or that the disk has room again. */
    private static final long CHECK_MILLIS = 500;

    private static final long RENEWAL_MILLIS = 2000;

    private final Editor editor;
    private final JournalFolder folder;
    private final Map<Buffer, Journal> journals = new HashMap<>();

    /** Recovered work that has not been saved yet. */
    private final Map<Buffer, Recovered> recovered = new HashMap<>();

    private Set<Buffer> unprotected = Set.of();

    private record Recovered(BufferSnapshot snapshot, long time) {}

    BufferJournals(Editor editor, JournalFolder folder) {
        this.editor = editor;
        this.folder = folder;
    }

    void start() {
        editor.workspace.listen(this);
        editor.timers.every(CHECK_MILLIS, this::check);
        editor.timers.every(RENEWAL_MILLIS, folder::renewLocks);
    }

    /** Unless the user quit, unsaved work stays in its journal. */
    void stop(boolean quit) {
        journals.forEach((buffer, journal) -> {
            if (quit) {
                journal.discard();
            } else {
                journal.leave(snapshotOf(buffer));
            }
        });
        journals.clear();
    }

    /** Whether a crash could lose more than the last moment of a buffer. */
    boolean isUnprotected(Buffer buffer) {
        return unprotected.contains(buffer);
    }

    /** Keeps a buffer's unsaved text for a week, since other work is about to take its place. */
    void keepDisplaced(Buffer buffer) {
        BufferSnapshot snapshot = snapshotOf(buffer);
        long now = editor.now();
        editor.jobs.awaitWriting("Keeping the unsaved work", () -> folder.keep(snapshot, now, Progress.NONE));
        recovered.remove(buffer);
    }

    /** Says that a buffer has just been given some recovered work. */
    void supersede(Buffer buffer, Recovery recovery) {
        BufferSnapshot snapshot = snapshotOf(buffer);
        Objects.requireNonNull(journals.get(buffer)).supersede(recovery, snapshot);
        recovered.put(buffer, new Recovered(snapshot, recovery.time()));
    }

    @Override
    public void opened(Buffer buffer) {
        if (buffer.access() != Buffer.Access.PAGE) {
            journals.computeIfAbsent(buffer, fresh -> folder.open(snapshotOf(buffer)));
        }
    }

    @Override
    public void changed(BufferChange change) {
        Journal journal = journals.get(change.buffer());
        if (journal != null) {
            keepIfUndone(change.buffer());
            journal.update(snapshotOf(change.buffer()));
        }
    }

    @Override
    public void saved(Buffer buffer) {
        // A page that is saved under a name becomes an ordinary buffer.
        opened(buffer);
        recovered.remove(buffer);
        Journal journal = journals.get(buffer);
        if (journal != null) {
            journal.flush(snapshotOf(buffer));
        }
    }

    @Override
    public void fileChanged(Buffer buffer, @Nullable Path before) {
        saved(buffer);
    }

    @Override
    public void closed(Buffer buffer) {
        recovered.remove(buffer);
        Journal journal = journals.remove(buffer);
        if (journal != null) {
            journal.discard();
        }
    }

    /** Undoing a recovery, which a stray key may have accepted, counts as declining it. */
    private void keepIfUndone(Buffer buffer) {
        Recovered work = recovered.get(buffer);
        if (work != null
                && buffer.document().history().current().id()
                        < work.snapshot.document().history().current().id()) {
            recovered.remove(buffer);
            folder.keepLater(work.snapshot, work.time);
        }
    }

    private void check() {
        Set<Buffer> failing = new HashSet<>();
        journals.forEach((buffer, journal) -> {
            journal.update(snapshotOf(buffer));
            if (journal.isFailing()) {
                failing.add(buffer);
            }
        });
        if (!failing.equals(unprotected)) {
            unprotected = failing;
            editor.events.requestFrame();
        }
    }

    private static BufferSnapshot snapshotOf(Buffer buffer) {
        BackingFile file = buffer.file();
        BufferSnapshot.OnDisk onDisk = file == null || file.isGone()
                ? BufferSnapshot.OnDisk.GONE
                : file.conflictingStamp() != null ? BufferSnapshot.OnDisk.CHANGED : BufferSnapshot.OnDisk.SAME;
        return new BufferSnapshot(buffer.path(), buffer.document(), BufferEncodings.choiceOf(buffer), onDisk);
    }
}

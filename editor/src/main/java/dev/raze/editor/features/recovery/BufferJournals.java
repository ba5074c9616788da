package dev.raze.editor.features.recovery;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.features.files.SaveAction;
import dev.raze.editor.storage.journal.BufferSnapshot;
import dev.raze.editor.storage.journal.Journal;
import dev.raze.editor.storage.journal.JournalFolder;
import dev.raze.editor.storage.journal.Recovery;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Gives each buffer a journal against crashes, and keeps it up to date. */
final class BufferJournals implements BufferListener {
    /** No event tells that a file has gone, that an encoding was set, or that the disk has room again. */
    private static final long CHECK_MILLIS = 500;

    private static final long RENEWAL_MILLIS = 2000;

    private static final BufferField<Journal> JOURNAL =
            BufferField.<Journal>optional().disposedBy(Journal::discard);

    /** Recovered work that has not been saved yet. */
    private static final BufferField<Recovered> RECOVERED = BufferField.optional();

    private static final BufferField<Boolean> UNPROTECTED = BufferField.of(buffer -> false);

    private final Editor editor;
    private final JournalFolder folder;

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
        forEachJournal((buffer, journal) -> {
            if (quit) {
                journal.discard();
            } else {
                journal.leave(snapshotOf(buffer));
            }
        });
    }

    /** Whether a crash could lose more than the last moment of a buffer. */
    boolean isUnprotected(Buffer buffer) {
        return buffer.get(UNPROTECTED);
    }

    /** Keeps a buffer's unsaved text for a week, since other work is about to take its place. */
    void keepDisplaced(Buffer buffer) {
        BufferSnapshot snapshot = snapshotOf(buffer);
        long now = editor.now();
        editor.jobs.awaitWriting("Keeping the unsaved work", () -> folder.keep(snapshot, now, Progress.NONE));
        buffer.remove(RECOVERED);
    }

    /** Says that a buffer has just been given some recovered work. */
    void supersede(Buffer buffer, Recovery recovery) {
        BufferSnapshot snapshot = snapshotOf(buffer);
        buffer.get(JOURNAL).supersede(recovery, snapshot);
        buffer.set(RECOVERED, new Recovered(snapshot, recovery.time()));
    }

    @Override
    public void opened(Buffer buffer) {
        if (buffer.access() != Buffer.Access.PAGE && buffer.find(JOURNAL) == null) {
            buffer.set(JOURNAL, folder.open(snapshotOf(buffer)));
        }
    }

    @Override
    public void changed(BufferChange change) {
        Journal journal = change.buffer().find(JOURNAL);
        if (journal != null) {
            keepIfUndone(change.buffer());
            journal.update(snapshotOf(change.buffer()));
        }
    }

    @Override
    public void saved(Buffer buffer) {
        buffer.remove(RECOVERED);
        flush(buffer);
    }

    /** A page that is saved under a name becomes an ordinary buffer. Recovered work is as unsaved as it was. */
    @Override
    public void fileChanged(Buffer buffer, @Nullable Path before) {
        opened(buffer);
        flush(buffer);
    }

    private static void flush(Buffer buffer) {
        Journal journal = buffer.find(JOURNAL);
        if (journal != null) {
            journal.flush(snapshotOf(buffer));
        }
    }

    /** Undoing a recovery, which a stray key may have accepted, counts as declining it. */
    private void keepIfUndone(Buffer buffer) {
        Recovered work = buffer.find(RECOVERED);
        if (work != null
                && buffer.document().history().current().id()
                        < work.snapshot.document().history().current().id()) {
            buffer.remove(RECOVERED);
            folder.keepLater(work.snapshot, work.time);
        }
    }

    private void check() {
        forEachJournal((buffer, journal) -> {
            journal.update(snapshotOf(buffer));
            if (journal.isFailing() != buffer.get(UNPROTECTED)) {
                buffer.set(UNPROTECTED, !buffer.get(UNPROTECTED));
                editor.events.requestFrame();
            }
        });
    }

    private void forEachJournal(BiConsumer<Buffer, Journal> action) {
        for (Buffer buffer : editor.workspace.buffers()) {
            Journal journal = buffer.find(JOURNAL);
            if (journal != null) {
                action.accept(buffer, journal);
            }
        }
    }

    private static BufferSnapshot snapshotOf(Buffer buffer) {
        BackingFile file = buffer.file();
        // The text of a buffer that saves itself elsewhere is at risk only while it is modified.
        boolean isOnlyCopy =
                file == null ? buffer.find(SaveAction.FIELD) == null || buffer.isModified() : file.isGone();
        BufferSnapshot.OnDisk onDisk = isOnlyCopy
                ? BufferSnapshot.OnDisk.GONE
                : file != null && file.conflictingStamp() != null
                        ? BufferSnapshot.OnDisk.CHANGED
                        : BufferSnapshot.OnDisk.SAME;
        return new BufferSnapshot(buffer.path(), buffer.document(), BufferEncodings.choiceOf(buffer), onDisk);
    }
}

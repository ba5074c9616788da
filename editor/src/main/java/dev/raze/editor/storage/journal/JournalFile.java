package dev.raze.editor.storage.journal;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.state.BatchWriter;
import dev.raze.editor.storage.state.Patch;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.storage.state.StoredFormat;
import dev.raze.editor.storage.state.Varints;
import java.io.IOException;

/** One journal file as it is written: a base text and the changes since. For one thread at a time. */
final class JournalFile {
    /** A journal is due to be written anew once it has doubled, and grown by this and the size of its base. */
    private static final long SLACK = 1 << 20;

    final JournalLock lock;
    final boolean holdsBase;

    private final Patch patch;
    private BufferSnapshot written;
    private long size;
    private long rewriteAt;

    private JournalFile(JournalLock lock, BufferSnapshot snapshot, boolean holdsBase) {
        this.lock = lock;
        this.holdsBase = holdsBase;
        patch = new Patch(snapshot.base());
        written = snapshot;
    }

    /** It gets its name only once it is whole. */
    static JournalFile create(PrivateFolder folder, BufferSnapshot snapshot, boolean holdsBase, Progress progress)
            throws IOException {
        JournalFile file = new JournalFile(JournalLock.create(folder, snapshot.file()), snapshot, holdsBase);
        boolean whole = false;
        try {
            file.start(folder, progress);
            file.lock.publish();
            whole = true;
            return file;
        } finally {
            if (!whole) {
                file.lock.delete();
            }
        }
    }

    boolean hasBaseOf(BufferSnapshot snapshot) {
        return written.hasBaseOf(snapshot);
    }

    boolean canTake(BufferSnapshot snapshot) {
        return hasBaseOf(snapshot) && size <= rewriteAt && !lock.isLost();
    }

    void append(BufferSnapshot snapshot, Progress progress) throws IOException {
        if (!written.hasTextOf(snapshot)) {
            // A write that failed may have left half a batch.
            lock.channel.truncate(size);
            commit(new BatchWriter(lock.channel, StoredFormat.JOURNAL, progress), written.deltaTo(snapshot), snapshot);
        }
    }

    private void start(PrivateFolder folder, Progress progress) throws IOException {
        Text base = written.base();
        History history = written.history();
        Delta unsaved = written.file() == null
                ? Delta.of(0, 0, written.document().text().length())
                : history.saved().deltaTo(history.current());
        requireRoom(folder, holdsBase ? base.length() : 0);
        BatchWriter out = new BatchWriter(lock.channel, StoredFormat.JOURNAL, progress);
        JournalHeader.write(out, written, holdsBase);
        if (holdsBase) {
            base.writeTo(out);
        }
        commit(out, unsaved, written);
        rewriteAt = 2 * size + SLACK + base.length();
    }

    /** A large copy must not take the room that saving the same text needs, if the file is on this disk too. */
    private static void requireRoom(PrivateFolder folder, long bytes) throws IOException {
        if (bytes > SLACK && folder.folder().toFile().getUsableSpace() < 2 * bytes) {
            throw new IOException("too little space for a copy of the text");
        }
    }

    private void commit(BatchWriter out, Delta delta, BufferSnapshot snapshot) throws IOException {
        patch.write(out, delta, snapshot.document().text());
        Varints.write(out, snapshot.document().selections().primary().head());
        out.commit();
        written = snapshot;
        size = lock.channel.size();
    }
}

package dev.raze.editor.history;

import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.History;
import dev.raze.editor.change.Version;
import dev.raze.editor.text.Text;
import dev.raze.editor.text.Utf8;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps one buffer's journal file in step with its document. For one thread. */
@SuppressWarnings("ReferenceEquality") // Comparing texts by their bytes would read them.
final class JournalWriter {
    /** A journal is written anew when it has grown by this much, and to twice its size, since the last time. */
    private static final long SLACK = 1 << 20;

    private final PrivateFolder privateFolder;
    private final Progress progress;
    private @Nullable Path file;
    private @Nullable JournalLock journalLock;
    private Text base = Text.EMPTY;
    private Patch patch = Patch.PLAIN;

    /** The version that the journal leads to; null if it is empty, or a write has failed. */
    private @Nullable Version written;

    private long rewriteAt;

    JournalWriter(PrivateFolder privateFolder, Progress progress) {
        this.privateFolder = privateFolder;
        this.progress = progress;
    }

    void write(@Nullable Path target, Document document) throws IOException {
        Text targetBase =
                target == null ? Text.EMPTY : document.history().saved().text();
        boolean moved = !Objects.equals(target, file);
        Version last = moved || targetBase != base ? null : written;
        written = null;
        if (targetBase != base) {
            base = targetBase;
            patch = new Patch(base);
        }
        if (!document.isModified()) {
            if (journalLock == null
                    ? target != null
                    : moved || journalLock.channel().size() > 0) {
                replaceBy(
                        target == null ? null : JournalLock.create(privateFolder, JournalScanner.keyOf(target)),
                        target);
            }
            // Now, so that the first edit need not wait for it.
            Fingerprint.of(base);
            return;
        }
        Version current = document.history().current();
        if (last == null || journalLock == null || journalLock.channel().size() > rewriteAt) {
            rewrite(target, document);
        } else if (last.text() != current.text()) {
            BatchWriter out = new BatchWriter(journalLock.channel(), StoredFormat.JOURNAL, progress);
            commit(out, document.history().deltaFrom(last), document);
        }
        written = current;
    }

    void delete() throws IOException {
        replaceBy(null, null);
    }

    /** Lets go of the file, and leaves it to be found. */
    void release() throws IOException {
        if (journalLock != null) {
            journalLock.release();
            journalLock = null;
        }
    }

    /** The old file goes only when the new one is on the disk. */
    private void rewrite(@Nullable Path target, Document document) throws IOException {
        Fingerprint fingerprint = Fingerprint.of(base);
        History history = document.history();
        Delta unsaved = target == null
                ? Delta.of(0, 0, document.text().length())
                : history.saved().deltaTo(history.current());
        JournalLock fresh = JournalLock.create(privateFolder, JournalScanner.keyOf(target));
        try {
            BatchWriter out = new BatchWriter(fresh.channel(), StoredFormat.JOURNAL, progress);
            String name = target == null ? "" : target.toAbsolutePath().toString();
            Varints.writeSized(out, sized -> sized.write(Utf8.encode(name)));
            fingerprint.write(out);
            commit(out, unsaved, document);
            rewriteAt = 2 * fresh.channel().size() + SLACK;
        } catch (IOException | RuntimeException failure) {
            fresh.delete();
            throw failure;
        }
        replaceBy(fresh, target);
    }

    private void commit(BatchWriter out, Delta delta, Document document) throws IOException {
        patch.write(out, delta, document.text());
        Varints.write(out, document.selections().primary().head());
        out.commit();
    }

    private void replaceBy(@Nullable JournalLock fresh, @Nullable Path target) throws IOException {
        JournalLock old = journalLock;
        journalLock = fresh;
        file = target;
        if (old != null) {
            old.delete();
        }
    }
}

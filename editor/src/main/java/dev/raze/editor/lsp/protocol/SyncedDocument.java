package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Text;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a server's copy of one text equal to ours. It is for the editor's thread, where it only gathers deltas: the
 * messages are worked out on the connection's thread.
 */
public final class SyncedDocument {
    /** Diagnostics for a version older than these are dropped. */
    private static final int KEPT_VERSIONS = 64;

    private final Connection connection;
    private final Deque<Snapshot> sent = new ArrayDeque<>();
    private Text text;

    /** Opens the text in the server. */
    public SyncedDocument(Connection connection, Path path, String languageId, Text text) {
        this.connection = connection;
        this.text = text;
        Snapshot first = new Snapshot(path, connection.nextVersion(), text);
        sent.add(first);
        connection.send(session -> session.open(first, languageId));
    }

    public Path path() {
        return sent.getLast().path;
    }

    /** Notes an edit, which the next {@link #flush} sends. */
    public void edited(Delta delta, Text after) {
        sent.getLast().edited(delta);
        text = after;
    }

    /** Sends the edits so far, and gives the version that the server will then have. */
    public Snapshot flush() {
        Snapshot last = sent.getLast();
        Delta unsent = last.editsSince();
        if (unsent == null || unsent.isEmpty()) {
            return last;
        }
        Snapshot next = last.followWith(connection.nextVersion(), text);
        sent.add(next);
        if (sent.size() > KEPT_VERSIONS) {
            sent.removeFirst();
        }
        Change change = new Change(last.text, text, unsent);
        connection.send(session -> session.change(next, change));
        return next;
    }

    /** The version with that number, or null if it is too old. Without a number it is the last one sent. */
    public @Nullable Snapshot version(@Nullable Integer number) {
        return number == null
                ? sent.getLast()
                : sent.stream().filter(one -> one.version == number).findAny().orElse(null);
    }

    public void saved() {
        Snapshot saved = flush();
        connection.send(session -> session.save(saved));
    }

    public void close() {
        Snapshot last = sent.getLast();
        last.abandon();
        connection.send(session -> session.close(last));
    }
}

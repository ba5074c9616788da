package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a server went by when it was asked for an edit.
 *
 * @param open the texts that it had a copy of; it read any other from the disk
 * @param askedAt in milliseconds
 */
record EditBasis(RunningServer server, Map<Path, Snapshot> open, long askedAt) {
    static EditBasis of(RunningServer server, Editor editor) {
        return new EditBasis(server, server.sync(), editor.now());
    }

    ServerSession session() {
        ServerSession session = server.session();
        if (session == null) {
            throw new Failure(server.name() + " has stopped since it offered that");
        }
        return session;
    }

    /** Carries a file's edits over to its present text. */
    FileEdit editOf(FileTextEdits file) {
        Snapshot snapshot = snapshotFor(file);
        if (snapshot == null) {
            return new DiskFileEdit(session(), file.file(), file.rounds(), askedAt);
        }
        ServedBuffer served = server.served(file.file());
        Text now = served == null ? Text.EMPTY : served.buffer().text();
        return new ServedFileEdit(session(), file.rounds(), snapshot, snapshot.editsSince(), now);
    }

    /**
     * The text that some edits are for, or null if it is the file on disk.
     *
     * @throws Failure if they name a version that is no longer known
     */
    private @Nullable Snapshot snapshotFor(FileTextEdits edits) {
        Snapshot asked = open.get(edits.file());
        ServedBuffer served = server.served(edits.file());
        if (asked == null || served == null || edits.version() == null) {
            return asked;
        }
        Snapshot named = served.document().version(edits.version());
        if (named == null) {
            throw new Failure(server.name() + " sent an edit for an older text; try again");
        }
        return named;
    }
}

package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Snapshot;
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

    /**
     * The text that some edits are for, or null if it is the file on disk.
     *
     * @throws Failure if they name a version that is no longer known
     */
    @Nullable
    Snapshot snapshotFor(FileTextEdits edits) {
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

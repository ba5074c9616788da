package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** Makes a server's edit: at once if it stays in the focused buffer, and otherwise through the review list. */
final class EditApplier {
    private final Editor editor;
    private final Reviews reviews;

    EditApplier(Editor editor, Reviews reviews) {
        this.editor = editor;
        this.reviews = reviews;
    }

    /** Gives whether it was made. */
    CompletableFuture<Boolean> apply(String title, Origin origin, EditBasis basis, @Nullable WorkspaceEdit edit) {
        List<FileTextEdits> files = editor.awaitIo("Reading the edit", () -> FileTextEdits.of(edit));
        ServedBuffer served =
                files.size() == 1 ? basis.server().served(files.get(0).file()) : null;
        if (served != null
                && served.buffer() == editor.buffer()
                && editOf(files.get(0), basis) instanceof ServedFileEdit here) {
            State before = editor.executor.awaitState();
            State after = before.apply(editor.jobs.await("Editing", progress -> here.change()));
            return CompletableFuture.completedFuture(editor.executor.apply(served.buffer(), origin, after.document()));
        }
        return files.isEmpty() ? CompletableFuture.completedFuture(true) : review(title, basis, files);
    }

    /** Gives whether any of it was applied. */
    CompletableFuture<Boolean> review(String title, EditBasis basis, List<FileTextEdits> files) {
        List<FileEdit> edits = files.stream().map(file -> editOf(file, basis)).toList();
        CompletableFuture<Boolean> applied = new CompletableFuture<>();
        reviews.open(title, edits, applied::complete);
        return applied;
    }

    private static FileEdit editOf(FileTextEdits file, EditBasis basis) {
        ServerSession session = basis.server().session();
        if (session == null) {
            throw new Failure(basis.server().name() + " has stopped since it offered that");
        }
        Snapshot snapshot = basis.snapshotFor(file);
        if (snapshot == null) {
            return new DiskFileEdit(session, file.file(), file.edits(), basis.askedAt());
        }
        ServedBuffer served = basis.server().served(file.file());
        Text now = served == null ? Text.EMPTY : served.buffer().text();
        return new ServedFileEdit(session, file.edits(), snapshot, snapshot.editsSince(), now);
    }
}

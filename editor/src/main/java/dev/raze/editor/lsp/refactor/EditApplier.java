package dev.raze.editor.lsp.refactor;

import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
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
        ServerSession session = basis.session();
        ServerEdit read = editor.awaitIo("Reading the edit", () -> ServerEdit.read(session, edit));
        FileTextEdits only = read.onlyFile();
        ServedBuffer served = only == null ? null : basis.server().served(only.file());
        if (only != null
                && served != null
                && served.buffer() == editor.buffer()
                && basis.editOf(only) instanceof ServedFileEdit here) {
            State before = editor.executor.awaitState();
            State after = before.apply(editor.jobs.await("Editing", progress -> here.change()));
            return CompletableFuture.completedFuture(editor.executor.apply(served.buffer(), origin, after.document()));
        }
        return read.isEmpty() ? CompletableFuture.completedFuture(true) : review(title, basis, read);
    }

    /** Gives whether any of it was applied. */
    CompletableFuture<Boolean> review(String title, EditBasis basis, ServerEdit edit) {
        CompletableFuture<Boolean> applied = new CompletableFuture<>();
        reviews.open(edit.toProjectEdit(title, basis), applied::complete);
        return applied;
    }
}

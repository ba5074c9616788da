package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.lsp.diagnostics.PlacedDiagnostic;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Picker;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Carries out one server's fixes and refactorings: its edit, and then its command. */
final class CodeActions {
    /** Some servers answer a command first, and send its edit afterwards. */
    private static final int LATE_EDIT_MILLIS = 2000;

    private final Editor editor;
    private final ServerReplies replies;
    private final EditApplier applier;
    private final ServedBuffer served;
    private final RunningServer server;
    private EditBasis basis;

    CodeActions(Editor editor, ServerReplies replies, EditApplier applier, ServedBuffer served) {
        this.editor = editor;
        this.replies = replies;
        this.applier = applier;
        this.served = served;
        server = served.server();
        basis = EditBasis.of(server, editor);
    }

    /** An action, with what carries it out. */
    record Offer(CodeAction action, CodeActions from) {
        Picker.Item item() {
            return new Picker.Item(
                    titleOf(action), "", Markup.brief(CodeActionRequest.kindOf(action)), () -> from.resolve(action));
        }
    }

    /** A server is told only of its own diagnostics, since their data means nothing to another. */
    CompletableFuture<List<Offer>> request(List<PlacedDiagnostic> diagnostics) {
        List<PlacedDiagnostic> own = diagnostics.stream()
                .filter(one -> one.reporter().equals(server))
                .toList();
        return CodeActionRequest.send(served, own, action -> new Offer(action, this));
    }

    private void resolve(CodeAction action) {
        ServerSession ready = server.session();
        if (ready == null || !CodeActionRequest.needsResolving(action, ready)) {
            carryOut(action);
            return;
        }
        basis = EditBasis.of(server, editor);
        CompletableFuture<CodeAction> resolved = server.request(
                session -> session.documents().resolveCodeAction(action),
                (session, whole) -> Objects.requireNonNullElse(whole, action));
        replies.whenAnswered(server, resolved, this::carryOut);
    }

    private void carryOut(CodeAction action) {
        ServerSession session = server.session();
        Command command = action.getCommand();
        boolean runsCommand = command != null && session != null && session.runs(command.getCommand());
        if (action.getEdit() == null && !runsCommand) {
            throw new Failure(server.name() + " gave no edit for that");
        }
        var unused = applier.apply(titleOf(action), Origin.USER, basis, action.getEdit())
                .thenAccept(applied -> {
                    if (applied && runsCommand) {
                        editor.events.post(
                                () -> replies.whenAnswered(server, execute(titleOf(action), command), result -> {}));
                    }
                });
    }

    /** The server may ask for edits while its command runs, unless the user has gone on to something else. */
    CompletableFuture<Boolean> execute(String title, Command command) {
        basis = EditBasis.of(server, editor);
        Runnable refuseEdits = server.takeEditsBy(edit -> takeEdit(title, edit));
        CompletableFuture<Boolean> done =
                server.request(session -> session.execute(command), (session, result) -> true);
        var unused = done.whenComplete(
                (result, failure) -> editor.timers.after(failure == null ? LATE_EDIT_MILLIS : 0, refuseEdits));
        return done;
    }

    private CompletableFuture<Boolean> takeEdit(String title, WorkspaceEdit edit) {
        if (editor.buffer() != served.buffer() || !editor.executor.admits(served.buffer(), Origin.FOLLOW_UP)) {
            return CompletableFuture.completedFuture(false);
        }
        replies.forget();
        return applier.apply(title, Origin.FOLLOW_UP, basis, edit).thenApply(applied -> {
            // The server is sent the new texts before the answer, and any further edit is for those.
            basis = EditBasis.of(server, editor);
            return applied;
        });
    }

    private static String titleOf(CodeAction action) {
        return Markup.brief(String.valueOf(action.getTitle()));
    }
}

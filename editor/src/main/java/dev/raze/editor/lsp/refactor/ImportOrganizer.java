package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.MergedReplies;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.TextEdits;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Puts a buffer's imports in order, by the first of its servers that has a change to make. */
final class ImportOrganizer {
    private static final String KIND = CodeActionKind.SourceOrganizeImports;

    /** How long the change of one server waits for those that come before it. */
    private static final int GRACE_MILLIS = 500;

    private final Editor editor;
    private final LanguageServers servers;
    private final ServerReplies replies;

    ImportOrganizer(Editor editor, LanguageServers servers, ServerReplies replies) {
        this.editor = editor;
        this.servers = servers;
        this.replies = replies;
    }

    /** Keys go on meanwhile. */
    void organize() {
        List<ServedBuffer> able = servers.awaitAllServed(Capability.CODE_ACTION);
        replies.whenAnswered(able.get(0).server(), request(able), changes -> {
            if (!changes.isEmpty()) {
                editor.executor.commit(Block.of(), editor.executor.awaitState().apply(changes.get(0)));
            }
            editor.messages.info(changes.isEmpty() ? "No import to change" : "Organized the imports");
        });
    }

    /** The work that gives the buffer's text with its imports organized, for a save. With no server it changes nothing. */
    Function<Progress, Text> organizerFor(Buffer buffer) {
        Text text = buffer.text();
        List<ServedBuffer> able = servers.allServed(buffer, Capability.CODE_ACTION);
        if (able.isEmpty()) {
            return progress -> text;
        }
        CompletableFuture<List<Change>> reply = MergedReplies.of(
                able.stream().map(ImportOrganizer::requestIfPrompt).toList(), GRACE_MILLIS);
        return progress -> ServerReplies.await(reply, progress).stream()
                .findFirst()
                .map(Change::after)
                .orElse(text);
    }

    private static CompletableFuture<List<Change>> request(List<ServedBuffer> able) {
        return MergedReplies.of(able.stream().map(ImportOrganizer::request).toList(), GRACE_MILLIS);
    }

    private static CompletableFuture<List<Change>> requestIfPrompt(ServedBuffer served) {
        try {
            served.server().requirePrompt();
            return request(served);
        } catch (Failure slow) {
            return CompletableFuture.failedFuture(slow);
        }
    }

    /** Gives one change, or none. */
    private static CompletableFuture<List<Change>> request(ServedBuffer served) {
        return served.request(ImportOrganizer::send, (subject, edit) -> {
            ServerEdit read = ServerEdit.read(subject.session(), edit);
            FileTextEdits only = read.onlyFile();
            if (read.isEmpty()) {
                return List.of();
            }
            if (only == null || !only.file().equals(subject.snapshot().path)) {
                throw new Failure(subject.session().name + " would change other files too; use code-actions");
            }
            Change change = TextEdits.inTurn(subject.session(), subject.snapshot().text, only.rounds());
            return change.delta().isEmpty() ? List.of() : List.of(change);
        });
    }

    private static CompletableFuture<WorkspaceEdit> send(ServedBuffer.Subject subject) {
        ServerSession session = subject.session();
        session.require(Capability.CODE_ACTION, "organize imports");
        CodeActionContext context = new CodeActionContext(List.of(), List.of(KIND));
        context.setTriggerKind(CodeActionTriggerKind.Invoked);
        Range whole = subject.positions().range(0, subject.snapshot().text.length());
        return session.documents()
                .codeAction(new CodeActionParams(subject.id(), whole, context))
                .thenCompose(reply -> CodeActionRequest.usable(reply, session)
                        // A server may offer more than was asked for.
                        .filter(action -> (action.getKind() + ".").startsWith(KIND + "."))
                        .findFirst()
                        .map(action -> editOf(action, session))
                        .orElse(CompletableFuture.completedFuture(null)));
    }

    private static CompletableFuture<WorkspaceEdit> editOf(CodeAction action, ServerSession session) {
        CompletableFuture<CodeAction> resolved = CodeActionRequest.needsResolving(action, session)
                ? session.documents().resolveCodeAction(action)
                : CompletableFuture.completedFuture(action);
        return resolved.thenCompose(whole -> whole.getEdit() == null && whole.getCommand() != null
                ? session.editOf(whole.getCommand())
                : CompletableFuture.completedFuture(whole.getEdit()));
    }
}

package dev.raze.editor.lsp.assist;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.completion.CompletionList;
import dev.raze.editor.features.completion.CompletionSource;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.ServerCapabilities;

/** Gives the completion popup a server's items, and opens it as the user types. */
final class ServerCompletions implements CompletionSource {
    private final Editor editor;
    private final LanguageServers servers;
    private final BiConsumer<ServedBuffer, Proposal> accept;

    ServerCompletions(Editor editor, LanguageServers servers, BiConsumer<ServedBuffer, Proposal> accept) {
        this.editor = editor;
        this.servers = servers;
        this.accept = accept;
    }

    @Override
    public boolean opensAfter(Buffer buffer, String typed) {
        ServedBuffer served = servers.served(buffer);
        ServerSession session = served == null ? null : served.server().session();
        if (session == null
                || !editor.preferences.settings().completeWhileTyping()
                || !session.offers(ServerCapabilities::getCompletionProvider)) {
            return false;
        }
        Text text = buffer.text();
        String word = Words.before(text, text.offset());
        boolean invites = word.isEmpty()
                ? CompletionRequest.isTrigger(session, typed) && !typed.isBlank()
                : !Character.isDigit(word.charAt(0)) && !buffer.language().isProse();
        if (!invites) {
            return false;
        }
        SyntaxKind kind = buffer.conventions().syntax().of(text, Progress.NONE).kindAtCursor(text.offset());
        // A string may hold a path, which the server completes after its quote and its slashes.
        return kind != SyntaxKind.COMMENT && (kind != SyntaxKind.STRING || word.isEmpty());
    }

    /** A server that is still starting is not asked, so that the other sources' items need not wait. */
    @Override
    public CompletableFuture<CompletionList> complete(Buffer buffer, String typed) {
        ServedBuffer served = servers.served(buffer);
        return served == null || served.server().session() == null
                ? CompletableFuture.completedFuture(CompletionList.EMPTY)
                : CompletionRequest.send(served, typed, proposal -> accept.accept(served, proposal));
    }
}

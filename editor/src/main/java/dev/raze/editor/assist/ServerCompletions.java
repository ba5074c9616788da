package dev.raze.editor.assist;

import dev.raze.editor.base.Progress;
import dev.raze.editor.command.Words;
import dev.raze.editor.completion.CompletionList;
import dev.raze.editor.completion.CompletionSource;
import dev.raze.editor.core.Editor;
import dev.raze.editor.lsp.Peer;
import dev.raze.editor.servers.LanguageServers;
import dev.raze.editor.servers.ServedBuffer;
import dev.raze.editor.syntax.SyntaxKind;
import dev.raze.editor.text.Text;
import dev.raze.editor.workspace.Buffer;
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
        Peer peer = served == null ? null : served.server().peer();
        if (peer == null
                || !editor.preferences.settings().completeWhileTyping()
                || !peer.offers(ServerCapabilities::getCompletionProvider)) {
            return false;
        }
        Text text = buffer.text();
        String word = Words.before(text, text.offset());
        boolean invites = word.isEmpty()
                ? CompletionRequest.isTrigger(peer, typed) && !typed.isBlank()
                : !Character.isDigit(word.charAt(0)) && !buffer.language().isProse();
        if (!invites) {
            return false;
        }
        SyntaxKind kind = buffer.conventions.syntax().of(text, Progress.NONE).kindAtCursor(text.offset());
        // A string may hold a path, which the server completes after its quote and its slashes.
        return kind != SyntaxKind.COMMENT && (kind != SyntaxKind.STRING || word.isEmpty());
    }

    /** A server that is still starting is not asked, so that the other sources' items need not wait. */
    @Override
    public CompletableFuture<CompletionList> complete(Buffer buffer, String typed) {
        ServedBuffer served = servers.served(buffer);
        return served == null || served.server().peer() == null
                ? CompletableFuture.completedFuture(CompletionList.EMPTY)
                : CompletionRequest.send(served, typed, proposal -> accept.accept(served, proposal));
    }
}

package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.formatting.FormatProvider;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.workbench.buffer.Buffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.ServerCapabilities;

/** Formats by a buffer's server. Only a save waits for it, and not if the server is known to be slow. */
final class ServerFormatter implements FormatProvider {
    private static final Capability FORMATS = ServerCapabilities::getDocumentFormattingProvider;

    private final LanguageServers servers;
    private final ServerReplies replies;

    ServerFormatter(LanguageServers servers, ServerReplies replies) {
        this.servers = servers;
        this.replies = replies;
    }

    @Override
    public boolean handles(Buffer buffer) {
        return servers.served(buffer, FORMATS) != null;
    }

    @Override
    public Function<Progress, Text> formatterFor(Buffer buffer) {
        ServedBuffer served = Objects.requireNonNull(servers.served(buffer, FORMATS));
        served.server().requirePrompt();
        CompletableFuture<Change> reply = FormatRequest.send(served);
        return progress -> ServerReplies.await(reply, progress).after();
    }

    @Override
    public boolean startFormatting(Buffer buffer, Consumer<Text> then) {
        ServedBuffer served = servers.awaitServed(FORMATS);
        replies.whenAnswered(served.server(), FormatRequest.send(served), change -> then.accept(change.after()));
        return true;
    }
}

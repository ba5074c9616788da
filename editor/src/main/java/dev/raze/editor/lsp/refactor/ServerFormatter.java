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

/** Formats by a buffer's server. Only a save waits for it, and not if the server is known to be slow. */
final class ServerFormatter implements FormatProvider {

    private final LanguageServers servers;
    private final ServerReplies replies;

    ServerFormatter(LanguageServers servers, ServerReplies replies) {
        this.servers = servers;
        this.replies = replies;
    }

    @Override
    public boolean handles(Buffer buffer) {
        return servers.served(buffer, Capability.DOCUMENT_FORMATTING) != null;
    }

    @Override
    public Function<Progress, Text> formatterFor(Buffer buffer) {
        ServedBuffer served = Objects.requireNonNull(servers.served(buffer, Capability.DOCUMENT_FORMATTING));
        served.server().requirePrompt();
        CompletableFuture<Change> reply = FormatRequest.send(served);
        return progress -> ServerReplies.await(reply, progress).after();
    }

    @Override
    public boolean startFormatting(Buffer buffer, Consumer<Text> then) {
        ServedBuffer served = servers.awaitServed(Capability.DOCUMENT_FORMATTING);
        replies.whenAnswered(served.server(), FormatRequest.send(served), change -> then.accept(change.after()));
        return true;
    }
}

package dev.raze.editor.refactor;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Change;
import dev.raze.editor.formatting.FormatProvider;
import dev.raze.editor.lsp.Peer;
import dev.raze.editor.servers.LanguageServers;
import dev.raze.editor.servers.RunningServer;
import dev.raze.editor.servers.ServedBuffer;
import dev.raze.editor.servers.ServerReplies;
import dev.raze.editor.text.Text;
import dev.raze.editor.workspace.Buffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.ServerCapabilities;

/** Formats by a buffer's server. Only a save waits for it, and not if the server is known to be slow. */
final class ServerFormatter implements FormatProvider {
    private static final Duration POLL = Duration.ofMillis(5);

    private final LanguageServers servers;
    private final ServerReplies replies;

    ServerFormatter(LanguageServers servers, ServerReplies replies) {
        this.servers = servers;
        this.replies = replies;
    }

    @Override
    public boolean handles(Buffer buffer) {
        ServedBuffer served = servers.served(buffer);
        Peer peer = served == null ? null : served.server().peer();
        return served != null && (peer == null || peer.offers(ServerCapabilities::getDocumentFormattingProvider));
    }

    @Override
    public Function<Progress, Text> formatterFor(Buffer buffer) {
        ServedBuffer served = Objects.requireNonNull(servers.served(buffer));
        RunningServer server = served.server();
        if (server.peer() == null || server.isLagging()) {
            throw new Failure(server.name() + (server.peer() == null ? " is still starting" : " does not answer"));
        }
        CompletableFuture<Change> reply = FormatRequest.send(served);
        return progress -> await(reply, progress).after();
    }

    @Override
    public boolean startFormatting(Buffer buffer, Consumer<Text> then) {
        ServedBuffer served = servers.awaitServed();
        replies.whenAnswered(served.server(), FormatRequest.send(served), change -> then.accept(change.after()));
        return true;
    }

    private static Change await(CompletableFuture<Change> reply, Progress progress) {
        try {
            while (!reply.isDone()) {
                progress.report(0, 0);
                LockSupport.parkNanos(POLL.toNanos());
            }
            return ServerReplies.valueOf(reply);
        } finally {
            reply.cancel(false);
        }
    }
}

package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.process.ChildProcess;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * One run of a server, from its start to its end. No method but {@link #finishClosing} waits: the work is done in order
 * on the connection's own thread, which is also where LSP4J is first loaded.
 */
public final class Connection {
    /** The patience is counted in this many steps. */
    private static final int STALL_TICKS = 120;

    /** How long a server gets to end by itself. */
    private static final int GRACE_MILLIS = 300;

    /** Sends a request. It runs on the connection's thread. */
    public interface Request<T> {
        CompletableFuture<T> send(ServerSession session);
    }

    /** Makes our own value of a reply. It runs on a thread of its own, and may read the disk. */
    public interface ReplyReader<T, R> {
        R read(ServerSession session, @Nullable T reply);
    }

    private final ServerLaunch launch;
    private final ServerLog log;
    private final ServerEvents events;
    private final Duration patience;
    private final Outbox outbox = new Outbox();
    /** What was sent before the server was initialised. */
    private final List<Consumer<ServerSession>> held = new ArrayList<>();

    private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final AtomicInteger versions = new AtomicInteger();
    private @Nullable ChildProcess process;
    private @Nullable ServerSession session;
    private boolean closing;
    private boolean over;
    private volatile int stalledTicks;

    /** The patience is how long the server may neither answer nor read before it counts as failed. */
    public Connection(ServerLaunch launch, ServerLog log, ServerEvents events, Duration patience) {
        this.launch = launch;
        this.log = log;
        this.events = events;
        this.patience = patience;
        outbox.execute(this::start);
    }

    /** Cancelling the answer cancels the request. It fails only with a {@link Failure}. */
    @SuppressWarnings("CollectionUndefinedEquality") // Identity is what is meant.
    public <T, R> CompletableFuture<R> request(Request<T> request, ReplyReader<T, R> reader) {
        CompletableFuture<R> answer = new CompletableFuture<>();
        unanswered.add(answer);
        var unused = answer.whenComplete((value, failure) -> unanswered.remove(answer));
        if (!send(ready -> ask(ready, request, reader, answer))) {
            answer.completeExceptionally(stopped());
        }
        return answer;
    }

    /** Whether the server has kept a request or a message waiting for more than a step of the patience. */
    public boolean isLagging() {
        return stalledTicks > 1;
    }

    /** Asks the server to end, and kills it if it has not in a moment. */
    public synchronized void close() {
        if (closing) {
            return;
        }
        ServerSession ready = session;
        closing = true;
        if (ready != null) {
            outbox.execute(() -> {
                var unused = ready.server.shutdown().whenComplete((reply, failure) -> ready.server.exit());
            });
        }
        later(ready == null ? 0 : GRACE_MILLIS, () -> end("was stopped"));
    }

    /** Waits, after {@link #close}, for the moment that the server has. */
    public void finishClosing() {
        ended.completeOnTimeout(null, 2 * GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
    }

    /** Queues a message. False if the connection is closing or over. */
    public synchronized boolean send(Consumer<ServerSession> message) {
        ServerSession ready = session;
        if (closing || over) {
            return false;
        }
        if (ready == null) {
            held.add(message);
        } else {
            outbox.execute(() -> message.accept(ready));
        }
        return true;
    }

    /** No two texts share a number, so a late message is never taken for one about a file that was opened again. */
    int nextVersion() {
        return versions.incrementAndGet();
    }

    private void start() {
        log.line("[raze] starting " + String.join(" ", launch.command()) + " in " + launch.root());
        try {
            ChildProcess started = ChildProcess.start(ChildProcess.builder(launch.command())
                    .directory(launch.root().toFile()));
            Threads.start(() -> log.copy(started.errors()));
            if (adopt(started)) {
                connect(started);
            } else {
                started.kill();
            }
        } catch (IOException e) {
            end("cannot be started: " + IoErrors.of(e));
        }
    }

    private synchronized boolean adopt(ChildProcess started) {
        process = started;
        return !over;
    }

    private void connect(ChildProcess started) {
        WatchedFiles watched = new WatchedFiles(launch.root(), log, files -> send(ready -> ready.filesChanged(files)));
        ClientEndpoint client = new ClientEndpoint(launch, log, events, watched);
        JsonRpcChannel channel = new JsonRpcChannel(started, client, outbox, log);
        var unusedEnd = ended.thenRun(watched::close);
        var unusedExit = started.onExit().thenAccept(status -> end("ended with status " + status));
        Threads.start(() -> listen(channel));
        watchForStall(channel);
        var unusedAnswer = channel.server
                .initialize(InitializeRequest.of(launch, client.options, channel.gson()))
                .thenAccept(result -> initialised(
                        new ServerSession(launch.name(), channel, client, new Dialect(launch.name(), result))))
                .whenComplete((nothing, failure) -> {
                    if (failure != null) {
                        end("could not be initialised: " + describe(failure));
                    }
                });
    }

    private void initialised(ServerSession ready) {
        synchronized (this) {
            session = ready;
            send(ServerSession::initialised);
            held.forEach(this::send);
            held.clear();
        }
        events.ready(ready);
    }

    private void listen(JsonRpcChannel channel) {
        try {
            channel.listen();
        } catch (Failure unusable) {
            end(String.valueOf(unusable.getMessage()));
        } catch (IOException closed) {
            // A broken pipe counts as the end of the output.
        }
        // It waits, since an exit status would make a better message.
        later(GRACE_MILLIS, () -> end("closed its output"));
    }

    private void watchForStall(JsonRpcChannel channel) {
        stalledTicks = channel.tickStalled();
        if (stalledTicks > STALL_TICKS) {
            end("does not answer");
        } else if (!ended.isDone()) {
            later(patience.toMillis() / STALL_TICKS, () -> watchForStall(channel));
        }
    }

    private <T, R> void ask(
            ServerSession ready, Request<T> request, ReplyReader<T, R> reader, CompletableFuture<R> answer) {
        if (answer.isDone()) {
            return;
        }
        try {
            CompletableFuture<T> reply = request.send(ready);
            var unusedCancel = answer.whenComplete((value, failure) -> {
                if (answer.isCancelled() && !reply.isDone()) {
                    reply.cancel(true);
                }
            });
            var unusedReply = reply.thenApplyAsync(value -> reader.read(ready, value), Threads::start)
                    .whenComplete((value, failure) -> {
                        if (failure == null) {
                            answer.complete(value);
                        } else if (!answer.isDone()) {
                            answer.completeExceptionally(failureOf(failure));
                        }
                    });
        } catch (Failure refused) {
            answer.completeExceptionally(refused);
        }
    }

    private Failure failureOf(Throwable thrown) {
        return thrown.getCause() instanceof Failure known
                ? known
                : new Failure(launch.name() + ": " + describe(thrown));
    }

    private String describe(Throwable thrown) {
        Throwable cause = Objects.requireNonNullElse(thrown.getCause(), thrown);
        log.line("[raze] a request failed: " + cause);
        if (!(cause instanceof ResponseErrorException refused)) {
            return "its reply cannot be read";
        }
        int code = refused.getResponseError().getCode();
        return code == ResponseErrorCode.ContentModified.getValue()
                        || code == ResponseErrorCode.ServerCancelled.getValue()
                ? "it is busy with other changes; try again"
                : Markup.brief(String.valueOf(cause.getMessage()));
    }

    private void end(String words) {
        boolean expected;
        ChildProcess running;
        synchronized (this) {
            if (over) {
                return;
            }
            over = true;
            expected = closing;
            running = process;
            held.clear();
        }
        if (running != null) {
            running.kill();
        }
        log.line("[raze] " + launch.name() + " " + words);
        if (!expected) {
            events.failed(words);
        }
        unanswered.forEach(answer -> answer.completeExceptionally(stopped()));
        ended.complete(null);
    }

    private Failure stopped() {
        return new Failure(launch.name() + " has stopped; language-server-log may say why");
    }

    private static void later(long millis, Runnable task) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(task);
    }
}

package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.Connection;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.ServerEvents;
import dev.raze.editor.lsp.protocol.ServerLaunch;
import dev.raze.editor.lsp.protocol.ServerLog;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.lsp.protocol.SyncedDocument;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** The server of one root, with the buffers that it serves. It is started again a few times if it fails. */
public final class RunningServer {
    private static final int MOST_RESTARTS = 3;
    private static final int RESTART_MILLIS = 300;
    /** After a run this long, earlier failures no longer count. */
    private static final long HEALTHY_MILLIS = 300_000;

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    /** Edits are gathered for this long, unless a request needs them sent. */
    private static final int SYNC_MILLIS = 100;
    /** In a long text they are gathered for longer, since some servers are sent all of it each time. */
    private static final int BYTES_PER_MILLI = 10_000;

    private static final int LONGEST_PROGRESS = 24;
    private static final int MOST_QUESTIONS = 3;

    final ServerLaunch launch;
    final Path project;
    final ServerLog log = new ServerLog();

    private final Editor editor;
    private final ServerListener listener;
    private final LatestJob syncing;
    private final LatestJob restarting;
    /** Set in the buffers that it serves, also while it is not running. Each server has fields of its own. */
    private final BufferField<ServerChoice> choice = BufferField.optional();
    /** Set in those buffers while it runs. */
    private final BufferField<Copy> copy =
            BufferField.<Copy>optional().updatedBy(this::edited).disposedBy(this::release);

    private @Nullable Connection connection;
    private @Nullable ServerSession session;
    private @Nullable Rereader rereader;
    private @Nullable Function<WorkspaceEdit, CompletableFuture<Boolean>> editHandler;
    private String progress = "";
    private long startedAt;
    private int failures;
    private int revision;
    private boolean isStopped;

    private record Copy(ServedBuffer served, DiagnosticPuller puller) {}

    RunningServer(Editor editor, ServerListener listener, ServerLaunch launch, Path project) {
        this.editor = editor;
        this.listener = listener;
        this.launch = launch;
        this.project = project;
        syncing = editor.jobs.latest("Sending edits");
        restarting = editor.jobs.latest("Restarting a server");
    }

    public String name() {
        return launch.name();
    }

    /** Null until the server is initialised. */
    public @Nullable ServerSession session() {
        return session;
    }

    /** Whether it has a capability, or has yet to say. */
    public boolean mayOffer(Capability capability) {
        return session == null || session.offers(capability);
    }

    /** Whether it is starting, or has said that it is at work, as on its index. */
    public boolean isBusy() {
        return session == null || !progress.isEmpty();
    }

    /** Fails if it is starting, or has kept us waiting for a second or two already, so that a save need not wait. */
    public void requirePrompt() {
        if (session == null || (connection != null && connection.isLagging())) {
            throw new Failure(name() + (session == null ? " is still starting" : " does not answer"));
        }
    }

    /** Like {@link Connection#request}, once the server has every buffer's present text. */
    public <T, R> CompletableFuture<R> request(Connection.Request<T> request, Connection.ReplyReader<T, R> reader) {
        sync();
        return connection == null
                ? CompletableFuture.failedFuture(new Failure(whyNotRunning()))
                : connection.request(request, reader);
    }

    /** Whether it is starting or running. */
    public boolean isRunning() {
        return connection != null;
    }

    /** Whether a file or folder is in the folder that it works on. */
    public boolean covers(Path path) {
        return path.startsWith(launch.root());
    }

    /** Sends a notification, if it is running. */
    public void tell(Consumer<ServerSession> message) {
        if (connection != null) {
            connection.send(message);
        }
    }

    /** Says that raze has written a file. The server hears of it even if it watches no files. */
    public void written(Path file, FileChangeType type) {
        tell(ready -> ready.fileChanged(file, type));
        revision++;
        // gopls watches, but overlooks a package of tests in a new place until one of its files is opened.
        boolean mayMissIt = type == FileChangeType.Created
                || (type == FileChangeType.Changed && (session == null || !session.watches(file)));
        if (rereader != null && mayMissIt && served(file) == null) {
            rereader.add(file);
        }
    }

    /** Ends when it has taken in the files that raze has written. */
    public CompletableFuture<Boolean> caughtUp() {
        return rereader == null ? CompletableFuture.completedFuture(true) : rereader.done();
    }

    /** It grows whenever the server may have more to say of a text that has not changed. */
    public int revision() {
        return revision;
    }

    /** The served buffer of a file, if it has one. */
    public @Nullable ServedBuffer served(Path file) {
        Copy found = copyOf(file);
        return found == null ? null : found.served;
    }

    /** The present version of each text that the server has a copy of. */
    public Map<Path, Snapshot> sync() {
        Map<Path, Snapshot> snapshots = new HashMap<>();
        for (Copy one : copies()) {
            Snapshot snapshot = one.served.document().flush();
            snapshots.put(snapshot.path, snapshot);
        }
        return snapshots;
    }

    /** Hands the server's edits to a handler, until the returned action is run. Without one they are refused. */
    public Runnable takeEditsBy(Function<WorkspaceEdit, CompletableFuture<Boolean>> handler) {
        editHandler = handler;
        return () -> editHandler = editHandler == handler ? null : editHandler;
    }

    @Nullable
    ServedBuffer served(Buffer buffer) {
        Copy found = buffer.find(copy);
        return found == null ? null : found.served;
    }

    String status() {
        if (isStopped) {
            return name() + " stopped";
        }
        return name() + (session == null ? " starting" : progress.isEmpty() ? "" : ": " + progress);
    }

    String whyNotRunning() {
        return name()
                + (isStopped
                        ? " has stopped; see language-server-log, or restart-language-server"
                        : " is starting again");
    }

    boolean isStopped() {
        return isStopped;
    }

    boolean isUnused() {
        return editor.workspace.buffers().stream().allMatch(buffer -> buffer.find(choice) == null);
    }

    void open(Buffer buffer, ServerChoice chosen) {
        buffer.set(choice, chosen);
        sendCopy(buffer);
    }

    void saved(Buffer buffer) {
        ServedBuffer served = served(buffer);
        if (served != null) {
            served.document().saved();
            revision++;
            // What is wrong in the other files may depend on this one.
            copies().forEach(one -> one.puller.pull());
        }
    }

    void close(Buffer buffer) {
        buffer.remove(choice);
        buffer.remove(copy);
    }

    /** Starts it afresh, whatever has become of it. */
    void restart() {
        stop();
        failures = 0;
        connect();
    }

    /** Gives the connection that is closing, if there was one. */
    @Nullable
    Connection stop() {
        Connection closing = connection;
        if (closing != null) {
            closing.close();
        }
        disconnect();
        restarting.cancel();
        isStopped = true;
        return closing;
    }

    private List<Copy> copies() {
        return editor.workspace.buffers().stream()
                .map(buffer -> buffer.find(copy))
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable Copy copyOf(Path file) {
        return copies().stream()
                .filter(one -> one.served.document().path().equals(file))
                .findFirst()
                .orElse(null);
    }

    private void connect() {
        isStopped = false;
        startedAt = editor.now();
        Events events = new Events();
        connection = new Connection(launch, log, events, PATIENCE);
        events.source = connection;
        rereader = new Rereader(editor, this, connection);
        editor.workspace.buffers().forEach(this::sendCopy);
    }

    private void sendCopy(Buffer buffer) {
        ServerChoice chosen = buffer.find(choice);
        if (connection != null && rereader != null && chosen != null) {
            rereader.release(chosen.file());
            ServedBuffer served = new ServedBuffer(
                    buffer, this, new SyncedDocument(connection, chosen.file(), chosen.languageId(), buffer.text()));
            DiagnosticPuller puller = new DiagnosticPuller(editor.jobs, listener, served);
            buffer.set(copy, new Copy(served, puller));
            listener.served(served);
            puller.pull();
        }
    }

    private void edited(Copy edited, BufferChange change) {
        if (change.delta().isEmpty()) {
            return;
        }
        Text text = change.buffer().text();
        edited.served.document().edited(change.delta(), text);
        if (!syncing.isPending()) {
            syncing.debounce(SYNC_MILLIS + text.length() / BYTES_PER_MILLI, () -> {
                sync();
                copies().forEach(one -> one.puller.pullIfEdited());
            });
        }
    }

    private void release(Copy released) {
        released.puller.stop();
        released.served.document().close();
        listener.released(released.served);
    }

    private void disconnect() {
        editor.workspace.buffers().forEach(buffer -> buffer.remove(copy));
        if (rereader != null) {
            rereader.stop();
        }
        rereader = null;
        connection = null;
        session = null;
        editHandler = null;
        progress = "";
        listener.ended(this);
    }

    private void failed(String words) {
        disconnect();
        failures = editor.now() - startedAt > HEALTHY_MILLIS ? 1 : failures + 1;
        isStopped = failures > MOST_RESTARTS;
        if (isStopped) {
            editor.messages.error(name() + " " + words + ", and is left stopped; language-server-log may say why");
            return;
        }
        restarting.debounce((long) RESTART_MILLIS * failures, this::connect);
    }

    /** Brings one connection's events to the editor's thread, unless another has taken its place by then. */
    private final class Events implements ServerEvents {
        private final ServerInbox inbox = new ServerInbox(editor);
        private @Nullable Connection source;
        private final AtomicBoolean isEditing = new AtomicBoolean();
        private final Semaphore questions = new Semaphore(MOST_QUESTIONS);

        @Override
        public void ready(ServerSession initialised) {
            editor.events.post(ifCurrent(() -> {
                session = initialised;
                revision++;
                copies().forEach(one -> one.puller.pull());
            }));
        }

        @Override
        public void failed(String words) {
            editor.events.post(ifCurrent(() -> RunningServer.this.failed(words)));
        }

        @Override
        public void diagnostics(Path file, PublishDiagnosticsParams published) {
            inbox.put(file, ifCurrent(() -> {
                Copy open = copyOf(file);
                // An empty list proves nothing: servers that have to be asked send one too, as when a file is closed.
                if (open != null && !published.getDiagnostics().isEmpty()) {
                    open.puller.stop();
                }
                listener.diagnosed(RunningServer.this, file, published);
            }));
        }

        @Override
        public void message(String text) {
            inbox.put("message", ifCurrent(() -> {
                // What the editor has said in answer to a key matters more.
                if (editor.messages.current() == null) {
                    editor.messages.info(name() + ": " + Markup.brief(text));
                }
            }));
        }

        @Override
        public void progress(String text) {
            inbox.put("progress", ifCurrent(() -> {
                progress = Markup.brief(text, LONGEST_PROGRESS);
                revision += text.isEmpty() ? 1 : 0;
            }));
        }

        @Override
        public void hintsChanged() {
            inbox.put("hints", ifCurrent(() -> revision++));
        }

        /** Only a few wait for the user at once, and the rest go unanswered. */
        @Override
        public CompletableFuture<Integer> question(String text, List<String> answers) {
            if (!questions.tryAcquire()) {
                return CompletableFuture.completedFuture(-1);
            }
            CompletableFuture<Integer> answer = new CompletableFuture<>();
            editor.events.post(ifCurrent(() -> ServerQuestion.ask(editor, name() + ": " + text, answers, answer)));
            return answer.whenComplete((index, failure) -> questions.release());
        }

        /** One edit at a time is taken, so that a flood of them is refused without the editor's thread. */
        @Override
        public CompletableFuture<Boolean> applyEdit(WorkspaceEdit edit) {
            if (isEditing.getAndSet(true)) {
                return CompletableFuture.completedFuture(false);
            }
            CompletableFuture<Boolean> applied = new CompletableFuture<>();
            inbox.put("edit", () -> apply(edit, applied));
            return applied.whenComplete((result, failure) -> isEditing.set(false));
        }

        private void apply(WorkspaceEdit edit, CompletableFuture<Boolean> applied) {
            CompletableFuture<Boolean> outcome = CompletableFuture.completedFuture(false);
            try {
                if (source == connection && editHandler != null) {
                    outcome = editHandler.apply(edit);
                }
            } finally {
                var unused = outcome.thenAccept(applied::complete);
            }
        }

        private Runnable ifCurrent(Runnable task) {
            return () -> {
                if (source == connection) {
                    task.run();
                }
            };
        }
    }
}

package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.lsp.protocol.Connection;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.ServerEvents;
import dev.raze.editor.lsp.protocol.ServerLaunch;
import dev.raze.editor.lsp.protocol.ServerLog;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.lsp.protocol.SyncedDocument;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** The server of one root, with the buffers that it serves. It is started again a few times if it fails. */
public final class RunningServer {
    private static final int MOST_RESTARTS = 3;
    private static final int RESTART_MILLIS = 300;
    /** A run this long wipes out the failures before it. */
    private static final long HEALTHY_MILLIS = 300_000;

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    /** Edits are gathered for this long, unless a request needs them sent. */
    private static final int SYNC_MILLIS = 100;
    /** In a long text they are gathered for longer, since some servers are sent all of it each time. */
    private static final int BYTES_PER_MILLI = 10_000;

    private static final int LONGEST_PROGRESS = 24;

    final ServerLaunch launch;
    final Path project;
    final ServerLog log = new ServerLog();

    private final Editor editor;
    private final ServerListener listener;
    private final DiagnosticPuller puller;
    private final Map<Buffer, ServedFile> files = new LinkedHashMap<>();
    private final Map<Buffer, SyncedDocument> documents = new HashMap<>();
    private @Nullable Connection connection;
    private @Nullable ServerSession session;
    private @Nullable Function<WorkspaceEdit, CompletableFuture<Boolean>> editHandler;
    private String progress = "";
    private long startedAt;
    private int failures;
    private boolean isLeft;
    private boolean syncIsDue;

    private record ServedFile(Path path, String languageId) {}

    RunningServer(Editor editor, ServerListener listener, ServerLaunch launch, Path project) {
        this.editor = editor;
        this.listener = listener;
        this.launch = launch;
        this.project = project;
        puller = new DiagnosticPuller(editor.events, listener);
    }

    public String name() {
        return launch.name();
    }

    /** Null until the server is initialised. */
    public @Nullable ServerSession session() {
        return session;
    }

    /** Whether it is starting, or has said that it is at work, as on its index. */
    public boolean isBusy() {
        return session == null || !progress.isEmpty();
    }

    /** Whether it has kept us waiting for a second or two already. */
    public boolean isLagging() {
        return connection != null && connection.isLagging();
    }

    /** Like {@link Connection#request}, once the server has every buffer's present text. */
    public <T, R> CompletableFuture<R> request(Connection.Request<T> request, Connection.ReplyReader<T, R> reader) {
        sync();
        return connection == null
                ? CompletableFuture.failedFuture(new Failure(whyNotRunning()))
                : connection.request(request, reader);
    }

    /** The served buffer of a file, if it has one. */
    public @Nullable ServedBuffer served(Path file) {
        for (Map.Entry<Buffer, ServedFile> entry : files.entrySet()) {
            if (entry.getValue().path.equals(file)) {
                return served(entry.getKey());
            }
        }
        return null;
    }

    /** The present version of each text that the server has a copy of. */
    public Map<Path, Snapshot> sync() {
        Map<Path, Snapshot> snapshots = new HashMap<>();
        for (SyncedDocument document : documents.values()) {
            Snapshot snapshot = document.flush();
            snapshots.put(snapshot.path, snapshot);
        }
        return snapshots;
    }

    /** Says who makes the edits that the server asks for, which are otherwise refused. Gives what ends that. */
    public Runnable takeEditsBy(Function<WorkspaceEdit, CompletableFuture<Boolean>> handler) {
        editHandler = handler;
        return () -> editHandler = editHandler == handler ? null : editHandler;
    }

    @Nullable
    ServedBuffer served(Buffer buffer) {
        SyncedDocument document = documents.get(buffer);
        return document == null ? null : new ServedBuffer(buffer, this, document);
    }

    String status() {
        if (isLeft) {
            return name() + " stopped";
        }
        return name() + (session == null ? " starting" : progress.isEmpty() ? "" : ": " + progress);
    }

    String whyNotRunning() {
        return name()
                + (isLeft ? " has stopped; see language-server-log, or restart-language-server" : " is starting again");
    }

    boolean isLeft() {
        return isLeft;
    }

    boolean isUnused() {
        return files.isEmpty();
    }

    void open(Buffer buffer, Path path, String languageId) {
        ServedFile file = new ServedFile(path, languageId);
        files.put(buffer, file);
        openDocument(buffer, file);
    }

    void edited(Buffer buffer, Delta delta) {
        SyncedDocument document = documents.get(buffer);
        if (document == null) {
            return;
        }
        document.edited(delta, buffer.text());
        if (!syncIsDue) {
            syncIsDue = true;
            editor.timers.after(SYNC_MILLIS + buffer.text().length() / BYTES_PER_MILLI, () -> {
                syncIsDue = false;
                sync();
                allServed().forEach(puller::pullIfEdited);
            });
        }
    }

    void saved(Buffer buffer) {
        SyncedDocument document = documents.get(buffer);
        if (document != null) {
            document.saved();
            // What is wrong in the other files may depend on this one.
            allServed().forEach(puller::pull);
        }
    }

    void close(Buffer buffer) {
        ServedFile file = files.remove(buffer);
        if (file != null) {
            closeDocument(buffer, file);
        }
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
        isLeft = true;
        return closing;
    }

    private List<ServedBuffer> allServed() {
        return documents.entrySet().stream()
                .map(entry -> new ServedBuffer(entry.getKey(), this, entry.getValue()))
                .toList();
    }

    private void connect() {
        isLeft = false;
        startedAt = editor.now();
        Events events = new Events();
        connection = new Connection(launch, log, events, PATIENCE);
        events.source = connection;
        files.forEach(this::openDocument);
    }

    private void openDocument(Buffer buffer, ServedFile file) {
        if (connection != null) {
            SyncedDocument document = new SyncedDocument(connection, file.path, file.languageId, buffer.text());
            documents.put(buffer, document);
            ServedBuffer served = new ServedBuffer(buffer, this, document);
            listener.served(served);
            puller.pull(served);
        }
    }

    private void closeDocument(Buffer buffer, ServedFile file) {
        SyncedDocument document = documents.remove(buffer);
        if (document != null) {
            puller.forget(document);
            document.close();
            listener.released(buffer, file.path);
        }
    }

    private void disconnect() {
        files.forEach(this::closeDocument);
        connection = null;
        session = null;
        editHandler = null;
        progress = "";
        listener.ended(this);
    }

    private void failed(String words) {
        disconnect();
        failures = editor.now() - startedAt > HEALTHY_MILLIS ? 1 : failures + 1;
        isLeft = failures > MOST_RESTARTS;
        if (isLeft) {
            editor.messages.error(name() + " " + words + ", and is left stopped; language-server-log may say why");
            return;
        }
        editor.timers.after((long) RESTART_MILLIS * failures, () -> {
            if (connection == null && !isLeft) {
                connect();
            }
        });
    }

    /** Brings one connection's events to the editor's thread, unless another has taken its place by then. */
    private final class Events implements ServerEvents {
        private final ServerInbox inbox = new ServerInbox(editor);
        private @Nullable Connection source;
        private final AtomicBoolean isEditing = new AtomicBoolean();

        @Override
        public void ready(ServerSession initialised) {
            editor.events.post(ifCurrent(() -> {
                session = initialised;
                allServed().forEach(puller::pull);
            }));
        }

        @Override
        public void failed(String words) {
            editor.events.post(ifCurrent(() -> RunningServer.this.failed(words)));
        }

        @Override
        public void diagnostics(Path file, PublishDiagnosticsParams published) {
            inbox.put(file, ifCurrent(() -> {
                ServedBuffer served = served(file);
                // Servers that only answer also send an empty list, as when a file is closed.
                if (served != null && !published.getDiagnostics().isEmpty()) {
                    puller.stopPulling(served.document());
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
            inbox.put("progress", ifCurrent(() -> progress = Markup.brief(text, LONGEST_PROGRESS)));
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

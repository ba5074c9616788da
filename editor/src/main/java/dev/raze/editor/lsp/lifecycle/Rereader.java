package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.Connection;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.SyncedDocument;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;

/**
 * Makes a server read files that raze has written, if it might miss them. The one thing that every server heeds is
 * an open text, so each is opened, asked about, and closed again. clangd would otherwise keep its old index of them.
 */
final class Rereader {
    /** An open text can cost a server hundreds of megabytes. */
    private static final int MOST_AT_ONCE = 4;

    private record Written(ServerChoice choice, Text text) {}

    private final Editor editor;
    private final RunningServer server;
    private final Connection connection;
    private final LatestJob job;
    private final Set<Path> waiting = new LinkedHashSet<>();
    private final Map<Path, SyncedDocument> open = new HashMap<>();
    private CompletableFuture<Boolean> done = CompletableFuture.completedFuture(true);

    Rereader(Editor editor, RunningServer server, Connection connection) {
        this.editor = editor;
        this.server = server;
        this.connection = connection;
        job = editor.jobs.latest("Telling a server of written files");
    }

    void add(Path file) {
        waiting.add(file);
        if (done.isDone()) {
            done = new CompletableFuture<>();
            job.debounce(0, this::next);
        }
    }

    /** Ends when the server has read them all. */
    CompletableFuture<Boolean> done() {
        return done.copy();
    }

    /** Closes a file now, since a buffer is about to open it. */
    void release(Path file) {
        SyncedDocument document = open.remove(file);
        if (document != null) {
            document.close();
        }
    }

    void stop() {
        job.cancel();
        done.complete(true);
    }

    private void next() {
        List.copyOf(open.keySet()).forEach(this::release);
        List<Path> batch = waiting.stream().limit(MOST_AT_ONCE).toList();
        batch.forEach(waiting::remove);
        Languages languages = editor.preferences.languages();
        if (batch.isEmpty()) {
            done.complete(true);
        } else {
            job.start(
                    progress -> batch.stream()
                            .flatMap(file -> read(file, languages))
                            .toList(),
                    this::send,
                    failure -> next());
        }
    }

    /** Nothing unless it is a file that this server would serve. */
    private Stream<Written> read(Path file, Languages languages) {
        if (!Files.isRegularFile(file) || file.toFile().length() > LanguageServers.LARGEST_TEXT) {
            return Stream.of();
        }
        Text text;
        try {
            text = Loader.load(file, null, Progress.NONE).text();
        } catch (Failure unreadable) {
            return Stream.of();
        }
        ServerChoice choice = ServerChoice.find(file, languages.detect(file.toString(), text), editor.environment);
        return choice.launches().contains(server.launch) ? Stream.of(new Written(choice, text)) : Stream.of();
    }

    private void send(List<Written> files) {
        List<CompletableFuture<Boolean>> replies = new ArrayList<>();
        for (Written file : files) {
            Path path = file.choice.file();
            if (server.served(path) == null && !open.containsKey(path)) {
                SyncedDocument document = new SyncedDocument(connection, path, file.choice.languageId(), file.text);
                open.put(path, document);
                // A save makes it look again at the open files that include this one.
                document.saved();
                // To answer this, a server has to have analysed the file.
                HoverParams params = new HoverParams(ServerSession.id(document.flush()), new Position(0, 0));
                replies.add(connection.request(
                        session -> session.offers(Capability.HOVER)
                                ? session.documents().hover(params)
                                : CompletableFuture.completedFuture(null),
                        (session, words) -> true));
            }
        }
        job.receive(CompletableFuture.allOf(replies.toArray(CompletableFuture<?>[]::new)), this::next);
    }
}

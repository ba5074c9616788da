package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.features.review.FileEvent;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.protocol.FileRenames;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.project.FileWalker;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.FileChangeType;

/** Asks the servers what a rename of a file or folder would break, and tells them of all that raze does on disk. */
final class FileMoves implements BufferListener {
    private static final int LONGEST_WAIT_SECONDS = 30;

    private final Editor editor;
    private final LanguageServers servers;

    FileMoves(Editor editor, LanguageServers servers) {
        this.editor = editor;
        this.servers = servers;
    }

    /** The edits that mend what refers to it. Of two servers that would edit one file, the first does. */
    List<FileEdit> editsFor(Path from, Path to) {
        if (servers.running().isEmpty()) {
            return List.of();
        }
        FileRenames rename = editor.awaitIo(
                "Renaming",
                () -> new FileRenames(
                        FileIdentity.entryLocation(from), FileIdentity.entryLocation(to), Files.isDirectory(from)));
        Map<Path, FileEdit> edits = new LinkedHashMap<>();
        for (RunningServer server : servers.running()) {
            try {
                if (server.covers(rename.from()) && server.isRunning()) {
                    awaitEdits(server, rename).forEach(edit -> edits.putIfAbsent(edit.path(), edit));
                }
            } catch (Failure failure) {
                // A broken server must not make renaming impossible. This is said after the rename's own message.
                editor.offer(() -> editor.messages.error(
                        "What refers to " + from.getFileName() + " was not mended: " + failure.getMessage()));
            }
        }
        return List.copyOf(edits.values());
    }

    /** A file may matter to a server that does not have its buffer, as a build file does. */
    @Override
    public void saved(Buffer buffer) {
        Path path = buffer.path();
        if (path != null) {
            announce(List.of(new FileEvent(FileEvent.Kind.WRITTEN, path, null, false)));
        }
    }

    void announce(List<FileEvent> events) {
        if (!servers.running().isEmpty()) {
            editor.jobs.start(
                    Job.Kind.QUIET,
                    "Telling the servers",
                    progress -> events.stream().map(FileMoves::notice).toList(),
                    job -> servers.running().forEach(server -> job.result().forEach(notice -> notice.accept(server))));
        }
    }

    /** What tells one server of an event. It reads the disk. */
    private static Consumer<RunningServer> notice(FileEvent event) {
        Path path = event.kind() == FileEvent.Kind.WRITTEN
                ? FileIdentity.realLocation(event.path())
                : FileIdentity.entryLocation(event.path());
        FileRenames rename = event.from() == null
                ? null
                : new FileRenames(FileIdentity.entryLocation(event.from()), path, event.isFolder());
        FileChangeType type =
                switch (event.kind()) {
                    case WRITTEN -> FileChangeType.Changed;
                    case CREATED, RENAMED -> FileChangeType.Created;
                    case DELETED -> FileChangeType.Deleted;
                };
        // A file that was written may have been moved by a later part of the same edit.
        List<Path> files =
                new ArrayList<>(type == FileChangeType.Deleted || Files.exists(path) ? List.of(path) : List.of());
        if (event.isFolder()) {
            new FileWalker(path, null, (folder, unreadable) -> {}).forEach(file -> files.add(file.path()));
        }
        return server -> {
            if (rename != null && (server.covers(rename.from()) || server.covers(path))) {
                server.tell(rename::did);
            }
            files.stream().filter(server::covers).forEach(file -> server.written(file, type));
        };
    }

    private List<FileEdit> awaitEdits(RunningServer server, FileRenames rename) {
        EditBasis basis = EditBasis.of(server, editor);
        CompletableFuture<List<FileTextEdits>> reply = server.request(
                rename::will, (session, edit) -> ServerEdit.read(session, edit).files());
        long start = System.nanoTime();
        List<FileTextEdits> files = editor.jobs.await(
                "Asking " + server.name() + " what refers to it",
                progress -> ServerReplies.await(reply, (done, total) -> {
                    progress.report(done, total);
                    if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(LONGEST_WAIT_SECONDS)) {
                        throw new Failure(server.name() + " does not answer");
                    }
                }));
        return files.stream()
                .map(file -> basis.editOf(beforeRename(file, rename)))
                .toList();
    }

    /** Some servers name a moved file by its new path. */
    private static FileTextEdits beforeRename(FileTextEdits file, FileRenames rename) {
        return file.file().startsWith(rename.to())
                ? new FileTextEdits(
                        rename.from().resolve(rename.to().relativize(file.file())), file.version(), file.rounds())
                : file;
    }
}

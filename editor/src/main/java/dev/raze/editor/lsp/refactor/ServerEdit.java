package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.features.review.ProjectEdit;
import dev.raze.editor.lsp.protocol.FileUris;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.TextEdits;
import dev.raze.editor.scripts.batch.FileEdit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.CreateFileOptions;
import org.eclipse.lsp4j.DeleteFile;
import org.eclipse.lsp4j.DeleteFileOptions;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameFileOptions;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** A server's edit of the project, in either of its shapes, as the review list takes it. */
final class ServerEdit {
    private final ServerSession session;
    private final Map<Path, FileTextEdits> files = new TreeMap<>();

    /** What is created, renamed and deleted, and the texts of the new files, in order. */
    private final List<Consumer<ProjectEdit>> operations = new ArrayList<>();

    /** The operations so far, which tell what a later name stands for. */
    private final ProjectEdit sofar = new ProjectEdit("");

    private ServerEdit(ServerSession session) {
        this.session = session;
    }

    /**
     * It reads the disk.
     *
     * @throws Failure if any of it is malformed, or is not about files
     */
    static ServerEdit read(ServerSession session, @Nullable WorkspaceEdit edit) {
        ServerEdit read = new ServerEdit(session);
        if (edit != null && edit.getDocumentChanges() != null) {
            edit.getDocumentChanges().forEach(read::add);
        } else if (edit != null && edit.getChanges() != null) {
            edit.getChanges().forEach((uri, edits) -> read.addEdits(uri, null, edits));
        }
        return read;
    }

    boolean isEmpty() {
        return files.isEmpty() && operations.isEmpty();
    }

    List<FileTextEdits> files() {
        return List.copyOf(files.values());
    }

    /** The edits, if they are all of one file that stays where it is. */
    @Nullable
    FileTextEdits onlyFile() {
        return files.size() == 1 && operations.isEmpty() ? files().get(0) : null;
    }

    ProjectEdit toProjectEdit(String title, EditBasis basis) {
        ProjectEdit edit = new ProjectEdit(title);
        files.values().forEach(file -> edit.edit(basis.editOf(file)));
        operations.forEach(operation -> operation.accept(edit));
        return edit;
    }

    private void add(@Nullable Either<TextDocumentEdit, ResourceOperation> change) {
        Object part = change == null ? null : change.get();
        if (part instanceof TextDocumentEdit edit && isWhole(edit)) {
            addEdits(edit.getTextDocument().getUri(), edit.getTextDocument().getVersion(), plain(edit));
        } else if (part instanceof CreateFile create) {
            CreateFileOptions options = Objects.requireNonNullElseGet(create.getOptions(), CreateFileOptions::new);
            Path path = pathOf(create.getUri(), FileUris::toEntry);
            if (makesWay(path, options.getOverwrite(), options.getIgnoreIfExists())) {
                addOperation(
                        create.getUri().endsWith("/") ? edit -> edit.createFolder(path) : edit -> edit.create(path));
            }
        } else if (part instanceof RenameFile rename) {
            RenameFileOptions options = Objects.requireNonNullElseGet(rename.getOptions(), RenameFileOptions::new);
            Path from = pathOf(rename.getOldUri(), FileUris::toEntry);
            Path to = pathOf(rename.getNewUri(), FileUris::toEntry);
            if (!from.equals(to) && makesWay(to, options.getOverwrite(), options.getIgnoreIfExists())) {
                addOperation(edit -> edit.rename(from, to));
            }
        } else if (part instanceof DeleteFile delete) {
            addDeletion(
                    pathOf(delete.getUri(), FileUris::toEntry),
                    Objects.requireNonNullElseGet(delete.getOptions(), DeleteFileOptions::new));
        } else {
            throw TextEdits.unreadable(session.name);
        }
    }

    /** Says whether the operation is to be done. One that would overwrite unasked refuses the whole edit. */
    private boolean makesWay(Path target, @Nullable Boolean overwrites, @Nullable Boolean yields) {
        if (!sofar.exists(target)) {
            return true;
        }
        if (Boolean.TRUE.equals(overwrites)) {
            addOperation(edit -> edit.delete(target));
            return true;
        }
        if (Boolean.TRUE.equals(yields)) {
            return false;
        }
        throw new Failure("that would overwrite " + target.getFileName() + "; nothing was changed");
    }

    private void addDeletion(Path path, DeleteFileOptions options) {
        Path origin = sofar.originOf(path);
        String[] names = origin == null || Files.isSymbolicLink(origin)
                ? null
                : origin.toFile().list();
        if (names != null
                && !Boolean.TRUE.equals(options.getRecursive())
                && Stream.of(names).map(path::resolve).anyMatch(sofar::exists)) {
            throw new Failure("that would delete " + path.getFileName() + ", which is not empty; nothing was changed");
        }
        if (sofar.exists(path) || !Boolean.TRUE.equals(options.getIgnoreIfNotExists())) {
            addOperation(edit -> edit.delete(path));
        }
    }

    private void addEdits(String uri, @Nullable Integer version, @Nullable List<TextEdit> edits) {
        if (edits == null || edits.isEmpty()) {
            return;
        }
        Path path = pathOf(uri, FileUris::toPath);
        Path origin = sofar.originOf(path);
        if (origin == null) {
            addOperation(edit -> edit.edit(FileEdit.of(
                    path,
                    (file, progress) ->
                            new FileEdit.Result(TextEdits.toChange(session, file.text(), edits), file.encoding()))));
            return;
        }
        // Our versions count from 1, and some servers write 0 or -1 for none.
        Integer named = version != null && version > 0 ? version : null;
        FileTextEdits file =
                files.computeIfAbsent(origin, unused -> new FileTextEdits(origin, named, new ArrayList<>()));
        // Parts that name one version are all for that text.
        if (named != null && named.equals(file.version()) && file.rounds().size() == 1) {
            file.rounds().get(0).addAll(edits);
        } else {
            file.rounds().add(new ArrayList<>(edits));
        }
    }

    private void addOperation(Consumer<ProjectEdit> operation) {
        operation.accept(sofar);
        operations.add(operation);
    }

    private Path pathOf(@Nullable String uri, Function<String, @Nullable Path> reader) {
        if (uri == null) {
            throw TextEdits.unreadable(session.name);
        }
        Path path = reader.apply(uri);
        if (path == null) {
            throw new Failure("that would change what is not a file: " + Markup.brief(uri));
        }
        return path;
    }

    private static boolean isWhole(TextDocumentEdit change) {
        return change.getTextDocument() != null
                && change.getEdits() != null
                && change.getEdits().stream().allMatch(Objects::nonNull);
    }

    private static List<TextEdit> plain(TextDocumentEdit change) {
        if (change.getEdits().stream().anyMatch(Either::isRight)) {
            throw new Failure("the server's edit holds a snippet, which only a completion may");
        }
        return change.getEdits().stream().map(Either::getLeft).toList();
    }
}

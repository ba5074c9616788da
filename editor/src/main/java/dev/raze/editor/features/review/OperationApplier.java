package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.batch.UndoPatch;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.edits.DeletedFiles;
import dev.raze.editor.storage.edits.EditLog;
import dev.raze.editor.storage.edits.FileOperation;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Creates, renames and deletes, one at a time, and never over anything. A buffer keeps the text of a deleted file. */
final class OperationApplier implements StepApplier<FileOperation> {
    private final Editor editor;
    private final boolean isUndo;
    private final @Nullable EditLog log;
    private final @Nullable UndoPatch undoPatch;

    /** Each buffer's file after the operations so far. The buffers are told once the job has ended. */
    private final List<BufferMove.OpenFile> files = new ArrayList<>();

    OperationApplier(Editor editor, boolean isUndo, @Nullable EditLog log, @Nullable UndoPatch undoPatch) {
        this.undoPatch = undoPatch;
        this.editor = editor;
        this.isUndo = isUndo;
        this.log = log;
        for (Buffer buffer : editor.workspace.buffers()) {
            BackingFile file = buffer.file();
            if (file != null) {
                files.add(new BufferMove.OpenFile(buffer, file, buffer.isModified()));
            }
        }
    }

    @Override
    public @Nullable Applied apply(FileOperation operation, int index, Progress progress) throws IOException {
        DeletedFiles copy = log == null ? null : log.deletedBy(index);
        try {
            return isUndo
                    ? takeBack(operation, Objects.requireNonNull(copy), progress)
                    : make(operation, copy, progress);
        } catch (FileAlreadyExistsException taken) {
            throw new Failure(editor.environment.nameOf(Path.of(String.valueOf(taken.getFile()))) + " exists");
        }
    }

    private Applied make(FileOperation operation, @Nullable DeletedFiles copy, Progress progress) throws IOException {
        Path path = operation.path();
        return switch (operation.kind()) {
            case CREATE -> created(Files.createFile(withFolders(path)));
            case CREATE_FOLDER -> created(Files.createDirectory(withFolders(path)));
            case RENAME -> rename(path, operation.target());
            case DELETE -> {
                DeletedFiles.Listing listing = DeletedFiles.Listing.of(path, progress);
                if (copy != null) {
                    copy.keep(path, listing, progress);
                }
                yield delete(path, listing);
            }
        };
    }

    private @Nullable Applied takeBack(FileOperation operation, DeletedFiles copy, Progress progress)
            throws IOException {
        Path path = operation.path();
        Applied applied =
                switch (operation.kind()) {
                    case CREATE, CREATE_FOLDER -> exists(path) ? deleteEmpty(path, progress) : null;
                    case RENAME ->
                        exists(path) && !exists(operation.target()) ? null : rename(operation.target(), path);
                    case DELETE -> copy.exist() && copy.restore(path, progress) ? created(path) : null;
                };
        removeNewFolders(operation);
        return applied;
    }

    private Applied created(Path path) {
        return new Applied(new FileEvent(FileEvent.Kind.CREATED, path, null, isFolder(path)), () -> {});
    }

    private Applied rename(Path from, Path to) throws IOException {
        if (!exists(from)) {
            throw new Failure("it is no longer there");
        }
        // A move does nothing, and succeeds, between two names of one file.
        if (exists(to)) {
            throw new FileAlreadyExistsException(to.toString());
        }
        List<BufferMove> moves = BufferMove.of(files, from, to);
        List<Runnable> inBuffers = new ArrayList<>();
        List<BufferMove.OpenFile> displaced = displacedBy(moves, to);
        if (undoPatch == null) {
            Files.move(from, withFolders(to));
        } else {
            undoPatch.recordRename(from, to, () -> Files.move(from, withFolders(to)));
        }
        for (BufferMove move : moves) {
            BufferMove.OpenFile renamed = move.renamed();
            files.set(files.indexOf(move.old()), renamed);
            inBuffers.add(() -> move.apply(editor, renamed.file()));
        }
        for (BufferMove.OpenFile stale : displaced) {
            files.remove(stale);
            inBuffers.add(() -> editor.workspace.remove(stale.buffer()));
        }
        return new Applied(
                new FileEvent(FileEvent.Kind.RENAMED, to, from, isFolder(to)), () -> inBuffers.forEach(Runnable::run));
    }

    /** The buffers of deleted files whose names other buffers are about to take. */
    private List<BufferMove.OpenFile> displacedBy(List<BufferMove> moves, Path to) {
        List<BufferMove.OpenFile> displaced = new ArrayList<>();
        for (BufferMove there : BufferMove.of(files, to, to)) {
            if (there.old().isModified()) {
                throw new Failure(editor.environment.nameOf(there.target()) + " has a buffer with unsaved changes");
            }
            if (moves.stream().anyMatch(move -> move.target().equals(there.target()))) {
                displaced.add(there.old());
            }
        }
        return displaced;
    }

    private Applied deleteEmpty(Path path, Progress progress) throws IOException {
        DeletedFiles.Listing listing = DeletedFiles.Listing.of(path, progress);
        if (listing.entries().size() > 1
                || !listing.entries().values().stream().allMatch(it -> it.isDirectory() || it.size() == 0)) {
            throw new Failure("it has changed since the review");
        }
        return delete(path, listing);
    }

    private Applied delete(Path path, DeletedFiles.Listing listing) throws IOException {
        FileEvent event = new FileEvent(FileEvent.Kind.DELETED, path, null, isFolder(path));
        List<BufferMove> orphans = BufferMove.of(files, path, path);
        listing.delete();
        return new Applied(
                event, () -> orphans.forEach(orphan -> orphan.old().file().setConflict(FileStamp.MISSING)));
    }

    private static void removeNewFolders(FileOperation operation) {
        Path folder = operation.target().getParent();
        try {
            for (int left = operation.newFolders(); left > 0 && folder != null && isFolder(folder); left--) {
                Files.delete(folder);
                folder = folder.getParent();
            }
        } catch (IOException inUse) {
            // A folder that holds something else by now stays.
        }
    }

    private static Path withFolders(Path path) throws IOException {
        Path folder = Objects.requireNonNull(path.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return path;
    }

    private static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    private static boolean isFolder(Path path) {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }
}

package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.edits.FileOperation;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Edits, creations, renames and deletions in order. Each names its file as the earlier ones leave it. Paths are
 * absolute, missing folders are made, and nothing is overwritten.
 *
 * <p>An edit is traced back to the file that it will touch. So the edits of files that exist now come first, under their
 * present names, and the user can reject a rename and keep them.
 */
public final class ProjectEdit {
    private static final int ON_DISK = -1;

    final String title;

    private final List<FileOperation> operations = new ArrayList<>();
    private final Map<Source, FileEdit> edits = new LinkedHashMap<>();

    /** A file that is on disk now, or else that the operation with this index creates. */
    private record Source(Path path, int creator) {}

    public ProjectEdit(String title) {
        this.title = title;
    }

    /** Throws a {@link Failure} if an earlier part has renamed or deleted the file. */
    public ProjectEdit edit(FileEdit edit) {
        Source source = sourceOf(edit.path(), operations.size());
        if (source == null) {
            throw new Failure(edit.path().getFileName() + " is edited after it is renamed or deleted");
        }
        FileEdit earlier = edits.get(source);
        edits.put(
                source, earlier == null && source.path.equals(edit.path()) ? edit : after(earlier, edit, source.path));
        return this;
    }

    /** An empty file, which an edit can fill. */
    public ProjectEdit create(Path file) {
        return add(FileOperation.Kind.CREATE, file, file);
    }

    public ProjectEdit createFolder(Path folder) {
        return add(FileOperation.Kind.CREATE_FOLDER, folder, folder);
    }

    public ProjectEdit rename(Path from, Path to) {
        return add(FileOperation.Kind.RENAME, from, to);
    }

    /** A folder goes with all that it holds. */
    public ProjectEdit delete(Path path) {
        return add(FileOperation.Kind.DELETE, path, path);
    }

    /** Whether something will be there after the parts so far. It reads the disk. */
    public boolean exists(Path path) {
        return exists(path, operations.size());
    }

    /** The present name of what will be at a path after the parts so far; null if they create or remove it. */
    public @Nullable Path originOf(Path path) {
        Source source = sourceOf(path, operations.size());
        return source == null || source.creator != ON_DISK ? null : source.path;
    }

    List<FileEdit> editsOfExistingFiles() {
        return edits.entrySet().stream()
                .filter(entry -> entry.getKey().creator == ON_DISK)
                .map(Map.Entry::getValue)
                .toList();
    }

    List<FileOperation> operations() {
        return operations;
    }

    /** The edit of the file that an operation creates. */
    @Nullable
    FileEdit contentOf(int operation) {
        return edits.get(new Source(operations.get(operation).path(), operation));
    }

    /** Whether something will be there just before an operation. */
    boolean exists(Path path, int operation) {
        Source source = sourceOf(path, operation);
        return source != null && (source.creator != ON_DISK || Files.exists(source.path, LinkOption.NOFOLLOW_LINKS));
    }

    private ProjectEdit add(FileOperation.Kind kind, Path path, Path target) {
        operations.add(new FileOperation(kind, path, target, 0));
        return this;
    }

    /** Null if the operations before {@code end} leave nothing at the path. */
    private @Nullable Source sourceOf(Path path, int end) {
        Path name = path;
        for (int index = end - 1; index >= 0; index--) {
            FileOperation operation = operations.get(index);
            if (operation.kind() == FileOperation.Kind.RENAME && name.startsWith(operation.target())) {
                name = operation.path().resolve(operation.target().relativize(name));
            } else if (operation.kind() != FileOperation.Kind.DELETE
                    && operation.target().startsWith(name)) {
                return new Source(name, index);
            } else if (name.startsWith(operation.path())) {
                return null;
            }
        }
        return new Source(name, ON_DISK);
    }

    private static FileEdit after(@Nullable FileEdit first, FileEdit second, Path path) {
        return FileEdit.of(path, (file, progress) -> {
            if (first == null) {
                return second.apply(file, progress);
            }
            FileEdit.Result half = first.apply(file, progress);
            LoadedFile between = new LoadedFile(half.change().after(), half.encoding(), file.ending(), file.stamp());
            FileEdit.Result whole = second.apply(between, progress);
            return new FileEdit.Result(
                    TextDiff.between(file.text(), whole.change().after(), progress), whole.encoding());
        });
    }
}

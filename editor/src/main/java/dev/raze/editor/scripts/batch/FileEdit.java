package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An edit of one file that is worked out, on any thread, and not yet written. */
public interface FileEdit {
    /**
     * The change of the text, and the encoding that the file is to have.
     *
     * @param target the absolute path that the file is to move to, if any
     */
    record Result(
            Change change, Encoding encoding, @Nullable Path target) {
        public Result(Change change, Encoding encoding) {
            this(change, encoding, null);
        }
    }

    /** The function may throw a {@link Failure}, which the user is shown beside the file's name. */
    static FileEdit of(Path path, BiFunction<LoadedFile, Progress, Result> edit) {
        return new FileEdit() {
            @Override
            public Path path() {
                return path;
            }

            @Override
            public Result apply(LoadedFile file, Progress progress) {
                return edit.apply(file, progress);
            }
        };
    }

    /** Absolute. */
    Path path();

    /**
     * What to edit, or null to pass the file by.
     *
     * @param open what the file's buffer holds, if it has one
     */
    default @Nullable LoadedFile read(@Nullable LoadedFile open, Progress progress) {
        return open != null ? open : Loader.load(path(), null, progress);
    }

    Result apply(LoadedFile file, Progress progress);
}

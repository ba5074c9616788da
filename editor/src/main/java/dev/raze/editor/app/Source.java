package dev.raze.editor.app;

import dev.raze.editor.config.EditorConfig;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.Saver;
import dev.raze.editor.file.Stamp;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file behind a buffer, as it was when it was last read or written. */
final class Source {
    final Path path;
    final EditorConfig project;
    boolean isReadOnly;
    Stamp stamp = Stamp.MISSING;
    Encoding encoding = Encoding.UTF_8;
    /** What is on disk now, if that is known to differ from what was read. */
    @Nullable
    Stamp rival;

    /** A state of the file that could not be read, and is not tried again. */
    @Nullable
    Stamp unreadable;

    /** A save, or a reading to compare, that is under way. */
    @Nullable
    Job<?> transfer;

    Source(Path path) {
        this.path = path;
        project = EditorConfig.of(path);
    }

    void agreeWith(Stamp onDisk, Encoding written) {
        stamp = onDisk;
        encoding = written;
        rival = null;
        isReadOnly = Saver.isReadOnly(path);
    }

    boolean isGone() {
        return rival != null && !rival.exists();
    }

    /** Whether a path leads to this file, under any name. */
    boolean isAt(Path other) {
        Stamp there = Stamp.of(other);
        return there.exists()
                ? there.isSameFile(Stamp.of(path))
                : other.normalize().equals(path.normalize());
    }
}

package dev.raze.editor.app;

import dev.raze.editor.config.EditorConfig;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.FileStamp;
import dev.raze.editor.file.Saver;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file behind a buffer, as it was when it was last read or written. */
final class BackingFile {
    final Path path;
    final EditorConfig project;
    boolean isReadOnly;
    FileStamp stamp = FileStamp.MISSING;
    Encoding encoding = Encoding.UTF_8;
    /** What is on disk now, if that is known to differ from what was read. */
    @Nullable
    FileStamp rival;

    /** A state of the file that could not be read, and is not tried again. */
    @Nullable
    FileStamp unreadable;

    /** A save, or a reading to compare, that is under way. */
    @Nullable
    Job<?> transfer;

    BackingFile(Path path) {
        this.path = path;
        project = EditorConfig.of(path);
    }

    void agreeWith(FileStamp onDisk, Encoding written) {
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
        FileStamp there = FileStamp.of(other);
        return there.exists()
                ? there.isSameFile(FileStamp.of(path))
                : other.normalize().equals(path.normalize());
    }
}

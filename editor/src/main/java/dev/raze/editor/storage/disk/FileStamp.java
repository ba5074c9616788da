package dev.raze.editor.storage.disk;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Which file a path led to, and in what state. Two stamps differ if the file was written or replaced in between.
 *
 * @param size -1 if there is no file
 * @param modified nanoseconds since 1970
 * @param changed the same for the file's status, which unlike {@code modified} no program can set back
 */
public record FileStamp(long device, long inode, long size, long modified, long changed) {
    public static final FileStamp MISSING = new FileStamp(0, 0, -1, 0, 0);

    /** Follows links, in one system call. A file that cannot be reached counts as missing. */
    public static FileStamp of(Path path) {
        try {
            return FileStatus.of(path).stamp();
        } catch (IOException unreachable) {
            return MISSING;
        }
    }

    public boolean exists() {
        return size >= 0;
    }

    /** Whether both are stamps of one file, perhaps under two names or at two times. */
    public boolean isSameFile(FileStamp other) {
        return exists() && other.exists() && device == other.device && inode == other.inode;
    }

    /** For a reading that ended somewhere else than the file did when it was stamped. */
    public FileStamp withSize(long bytes) {
        return new FileStamp(device, inode, bytes, modified, changed);
    }

    // Written out because the generated ones are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileStamp that
                && device == that.device
                && inode == that.inode
                && size == that.size
                && modified == that.modified
                && changed == that.changed;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(inode * 31 + changed);
    }
}

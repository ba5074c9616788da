package dev.raze.editor.storage.disk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which file a path leads to, whether or not it exists yet. Links to one file have equal identities. A file with
 * several hard links goes by its inode. Any other goes by its real path, since a save gives it a new inode and frees the
 * old one for another file. So the names that a bind mount gives differ. Making one reads the disk.
 */
public final class FileIdentity {
    private final Object key;

    private FileIdentity(Object key) {
        this.key = key;
    }

    public static FileIdentity of(Path path) {
        try {
            return of(path, FileStatus.of(path));
        } catch (IOException missing) {
            return new FileIdentity(realLocation(path));
        }
    }

    /** For a caller that has just read the path's status. */
    public static FileIdentity of(Path path, FileStatus status) {
        FileStamp stamp = status.stamp();
        return new FileIdentity(status.links() > 1 ? List.of(stamp.device(), stamp.inode()) : realLocation(path));
    }

    /** Where a file is, or would be made, with every symbolic link followed. */
    public static Path realLocation(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            Path folder = path.toAbsolutePath().getParent();
            return folder == null
                    ? path
                    : realLocation(folder).resolve(path.getFileName()).normalize();
        }
    }

    /** With the links among its folders followed, but not its last name, which is what gets renamed or deleted. */
    public static Path entryLocation(Path path) {
        Path folder = path.getParent();
        return folder == null ? path : realLocation(folder).resolve(path.getFileName());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileIdentity that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}

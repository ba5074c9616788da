package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Permissions;
import dev.raze.editor.engine.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What {@code stat} says about a file.
 *
 * @param links how many names it has
 */
public record FileStatus(FileStamp stamp, int mode, int owner, int group, int links) {
    private static final int TYPE = 0170000;
    private static final int REGULAR = 0100000;
    private static final int FOLDER = 0040000;

    /** Follows symbolic links. */
    public static FileStatus of(Path path) throws IOException {
        if (!Permissions.existFor(path)) {
            return withoutUnix(path);
        }
        Map<String, Object> all =
                Files.readAttributes(path, "unix:dev,ino,size,lastModifiedTime,ctime,mode,uid,gid,nlink");
        FileStamp stamp = new FileStamp(
                number(all, "dev"),
                number(all, "ino"),
                number(all, "size"),
                number(all, "lastModifiedTime"),
                number(all, "ctime"));
        return new FileStatus(
                stamp, (int) number(all, "mode"), (int) number(all, "uid"), (int) number(all, "gid"), (int)
                        number(all, "nlink"));
    }

    public static @Nullable FileStatus ifPresent(Path path) throws IOException {
        try {
            return of(path);
        } catch (NoSuchFileException missing) {
            return null;
        }
    }

    public boolean isRegular() {
        return (mode & TYPE) == REGULAR;
    }

    public boolean isFolder() {
        return (mode & TYPE) == FOLDER;
    }

    public static boolean isPipe(Path path) {
        try {
            return of(path).isPipe();
        } catch (IOException unreachable) {
            return false;
        }
    }

    boolean isPipe() {
        return (mode & TYPE) == 0010000;
    }

    boolean isSocket() {
        return (mode & TYPE) == 0140000;
    }

    public int permissions() {
        return mode & ~TYPE;
    }

    /** Why this cannot be treated as a file. */
    public String notAFile() {
        return "is a " + (isFolder() ? "directory" : isPipe() ? "pipe" : isSocket() ? "socket" : "device")
                + ", not a regular file";
    }

    /** With no inode, a file is known by its real path. */
    private static FileStatus withoutUnix(Path path) throws IOException {
        BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class);
        long name = UUID.nameUUIDFromBytes(Utf8.encode(path.toRealPath().toString()))
                .getMostSignificantBits();
        long modified = basic.lastModifiedTime().to(TimeUnit.NANOSECONDS);
        int type = basic.isRegularFile() ? REGULAR : basic.isDirectory() ? FOLDER : 0;
        int permissions = Files.isWritable(path) ? 0666 : 0444;
        return new FileStatus(new FileStamp(0, name, basic.size(), modified, modified), type | permissions, 0, 0, 1);
    }

    private static long number(Map<String, Object> attributes, String name) {
        Object value = Objects.requireNonNull(attributes.get(name));
        return value instanceof FileTime time ? time.to(TimeUnit.NANOSECONDS) : ((Number) value).longValue();
    }
}

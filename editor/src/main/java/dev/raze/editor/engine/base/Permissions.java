package dev.raze.editor.engine.base;

import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Unix permissions, on the file systems that have them. Elsewhere a new file gets what its folder gives it. */
public final class Permissions {
    private Permissions() {}

    public static boolean existFor(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** The attributes with which to create a file or folder that has permissions such as {@code rw-------}. */
    public static FileAttribute<?>[] forNew(Path path, String asLsShowsThem) {
        return existFor(path)
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(asLsShowsThem))
                }
                : new FileAttribute<?>[0];
    }
}

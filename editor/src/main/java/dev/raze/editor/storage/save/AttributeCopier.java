package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Permissions;
import dev.raze.editor.storage.disk.FileStatus;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes a new file like the one that it will replace, in all but its bytes. */
record AttributeCopier(Path original, FileStatus status) {
    void giveOwner(Path path) throws IOException {
        FileStatus fresh = FileStatus.of(path);
        if (fresh.group() != status.group()) {
            Files.setAttribute(path, "unix:gid", status.group());
        }
        if (fresh.owner() != status.owner()) {
            Files.setAttribute(path, "unix:uid", status.owner());
        }
    }

    /** Comes last, since writing and a change of owner both clear the set-id bits. */
    void giveMode(Path path) throws IOException {
        // On some network file systems, setting even the same mode would replace the access control list.
        if (!Permissions.existFor(path) || FileStatus.of(path).permissions() == status.permissions()) {
            return;
        }
        try {
            Files.setAttribute(path, "unix:mode", status.permissions());
        } catch (FileSystemException e) {
            // FAT and some network file systems refuse, but give every file the same mode anyway.
            if (FileStatus.of(path).permissions() != status.permissions()) {
                throw e;
            }
        }
    }

    /** False if the file cannot be given exactly the access that the original has. */
    boolean giveAccess(Path path) throws IOException {
        if (!ExtendedAttributes.copy(original, path)) {
            return false;
        }
        giveMode(path);
        return true;
    }
}

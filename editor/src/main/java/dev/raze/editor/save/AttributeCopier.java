package dev.raze.editor.save;

import dev.raze.editor.base.Permissions;
import dev.raze.editor.file.FileStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;

/** Makes a new file like the one that it will replace, in all but its bytes. */
record AttributeCopier(Path original, FileStatus status) {
    private static final long MOST_BYTES_COPIED = 64 << 20;

    /**
     * Java carries an access control list over only when it copies a whole file. That is worth it where the group's bits
     * give more than everybody has: they may be a list's mask, which without the list would go to the file's group.
     */
    boolean needsCopy() {
        return (status.mode() >> 3 & ~status.mode() & 07) != 0
                && status.stamp().size() <= MOST_BYTES_COPIED
                && Files.isReadable(original);
    }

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
        if (!Permissions.existFor(path)) {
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

    void giveExtendedAttributes(Path path) throws IOException {
        UserDefinedFileAttributeView source = Files.getFileAttributeView(original, UserDefinedFileAttributeView.class);
        if (source == null) {
            return;
        }
        Iterable<String> names;
        try {
            names = source.list();
        } catch (FileSystemException unsupported) {
            return;
        }
        for (String name : names) {
            ByteBuffer value = ByteBuffer.allocate(source.size(name));
            source.read(name, value);
            Files.getFileAttributeView(path, UserDefinedFileAttributeView.class).write(name, value.flip());
        }
    }
}

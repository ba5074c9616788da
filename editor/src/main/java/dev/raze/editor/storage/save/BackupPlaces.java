package dev.raze.editor.storage.save;

import dev.raze.editor.storage.disk.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Where the backup of a file goes. Its name starts with the inode, so that it is found by any of the file's names. The
 * host and the device keep it apart from that of another file with the same number.
 *
 * @param stateFolder the first choice
 */
record BackupPlaces(Path file, FileStamp stamp, Path stateFolder) {
    static final String SUFFIX = ".backup";

    /** The best first. */
    List<Path> forWriting() {
        Path beside = beside(plainName());
        boolean mountedAlone =
                FileStamp.of(Objects.requireNonNull(beside.getParent())).device() != stamp.device();
        return List.of(
                stateFolder.resolve(inode() + "." + HostTag.HOST + "." + device() + SUFFIX),
                mountedAlone ? beside(nameWithDevice()) : beside,
                TemporaryFile.systemFolder().resolve(nameWithDevice()));
    }

    /** A device may have another number after a restart, so in the state folder only the inode counts. */
    List<Path> existing() {
        List<Path> found = new ArrayList<>();
        String[] names = stateFolder.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (name.startsWith(inode().concat(".")) && !name.contains("-")) {
                found.add(stateFolder.resolve(name));
            }
        }
        Path beside = beside(plainName());
        String other = nameWithDevice();
        for (Path place : List.of(
                beside,
                beside.resolveSibling(other),
                TemporaryFile.systemFolder().resolve(other))) {
            if (place.toFile().exists()) {
                found.add(place);
            }
        }
        return found;
    }

    /** Whether another machine that shares the state folder made a backup, perhaps of a file of its own. */
    static boolean isOfAnotherHost(Path place) {
        String[] parts = String.valueOf(place.getFileName()).split("\\.", -1);
        return parts.length == 4 && !parts[1].equals(HostTag.HOST);
    }

    private String plainName() {
        return TemporaryFile.PREFIX + inode() + SUFFIX;
    }

    private String nameWithDevice() {
        return TemporaryFile.PREFIX + inode() + "-d" + device() + SUFFIX;
    }

    private String inode() {
        return Long.toUnsignedString(stamp.inode());
    }

    private String device() {
        return Long.toUnsignedString(stamp.device());
    }

    private Path beside(String name) {
        try {
            return (Files.isSymbolicLink(file) ? file.toRealPath() : file.toAbsolutePath()).resolveSibling(name);
        } catch (IOException dangling) {
            return file.toAbsolutePath().resolveSibling(name);
        }
    }
}

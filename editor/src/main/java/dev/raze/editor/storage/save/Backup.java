package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.disk.XdgFolders;
import dev.raze.editor.storage.save.BackupFile.Contents;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file held before an in-place save that never finished. Its writer keeps it locked, so one that is in use is not taken for the remains of a crash.
 */
public final class Backup {
    static final Path FOLDER = XdgFolders.state().resolve("backups");
    private static final String SUFFIX = BackupPlaces.SUFFIX;

    private final Path file;
    private final Path location;
    private final long time;
    private final boolean torn;

    private Backup(Path file, Path location, long time, boolean torn) {
        this.time = time;
        this.file = file;
        this.location = location;
        this.torn = torn;
    }

    /** Ask before reading a file. If the save had not begun or had ended after all, its backup is just removed. */
    public static @Nullable Backup find(Path file) {
        return find(file, FileStamp.of(file));
    }

    /** For a caller that has just taken the file's stamp. */
    public static @Nullable Backup find(Path file, FileStamp stamp) {
        return find(file, stamp, FOLDER);
    }

    static @Nullable Backup find(Path file, FileStamp stamp, Path folder) {
        for (Path place : stamp.exists() ? new BackupPlaces(file, stamp, folder).existing() : List.<Path>of()) {
            Backup found = examine(file, stamp, place);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The backups in the state folder, and those beside some files. */
    public static List<Backup> all(List<Path> files) {
        Set<Path> subjects = new LinkedHashSet<>(files);
        try (DirectoryStream<Path> places = Files.newDirectoryStream(FOLDER, "*" + SUFFIX)) {
            for (Path place : places) {
                subjectOf(place).ifPresent(subjects::add);
            }
        } catch (IOException | DirectoryIteratorException none) {
            // The folder is made by the first save in place.
        }
        Map<Path, Backup> found = new LinkedHashMap<>();
        for (Path subject : subjects) {
            Backup backup = find(subject);
            if (backup != null) {
                found.putIfAbsent(backup.location, backup);
            }
        }
        return List.copyOf(found.values());
    }

    private static Optional<Path> subjectOf(Path place) {
        try (FileChannel stored = FileChannel.open(place)) {
            return Optional.of(BackupFile.read(stored).subject());
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    public Path file() {
        return file;
    }

    /** When the save began, in milliseconds since 1970. */
    public long time() {
        return time;
    }

    /** What the file held before the save. */
    public LoadedFile loadOld(Progress progress) {
        try (FileChannel stored = FileChannel.open(location)) {
            return Loader.open(BackupFile.read(stored).oldBytes(), null).finish(progress);
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    public Path location() {
        return location;
    }

    /** True if the file is as the crash left it, so restoring loses nothing; false if it has been edited since. */
    public boolean fileIsTorn() {
        return torn;
    }

    /** Gives the file its old bytes back, and removes the backup. */
    public void restore() {
        try (FileChannel stored = FileChannel.open(location);
                FileChannel target = FileChannel.open(file, StandardOpenOption.WRITE)) {
            BackupFile.read(stored).restoreTo(target);
            target.force(true);
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
        discard();
    }

    /** Leaves the file as it is, and removes the backup. */
    public void discard() {
        remove(location);
    }

    /** Locks a backup until its channel is closed. False if a running save has it. */
    static boolean claim(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException ours) {
            return false;
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    /** Makes way for a new backup without losing one that nobody has decided about. */
    static void setAside(Path place) throws IOException {
        if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
            try (FileChannel stored = open(place)) {
                if (!claim(stored)) {
                    throw new Failure("another raze is saving this file");
                }
                String name = String.valueOf(place.getFileName());
                Files.move(
                        place, place.resolveSibling(name.replace(SUFFIX, "-" + System.currentTimeMillis() + SUFFIX)));
            }
        }
    }

    static void remove(Path place) {
        try {
            Files.deleteIfExists(place);
        } catch (IOException e) {
            // The file is whole, which the next look at this backup will see.
        }
    }

    private static @Nullable Backup examine(Path file, FileStamp stamp, Path place) {
        try (FileChannel stored = open(place);
                FileChannel current = FileChannel.open(file)) {
            if (!isTrusted(place, file) || !claim(stored)) {
                return null;
            }
            BackupFile backup = BackupFile.read(stored);
            if (!FileStamp.of(backup.subject()).isSameFile(stamp)) {
                return null;
            }
            Contents contents = backup.compare(current);
            if (contents != Contents.TORN && BackupPlaces.isOfAnotherHost(place)) {
                return null;
            }
            if (contents == Contents.WHOLE) {
                remove(place);
                return null;
            }
            return new Backup(file, place, Files.getLastModifiedTime(place).toMillis(), contents == Contents.TORN);
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** In a shared folder anybody could leave a "backup" for us to write into the file. */
    private static boolean isTrusted(Path place, Path file) throws IOException {
        return FileStatus.of(place).owner() == FileStatus.of(file).owner()
                || Files.getOwner(place).getName().equals(System.getProperty("user.name"))
                || !Saver.isTemporary(place);
    }

    private static FileChannel open(Path place) throws IOException {
        return FileChannel.open(place, StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }
}

package dev.raze.editor.save;

import dev.raze.editor.base.Permissions;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * A temporary file that takes its real name once it is whole, or else is removed. Its name holds its writer's process
 * id, so a later save in the same folder can tell what a killed one left behind.
 */
final class TemporaryFile implements AutoCloseable {
    static final String PREFIX = ".raze-";

    private static final String COPY = "copy";
    private static final long SWEEP_INTERVAL = TimeUnit.SECONDS.toNanos(30);
    private static final int REMEMBERED_FOLDERS = 256;

    /** When each folder was last cleaned: listing it for each of a thousand saves would be quadratic. */
    private static final Map<Path, Long> SWEPT = new ConcurrentHashMap<>();

    final Path path;
    final FileChannel channel;

    /** The file, or the private folder that holds it. */
    private final Path top;

    private boolean renamed;

    private TemporaryFile(Path top, Path path, FileChannel channel) {
        this.top = top;
        this.path = path;
        this.channel = channel;
    }

    /** An empty file that only its owner can read. */
    static TemporaryFile ownerOnly(Path folder) throws IOException {
        return empty(folder, "rw-------");
    }

    /** An empty file with the permissions that any new file would get. */
    static TemporaryFile ordinary(Path folder) throws IOException {
        return empty(folder, "rw-rw-rw-");
    }

    /** A copy with every attribute. It gets them one by one, so it is made in a folder that nobody else can enter. */
    static TemporaryFile copyOf(Path file, Path folder) throws IOException {
        Path top = Files.createDirectory(newName(folder), Permissions.forNew(folder, "rwx------"));
        try {
            Path path = Files.copy(file, top.resolve(COPY), StandardCopyOption.COPY_ATTRIBUTES);
            // A mode that leaves writing to the group would lock us out of our own copy.
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
            return new TemporaryFile(top, path, FileChannel.open(path, StandardOpenOption.WRITE));
        } catch (IOException e) {
            remove(top);
            throw e;
        }
    }

    void renameTo(Path target) throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        renamed = true;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (!renamed || !top.equals(path)) {
                remove(top);
            }
        }
    }

    /** Whether a path leads to a temporary file or a backup. */
    static boolean isOurs(Path path) {
        return path.toString().matches("(?s)(.*/)?\\.raze-[-\\p{XDigit}]+\\.(tmp|tmp/copy|backup)");
    }

    /** Makes a change of names in a folder outlive a power cut. */
    static void syncFolder(Path folder) {
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
        } catch (IOException unsupported) {
            // Some file systems cannot, nor can a folder that we may not list. The change itself is made.
        }
    }

    private static TemporaryFile empty(Path folder, String permissions) throws IOException {
        Path path = newName(folder);
        Set<StandardOpenOption> options =
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
        return new TemporaryFile(path, path, FileChannel.open(path, options, Permissions.forNew(path, permissions)));
    }

    private static Path newName(Path folder) {
        removeAbandoned(folder);
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return folder.resolve(PREFIX + ProcessHandle.current().pid() + "-" + unique + ".tmp");
    }

    private static void remove(Path top) throws IOException {
        if (Files.isDirectory(top, LinkOption.NOFOLLOW_LINKS)) {
            Files.deleteIfExists(top.resolve(COPY));
        }
        Files.deleteIfExists(top);
    }

    private static void removeAbandoned(Path folder) {
        long now = System.nanoTime();
        Long last = SWEPT.get(folder);
        if (last != null && now - last < SWEEP_INTERVAL) {
            return;
        }
        if (SWEPT.size() >= REMEMBERED_FOLDERS) {
            SWEPT.clear();
        }
        SWEPT.put(folder, now);
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (isAbandoned(entry.getFileName().toString())) {
                    remove(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException notOurs) {
            // Tidying up is no reason for a save to fail.
        }
    }

    private static boolean isAbandoned(String name) {
        if (!name.startsWith(PREFIX) || !name.matches("\\.raze-\\d{1,10}-\\p{XDigit}{1,16}\\.tmp")) {
            return false;
        }
        return ProcessHandle.of(Long.parseLong(name.split("-", 3)[1])).isEmpty();
    }
}

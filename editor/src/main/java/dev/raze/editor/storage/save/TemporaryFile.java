package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Permissions;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * A temporary file that takes its real name once it is whole, or else is removed. Its name holds its writer's host and
 * process id, so a later save in the same folder can tell what a killed one left behind.
 */
public final class TemporaryFile implements AutoCloseable {
    static final String PREFIX = ".raze-";

    private static final String COPY = "copy";
    private static final long SWEEP_INTERVAL = TimeUnit.SECONDS.toNanos(30);
    private static final long LONGEST_SAVE_MILLIS = TimeUnit.DAYS.toMillis(1);
    private static final int REMEMBERED_FOLDERS = 256;

    /** When each folder was last cleaned: listing it for each of a thousand saves would be quadratic. */
    private static final Map<Path, Long> SWEPT = new ConcurrentHashMap<>();

    public final FileChannel channel;

    private Path path;
    private boolean renamed;

    private TemporaryFile(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /** For what has no better place. It outlives a restart, which /tmp may not. */
    static Path systemFolder() {
        String chosen = System.getenv("TMPDIR");
        return Path.of(chosen == null || !chosen.startsWith("/") ? "/var/tmp" : chosen);
    }

    /** An empty file that only its owner can read. */
    public static TemporaryFile ownerOnly(Path folder) throws IOException {
        return empty(folder, "rw-------");
    }

    /** An empty file with the permissions that any new file would get. */
    static TemporaryFile ordinary(Path folder) throws IOException {
        return empty(folder, "rw-rw-rw-");
    }

    public Path path() {
        return path;
    }

    void renameTo(Path target) throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        renamed = true;
    }

    /** Whether it can be renamed at all. If so, a rename that failed was refused because of its target. */
    boolean canBeRenamed() {
        try {
            path = Files.move(path, newName(Objects.requireNonNull(path.getParent())), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (!renamed) {
                Files.deleteIfExists(path);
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
        return new TemporaryFile(path, FileChannel.open(path, options, Permissions.forNew(path, permissions)));
    }

    private static Path newName(Path folder) {
        removeAbandoned(folder);
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return folder.resolve(
                PREFIX + HostTag.PROCESSES + "-" + ProcessHandle.current().pid() + "-" + unique + ".tmp");
    }

    /** Release 0.1.0 made some of them folders with one file. */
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
                if (isAbandoned(entry)) {
                    remove(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException notOurs) {
            // Tidying up is no reason for a save to fail.
        }
    }

    /** The process id of another host says nothing here, so such a file has to be old. */
    private static boolean isAbandoned(Path entry) {
        String name = String.valueOf(entry.getFileName());
        if (!name.startsWith(PREFIX) || !name.matches("\\.raze-(\\p{XDigit}+-)?\\d{1,10}-\\p{XDigit}{1,16}\\.tmp")) {
            return false;
        }
        String[] parts = name.split("-", -1);
        boolean isOfThisHost = parts.length == 4 && parts[1].equals(HostTag.PROCESSES);
        return isOfThisHost
                ? ProcessHandle.of(Long.parseLong(parts[2])).isEmpty()
                : entry.toFile().lastModified() < System.currentTimeMillis() - LONGEST_SAVE_MILLIS;
    }
}

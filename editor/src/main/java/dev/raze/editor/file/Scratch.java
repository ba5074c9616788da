package dev.raze.editor.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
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
final class Scratch implements AutoCloseable {
    static final String PREFIX = ".raze-";

    private static final String SUFFIX = ".tmp";
    private static final long SWEEP_INTERVAL = TimeUnit.SECONDS.toNanos(30);
    private static final int REMEMBERED_FOLDERS = 256;

    /** When each folder was last swept: listing it for each of a thousand saves would be quadratic. */
    private static final Map<Path, Long> SWEPT = new ConcurrentHashMap<>();

    final Path path;
    final FileChannel channel;
    private boolean renamed;

    /** @param permissions as {@code ls} shows them, before the umask */
    Scratch(Path folder, String permissions) throws IOException {
        sweep(folder);
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        path = folder.resolve(PREFIX + ProcessHandle.current().pid() + "-" + unique + SUFFIX);
        channel = FileChannel.open(
                path,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions)));
    }

    void renameTo(Path target) throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        renamed = true;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (!renamed) {
                Files.deleteIfExists(path);
            }
        }
    }

    /** Makes a change of names in a folder outlive a power cut. */
    static void syncFolder(Path folder) {
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
        } catch (IOException unsupported) {
            // Some file systems cannot, nor can a folder that we may not list. The change itself is made.
        }
    }

    private static void sweep(Path folder) {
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
                    Files.deleteIfExists(entry);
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

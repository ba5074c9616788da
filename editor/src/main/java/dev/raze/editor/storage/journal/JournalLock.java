package dev.raze.editor.storage.journal;

import dev.raze.editor.engine.base.OpenFiles;
import dev.raze.editor.storage.state.PrivateFolder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A journal file that this editor writes, and the lock that tells others so. The system drops the lock when the process
 * dies, but also when the process closes any other channel to the file, as a search through the state folder does. So
 * the lock is renewed, and the file's name holds the process id, by which an editor on this host sees it still open.
 */
final class JournalLock {
    static final String JOURNAL = ".journal";

    /** The locks cover one of two bytes far past the end, so that one can be taken before the other is let go. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 3;

    /** By the path without its kind, which renaming changes. */
    private static final Map<String, JournalLock> HELD = new ConcurrentHashMap<>();

    final FileChannel channel;

    private final PrivateFolder owner;
    private Path path;
    private @Nullable FileLock lock;
    private volatile boolean lost;

    private JournalLock(PrivateFolder owner, Path path) throws IOException {
        this.owner = owner;
        this.path = path;
        channel = owner.create(path);
    }

    /** A new, empty file, which nobody takes for a journal until {@link #publish}. */
    static JournalLock create(PrivateFolder folder, @Nullable Path file) throws IOException {
        JournalLock created = new JournalLock(
                folder,
                folder.freshPath(keyOf(file) + "-" + ProcessHandle.current().pid()));
        HELD.put(stem(created.path), created);
        created.renew();
        return created;
    }

    /** How the names of a file's journals begin. */
    static String keyOf(@Nullable Path file) {
        return file == null ? "unnamed" : PrivateFolder.keyOf(file);
    }

    static void renewAll() {
        HELD.values().forEach(JournalLock::renew);
    }

    /** Whether this very editor writes a journal. */
    @SuppressWarnings("ReferenceEquality") // Two editors in one process have equal folders.
    static boolean isOwn(PrivateFolder folder, Path path) {
        JournalLock held = HELD.get(stem(path));
        return held != null && held.owner == folder;
    }

    /** Whether a live editor writes a journal. */
    static synchronized boolean isInUse(Path path) throws IOException {
        if (HELD.containsKey(stem(path)) || isOpenInItsWriter(path)) {
            return true;
        }
        try (FileChannel channel = FileChannel.open(path)) {
            return isLocked(channel);
        }
    }

    synchronized void publish() throws IOException {
        path = PrivateFolder.rename(path, JOURNAL);
        owner.sync();
    }

    /** Whether somebody has deleted the file, as of the last renewal. */
    boolean isLost() {
        return lost;
    }

    synchronized void delete() throws IOException {
        try {
            Files.deleteIfExists(path);
        } finally {
            release();
        }
    }

    /** Lets go of the file, and leaves it to be found. */
    synchronized void release() throws IOException {
        channel.close();
        HELD.remove(stem(path));
    }

    /** Lets go of the file, which becomes another kind. */
    synchronized void releaseAs(String kind) throws IOException {
        try {
            PrivateFolder.rename(path, kind);
        } finally {
            release();
        }
    }

    private synchronized void renew() {
        lost = !Files.exists(path);
        try {
            FileLock next = channel.tryLock(lock == null ? LOCKED_BYTE : lock.position() ^ 1, 1, false);
            if (next != null) {
                if (lock != null) {
                    lock.release();
                }
                lock = next;
            }
        } catch (IOException | OverlappingFileLockException noLock) {
            // On a file system without locks, a journal that is not locked is still better than none.
        }
    }

    private static boolean isLocked(FileChannel channel) {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (IOException noLocksHere) {
            return false;
        }
    }

    private static boolean isOpenInItsWriter(Path path) {
        String[] parts = path.getFileName().toString().split("-", -1);
        if (parts.length != 3 || !parts[1].matches("\\d{1,18}")) {
            return false;
        }
        long pid = Long.parseLong(parts[1]);
        return pid != ProcessHandle.current().pid()
                && OpenFiles.of(pid).stream().anyMatch(open -> open.endsWith(path.getFileName()));
    }

    private static String stem(Path path) {
        String name = path.toString();
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}

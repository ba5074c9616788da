package dev.raze.editor.history;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A journal file that this process has locked. The system drops the lock when the process dies, however it dies. */
final class JournalLock {
    static final String JOURNAL = ".journal";

    /**
     * Closing any channel to a file drops all of the process's locks on it, so a claimed one is never opened twice.
     * The keys leave out the kind, which renaming changes.
     */
    private static final Map<String, JournalLock> HELD = new HashMap<>();

    private final FileChannel channel;
    private Path path;

    private JournalLock(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /** A new, empty journal. It is locked before it has its name, so nobody takes it for an orphan. */
    static JournalLock create(PrivateFolder privateFolder, String key) throws IOException {
        Path path = privateFolder.freshPath(key);
        privateFolder.create(path).close();
        JournalLock journalLock = take(path);
        if (journalLock == null) {
            throw new IOException("the journal cannot be locked");
        }
        journalLock.rename(JOURNAL);
        privateFolder.sync();
        return journalLock;
    }

    /** Null if a live editor has it, or it is gone. */
    static synchronized @Nullable JournalLock take(Path path) throws IOException {
        if (HELD.containsKey(stem(path))) {
            return null;
        }
        FileChannel channel;
        try {
            channel = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (NoSuchFileException gone) {
            return null;
        }
        try {
            // Its owner may have deleted it and let go since it was opened.
            if (channel.tryLock() != null && Files.exists(path)) {
                HELD.put(stem(path), new JournalLock(path, channel));
            }
            return HELD.get(stem(path));
        } finally {
            if (!HELD.containsKey(stem(path))) {
                channel.close();
            }
        }
    }

    FileChannel channel() {
        return channel;
    }

    Path rename(String kind) throws IOException {
        path = PrivateFolder.rename(path, kind);
        return path;
    }

    /** Does nothing once it is released, since another editor may have it by then. */
    void delete() throws IOException {
        try {
            if (channel.isOpen()) {
                Files.deleteIfExists(path);
            }
        } finally {
            release();
        }
    }

    void release() throws IOException {
        synchronized (JournalLock.class) {
            HELD.remove(stem(path), this);
            channel.close();
        }
    }

    private static String stem(Path path) {
        String name = path.toString();
        return name.substring(0, name.lastIndexOf('.'));
    }
}

package dev.raze.editor.history;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The folder of stored trees. Editors take turns in it, and it stays within its limits. */
record HistoryFolder(PrivateFolder privateFolder, HistoryLimits limits, StateNotices notices) {
    static final String TREE = ".history";

    private static final String LOCK = "lock";

    /** Whether only its owner may read a file, as with those that password tools hand to an editor. */
    static boolean isPrivate(Path file) throws IOException {
        try {
            Set<PosixFilePermission> mode = Files.getPosixFilePermissions(file);
            return !mode.contains(PosixFilePermission.GROUP_READ) && !mode.contains(PosixFilePermission.OTHERS_READ);
        } catch (NoSuchFileException | UnsupportedOperationException noMode) {
            return false;
        }
    }

    /** Does a job while no other editor is in the folder. */
    <T> T alone(SerialExecutor.Job<T> job) throws IOException {
        synchronized (HistoryFolder.class) {
            try (FileChannel lock = privateFolder.create(privateFolder.folder().resolve(LOCK))) {
                lock.lock();
                return job.run();
            }
        }
    }

    /** Removes every tree of a file, those set aside too. */
    void remove(String key) throws IOException {
        for (PrivateFolder.Entry entry : privateFolder.list(key)) {
            Files.deleteIfExists(entry.path());
        }
    }

    /** Removes the oldest trees until the rest are within the limits. Call it {@link #alone}. */
    void sweep() throws IOException {
        Map<String, Integer> treesOfKey = new HashMap<>();
        long bytes = 0;
        int trees = 0;
        for (PrivateFolder.Entry entry : privateFolder.list("")) {
            if (entry.is(PrivateFolder.NEW)) {
                Files.deleteIfExists(entry.path());
            } else if (entry.is(TREE) || entry.is(PrivateFolder.ASIDE)) {
                String key = entry.path().getFileName().toString().split("-", 2)[0];
                if (entry.isOlderThan(limits.age())
                        || (entry.is(TREE) && treesOfKey.merge(key, 1, Integer::sum) > limits.treesPerFile())
                        || (trees > 0 && bytes + entry.size() > limits.totalBytes())
                        || trees == limits.totalTrees()) {
                    Files.deleteIfExists(entry.path());
                } else {
                    bytes += entry.size();
                    trees++;
                }
            }
        }
    }
}

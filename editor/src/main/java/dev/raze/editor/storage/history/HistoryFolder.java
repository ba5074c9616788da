package dev.raze.editor.storage.history;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.storage.state.SerialExecutor;
import dev.raze.editor.storage.state.StateFolder;
import dev.raze.editor.storage.state.StateNotices;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The folder of stored trees. Editors take turns in it, and it stays within its limits. */
public final class HistoryFolder {
    static final String TREE = ".history";

    private static final String LOCK = "lock";

    final PrivateFolder privateFolder;
    final HistoryLimits limits;
    final StateNotices notices;

    private final SerialExecutor executor;

    interface IoJob<T> {
        T run() throws IOException;
    }

    public HistoryFolder(StateFolder state) {
        this(state, HistoryLimits.STANDARD);
    }

    HistoryFolder(StateFolder state, HistoryLimits limits) {
        privateFolder = state.subfolder("history");
        this.limits = limits;
        notices = state.notices();
        executor = state.newExecutor();
    }

    /**
     * Begins to keep a buffer's history, and to read what is kept of it. Saving and closing need not wait for that.
     *
     * @param loaded the saved text
     * @param encodingIsChosen whether the user has named its encoding, which a stored choice then does not overrule
     * @param onRead called once, on another thread, with null if nothing is kept
     */
    public HistoryStore open(
            @Nullable Path file,
            Decoded loaded,
            boolean encodingIsChosen,
            Consumer<HistoryStore.@Nullable Restored> onRead) {
        HistoryStore store = new HistoryStore(this, executor, file);
        store.restore(loaded, encodingIsChosen, onRead);
        return store;
    }

    /** Removes the history of a file that is not open, and waits. For one that is, see {@link HistoryStore#forget}. */
    public void forget(Path file) {
        awaitRemoval(() -> remove(PrivateFolder.keyOf(file)));
    }

    /** It comes after the writes that are waiting, and unlike them fails for its caller. */
    void awaitRemoval(SerialExecutor.IoAction removal) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            try {
                removal.run();
                return true;
            } catch (IOException e) {
                throw new Failure("cannot remove the history from " + privateFolder.folder() + ": " + IoErrors.of(e));
            }
        });
        executor.run(task::run);
        Threads.await(task);
    }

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
    <T> T alone(IoJob<T> job) throws IOException {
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

package dev.raze.editor.storage.state;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** The folder of all that outlives the process, and the threads that write to it. */
public final class StateFolder {
    private final Set<CompletableFuture<?>> unfinished = ConcurrentHashMap.newKeySet();
    private final Path folder;
    private final StateNotices notices;

    /** The notices arrive on other threads. */
    public StateFolder(Path folder, Consumer<String> notices) {
        this.folder = folder;
        this.notices = new StateNotices(folder, notices);
    }

    public PrivateFolder subfolder(String name) {
        return new PrivateFolder(folder.resolve(name));
    }

    public StateNotices notices() {
        return notices;
    }

    /** An executor whose jobs {@link #finish} waits for. */
    public SerialExecutor newExecutor() {
        return new SerialExecutor(unfinished, notices);
    }

    /** Waits until all that was asked for is on disk, and says whether it is. Call it before any exit. */
    public boolean finish(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            // One job may start another.
            while (!unfinished.isEmpty()) {
                CompletableFuture.allOf(unfinished.toArray(CompletableFuture<?>[]::new))
                        .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException late) {
            return false;
        }
    }
}

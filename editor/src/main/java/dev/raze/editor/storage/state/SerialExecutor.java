package dev.raze.editor.storage.state;

import dev.raze.editor.engine.base.Progress;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Does jobs in order on a thread that exists only while there are any. A job that fails is reported, never thrown. */
public final class SerialExecutor {
    private final ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, SerialExecutor::daemon);
    private final Set<CompletableFuture<?>> unfinished;
    private final StateNotices notices;

    public interface IoAction {
        void run() throws IOException;
    }

    SerialExecutor(Set<CompletableFuture<?>> unfinished, StateNotices notices) {
        this.unfinished = unfinished;
        this.notices = notices;
        executor.setKeepAliveTime(1, TimeUnit.SECONDS);
        executor.allowCoreThreadTimeOut(true);
    }

    public void run(IoAction action) {
        runAfter(0, action);
    }

    // The result stands for the executor's own future, and is equal only to itself.
    @SuppressWarnings({"FutureReturnValueIgnored", "CollectionUndefinedEquality"})
    public void runAfter(long millis, IoAction action) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        unfinished.add(done);
        Runnable task = () -> {
            attempt(action);
            unfinished.remove(done);
            done.complete(true);
        };
        executor.schedule(task, millis, TimeUnit.MILLISECONDS);
    }

    private void attempt(IoAction action) {
        try {
            action.run();
        } catch (Progress.Stopped unwanted) {
            // Whoever stopped it knows.
        } catch (IOException | RuntimeException | VirtualMachineError trouble) {
            notices.failed(trouble);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "raze-history");
        thread.setDaemon(true);
        return thread;
    }
}

package dev.raze.editor.history;

import dev.raze.editor.base.Progress;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Does jobs in order on a thread that exists only while there are any. A job that fails is reported, never thrown. */
final class SerialExecutor {
    private final ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, SerialExecutor::daemon);
    private final Set<CompletableFuture<?>> unfinished;
    private final StateNotices notices;

    interface Job<T> {
        T run() throws IOException;
    }

    interface IoAction {
        void run() throws IOException;
    }

    SerialExecutor(Set<CompletableFuture<?>> unfinished, StateNotices notices) {
        this.unfinished = unfinished;
        this.notices = notices;
        executor.setKeepAliveTime(1, TimeUnit.SECONDS);
        executor.allowCoreThreadTimeOut(true);
    }

    <T> CompletableFuture<T> ask(Job<T> job, T onFailure) {
        return schedule(0, job, onFailure);
    }

    void run(IoAction action) {
        runAfter(0, action);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It never fails, and the state folder waits for it.
    void runAfter(long millis, IoAction action) {
        Job<Boolean> job = () -> {
            action.run();
            return true;
        };
        schedule(millis, job, false);
    }

    // The result stands for the executor's own future, and is equal only to itself.
    @SuppressWarnings({"FutureReturnValueIgnored", "CollectionUndefinedEquality"})
    private <T> CompletableFuture<T> schedule(long millis, Job<T> job, T onFailure) {
        CompletableFuture<T> result = new CompletableFuture<>();
        unfinished.add(result);
        Runnable task = () -> {
            result.complete(attempt(job, onFailure));
            unfinished.remove(result);
        };
        executor.schedule(task, millis, TimeUnit.MILLISECONDS);
        return result;
    }

    private <T> T attempt(Job<T> job, T onFailure) {
        try {
            return job.run();
        } catch (Progress.Stopped unwanted) {
            return onFailure;
        } catch (IOException | RuntimeException | VirtualMachineError trouble) {
            notices.failed(trouble);
            return onFailure;
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "raze-history");
        thread.setDaemon(true);
        return thread;
    }
}

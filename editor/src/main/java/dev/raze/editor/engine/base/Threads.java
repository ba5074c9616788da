package dev.raze.editor.engine.base;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work on another thread that ends, for its caller, just as if it had run on the caller's own. */
public final class Threads {
    private static final long USUAL_STACK = 0;
    private static final long LARGE_STACK = 128L << 20;

    private Threads() {}

    public static <T> T onLargeStack(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        start(task, LARGE_STACK);
        return await(task);
    }

    public static void start(Runnable task) {
        start(task, USUAL_STACK);
    }

    public static <T> T await(FutureTask<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Progress.Stopped();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }

    private static void start(Runnable task, long stackSize) {
        Thread thread = new Thread(null, task, "share", stackSize);
        thread.setDaemon(true);
        thread.start();
    }
}

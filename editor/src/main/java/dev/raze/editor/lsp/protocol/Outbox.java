package dev.raze.editor.lsp.protocol;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Does a connection's sending in order, on one thread. That ends when it is idle, so it needs no shutting down. */
final class Outbox implements Executor {
    private final Executor executor =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), this::newThread);
    private volatile @Nullable Thread thread;

    @Override
    public void execute(Runnable task) {
        executor.execute(() -> {
            thread = Thread.currentThread();
            task.run();
        });
    }

    /** Part of the running task is done at once, so that a backlog holds no finished messages, which can be large. */
    void continueWith(Runnable step) {
        if (Thread.currentThread().equals(thread)) {
            step.run();
        } else {
            execute(step);
        }
    }

    private Thread newThread(Runnable work) {
        Thread made = new Thread(work, "language server");
        made.setDaemon(true);
        return made;
    }
}

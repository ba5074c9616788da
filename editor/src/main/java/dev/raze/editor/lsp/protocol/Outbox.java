package dev.raze.editor.lsp.protocol;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Does a connection's sending in order, on one thread. The thread ends when idle, so nothing shuts it down. */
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

    /** On the outbox's own thread the step runs at once, so that large, finished messages do not pile up in the queue. */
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

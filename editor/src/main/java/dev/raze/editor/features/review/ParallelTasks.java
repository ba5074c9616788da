package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Threads;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works on several inputs at once, and hands on the results in the inputs' order. */
public final class ParallelTasks {
    private static final int AHEAD_PER_THREAD = 16;

    private ParallelTasks() {}

    /** The inputs are taken, and the results given, on the calling thread. */
    public static <T, R extends @Nullable Object> void run(
            Iterator<T> inputs, int threads, Function<T, R> work, Consumer<R> results) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "review");
            thread.setDaemon(true);
            return thread;
        });
        Deque<FutureTask<R>> ahead = new ArrayDeque<>();
        try {
            while (inputs.hasNext() || !ahead.isEmpty()) {
                boolean isReady = !ahead.isEmpty() && ahead.getFirst().isDone();
                if (!isReady && inputs.hasNext() && ahead.size() < threads * AHEAD_PER_THREAD) {
                    T input = inputs.next();
                    ahead.add(new FutureTask<>(() -> work.apply(input)));
                    pool.execute(ahead.getLast());
                } else if (!ahead.isEmpty()) {
                    results.accept(Threads.await(ahead.remove()));
                }
            }
        } finally {
            ahead.forEach(task -> task.cancel(false));
            pool.shutdown();
        }
    }
}

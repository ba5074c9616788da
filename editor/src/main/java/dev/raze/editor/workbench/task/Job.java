package dev.raze.editor.workbench.task;

import dev.raze.editor.engine.base.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Work on another thread, which says how far it is and can be told to stop. */
public final class Job<T extends @Nullable Object> implements Progress {
    public enum Kind {
        /** It changes nothing, so once stopped it is forgotten. */
        READING,
        /** It has to undo what it did before it counts as stopped. */
        WRITING,
        /** Like reading, but the user did not ask for it and is not shown it. */
        QUIET
    }

    private static final long SLOW_NANOS = 200_000_000;

    final Kind kind;
    private final String label;
    private final long started = System.nanoTime();
    private final FutureTask<T> task;
    private volatile long percent = -1;
    private volatile boolean stopped;
    private boolean isAwaited;

    Job(Kind kind, String label, Function<Progress, T> work, Consumer<Job<T>> onEnd) {
        this.kind = kind;
        this.label = label;
        task = new FutureTask<>(() -> work.apply(this)) {
            @Override
            protected void done() {
                onEnd.accept(Job.this);
            }
        };
    }

    void run() {
        task.run();
    }

    @Override
    public void report(long done, long total) {
        if (stopped) {
            throw new Stopped();
        }
        if (total > 0) {
            percent = Math.min(100, done * 100 / total);
        }
    }

    public void stop() {
        stopped = true;
        if (kind != Kind.WRITING) {
            task.cancel(false);
        }
    }

    /** Keys now wait for it, so even a quiet job is shown and can be stopped. */
    void markAwaited() {
        isAwaited = true;
    }

    boolean isOver() {
        return task.isDone();
    }

    /** Whether the user should be told of it by now. */
    boolean isSlow() {
        return (kind != Kind.QUIET || isAwaited) && !isOver() && System.nanoTime() - started >= SLOW_NANOS;
    }

    public String describe() {
        return label + "… " + (percent < 0 ? "" : percent + "% ") + "(Esc stops)";
    }

    /** What the work gave, or else what it threw. It must be over. */
    public T result() {
        try {
            return task.get();
        } catch (CancellationException | InterruptedException gone) {
            throw new Stopped();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failed);
        }
    }
}

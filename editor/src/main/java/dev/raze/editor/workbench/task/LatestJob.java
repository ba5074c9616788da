package dev.raze.editor.workbench.task;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Background work of which only the newest request counts: a new one stops the one before, whose result never comes. */
public final class LatestJob {
    private final JobRunner jobs;
    private final Timers timers;
    private final String label;
    private @Nullable Job<?> running;
    private Timers.@Nullable Timer waiting;
    private @Nullable CompletableFuture<?> expected;

    LatestJob(JobRunner jobs, Timers timers, String label) {
        this.jobs = jobs;
        this.timers = timers;
        this.label = label;
    }

    /** The result comes on the editor's thread, between two commands. A failure becomes a message. */
    public <T extends @Nullable Object> void start(Function<Progress, T> work, Consumer<T> then) {
        start(work, then, failure -> {
            throw failure;
        });
    }

    public <T extends @Nullable Object> void start(
            Function<Progress, T> work, Consumer<T> then, Consumer<Failure> onFailure) {
        cancel();
        running = jobs.start(Job.Kind.QUIET, label, work, job -> {
            if (running != job) {
                return;
            }
            running = null;
            T result;
            try {
                result = job.result();
            } catch (Failure failure) {
                onFailure.accept(failure);
                return;
            }
            then.accept(result);
        });
    }

    /** For work that is done elsewhere, as by a server. The action runs on the editor's thread once that has ended or failed. */
    public void receive(CompletableFuture<?> reply, Runnable then) {
        cancel();
        expected = reply;
        var unused = reply.whenComplete((value, failure) -> timers.after(0, () -> {
            if (expected == reply) {
                expected = null;
                then.run();
            }
        }));
    }

    /** Runs a request once no other has come for a while. It reads the state of that moment, and may call {@link #start}. */
    public void debounce(long millis, Runnable request) {
        cancel();
        waiting = timers.after(millis, () -> {
            waiting = null;
            request.run();
        });
    }

    public void cancel() {
        if (expected != null) {
            expected.cancel(false);
            expected = null;
        }
        if (waiting != null) {
            waiting.cancel();
            waiting = null;
        }
        if (running != null) {
            running.stop();
            running = null;
        }
    }

    /** Whether a request is waiting or running. */
    public boolean isPending() {
        return running != null || waiting != null || expected != null;
    }

    /** Waits for the running work, if there is any, and takes its result now. Esc stops it. */
    public void finish() {
        if (running != null) {
            jobs.finish(running);
        }
    }
}

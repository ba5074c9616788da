package dev.raze.editor.workbench.task;

import dev.raze.editor.engine.base.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps slow work off the editor's thread. A command may wait for a job, and so reads as straight-line code: meanwhile
 * the screen shows progress, Esc stops the job, and other keys queue up.
 */
public final class JobRunner {
    public static final long TICK_MILLIS = 50;
    private static final long STACK_BYTES = 16 << 20;

    private final EventQueue events;
    private final Timers timers;

    /** Each unfinished job, with what follows it on the editor's thread. */
    private final Map<Job<?>, Runnable> running = new LinkedHashMap<>();

    private Runnable redraw = () -> {};
    private @Nullable ExecutorService threads;

    public JobRunner(EventQueue events, Timers timers) {
        this.events = events;
        this.timers = timers;
    }

    /** A place for work that is started again and again, as for each key. */
    public LatestJob latest(String label) {
        return new LatestJob(this, timers, label);
    }

    /** Sets how the screen is kept up to date while a command waits. */
    public void redrawBy(Runnable drawing) {
        redraw = drawing;
    }

    /** Starts work that goes on beside typing. */
    public <T extends @Nullable Object> Job<T> start(
            Job.Kind kind, String label, Function<Progress, T> work, Consumer<Job<T>> then) {
        Job<T> job = new Job<>(kind, label, work, ended -> events.post(() -> conclude(ended)));
        running.put(job, () -> then.accept(job));
        threads().execute(job::run);
        return job;
    }

    /**
     * Waits for work that changes nothing.
     *
     * @throws Progress.Stopped on Esc
     */
    public <T extends @Nullable Object> T await(String label, Function<Progress, T> work) {
        Job<T> job = start(Job.Kind.READING, label, work, ended -> {});
        finish(job);
        return job.result();
    }

    /** Waits for work that writes, and so cannot be left half done. */
    public void awaitWriting(String label, Runnable work) {
        Job<Boolean> job = start(
                Job.Kind.WRITING,
                label,
                progress -> {
                    work.run();
                    return true;
                },
                ended -> {});
        finish(job);
        job.result();
    }

    /** Like {@link #await}, for a result that the next key outdates: null if that key comes first. */
    public <T> @Nullable T awaitUnlessTyping(String label, Function<Progress, T> work) {
        if (events.waitingInputs() > 0) {
            return null;
        }
        Job<T> job = start(Job.Kind.READING, label, work, ended -> {});
        waitFor(job, () -> events.waitingInputs() > 0);
        if (!job.isOver()) {
            job.stop();
            return null;
        }
        return job.result();
    }

    /** Waits for a job and does what follows it. */
    public void finish(Job<?> job) {
        job.markAwaited();
        int typedAhead = events.waitingInputs();
        waitFor(job, () -> events.isClosing() || (job.isSlow() && events.takeEscape(typedAhead)));
        if (!job.isOver()) {
            job.stop();
            waitFor(job, () -> false);
        }
        conclude(job);
    }

    /** Like {@link #finish} if the job turns out to be quick. A slow one goes on in the background. */
    public void finishIfQuick(Job<?> job) {
        waitFor(job, job::isSlow);
        if (job.isOver()) {
            conclude(job);
        }
    }

    public void finishWriting() {
        for (Job<?> job : List.copyOf(running.keySet())) {
            if (job.kind == Job.Kind.WRITING) {
                finish(job);
            }
        }
    }

    /** The newest job that the user should be told of. */
    public @Nullable Job<?> slowest() {
        Job<?> shown = null;
        for (Job<?> job : running.keySet()) {
            shown = job.isSlow() ? job : shown;
        }
        return shown;
    }

    public boolean isWriting() {
        return running.keySet().stream().anyMatch(job -> job.kind == Job.Kind.WRITING);
    }

    public boolean isIdle() {
        return running.isEmpty();
    }

    /** Whether a job runs that the user is, or may soon be, told of. */
    public boolean hasShownJob() {
        for (Job<?> job : running.keySet()) {
            if (job.kind != Job.Kind.QUIET) {
                return true;
            }
        }
        return false;
    }

    private void waitFor(Job<?> job, BooleanSupplier giveUp) {
        long drawn = System.nanoTime();
        while (!job.isOver() && !giveUp.getAsBoolean()) {
            events.await(TICK_MILLIS);
            if (!job.isOver() && System.nanoTime() - drawn >= TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS)) {
                redraw.run();
                drawn = System.nanoTime();
            }
        }
        // The waits above may have used up a signal that was meant for the event loop.
        events.wake();
    }

    private void conclude(Job<?> job) {
        Runnable then = running.remove(job);
        if (then != null) {
            then.run();
        }
    }

    private ExecutorService threads() {
        if (threads == null) {
            threads = Executors.newCachedThreadPool(task -> {
                Thread thread = new Thread(null, task, "job", STACK_BYTES);
                thread.setDaemon(true);
                return thread;
            });
        }
        return threads;
    }
}

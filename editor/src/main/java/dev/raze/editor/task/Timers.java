package dev.raze.editor.task;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tasks that the editor's thread runs again and again, between two commands. For that thread. */
public final class Timers {
    private static final class Timer {
        final long periodNanos;
        final Runnable task;
        long due;

        Timer(long periodNanos, Runnable task) {
            this.periodNanos = periodNanos;
            this.task = task;
            due = System.nanoTime() + periodNanos;
        }
    }

    private final List<Timer> timers = new ArrayList<>();

    /** The task must not block. No frame is drawn for it, so it posts whatever the user should see. */
    public void every(long millis, Runnable task) {
        timers.add(new Timer(TimeUnit.MILLISECONDS.toNanos(millis), task));
    }

    public void cancel(Runnable task) {
        timers.removeIf(timer -> timer.task.equals(task));
    }

    /** How long the thread may sleep, which is at most {@code limit}. */
    public long millisToNext(long limit) {
        long millis = limit;
        for (Timer timer : timers) {
            millis = Math.min(millis, 1 + TimeUnit.NANOSECONDS.toMillis(Math.max(0, timer.due - System.nanoTime())));
        }
        return millis;
    }

    /** Takes a task whose time has come, and starts its next period. */
    public @Nullable Runnable takeDue() {
        long now = System.nanoTime();
        for (Timer timer : timers) {
            if (now - timer.due >= 0) {
                timer.due = now + timer.periodNanos;
                return timer.task;
            }
        }
        return null;
    }
}

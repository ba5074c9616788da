package dev.raze.editor.workbench.task;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tasks that the editor's thread runs later, once or again and again, between two commands. For that thread. */
public final class Timers {
    private static final class Timer {
        final long periodNanos;
        final Runnable task;
        final boolean repeats;
        long due;

        Timer(long millis, boolean repeats, Runnable task) {
            periodNanos = TimeUnit.MILLISECONDS.toNanos(millis);
            this.repeats = repeats;
            this.task = task;
            due = System.nanoTime() + periodNanos;
        }
    }

    private final List<Timer> timers = new ArrayList<>();

    /** The task must not block. No frame is drawn for it, so it posts whatever the user should see. */
    public void every(long millis, Runnable task) {
        timers.add(new Timer(millis, true, task));
    }

    /** Like {@link #every}, but once. */
    public void after(long millis, Runnable task) {
        timers.add(new Timer(millis, false, task));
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
        for (int i = 0; i < timers.size(); i++) {
            Timer timer = timers.get(i);
            if (now - timer.due >= 0) {
                timer.due = now + timer.periodNanos;
                if (!timer.repeats) {
                    timers.remove(i);
                }
                return timer.task;
            }
        }
        return null;
    }
}

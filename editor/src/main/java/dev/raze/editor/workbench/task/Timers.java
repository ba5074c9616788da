package dev.raze.editor.workbench.task;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tasks that the editor's thread runs later, once or again and again, between two commands. Any thread may add one. */
public final class Timers {
    private final EventQueue events;
    private final List<Timer> timers = new CopyOnWriteArrayList<>();

    public final class Timer {
        private final long periodNanos;
        private final boolean repeats;
        private final Runnable task;
        private long due;

        private Timer(long millis, boolean repeats, Runnable task) {
            periodNanos = TimeUnit.MILLISECONDS.toNanos(millis);
            this.repeats = repeats;
            this.task = task;
            due = System.nanoTime() + periodNanos;
        }

        public void cancel() {
            timers.remove(this);
        }
    }

    public Timers(EventQueue events) {
        this.events = events;
    }

    /** The task must not block. No frame is drawn for it, so it posts whatever the user should see. */
    public Timer every(long millis, Runnable task) {
        return add(new Timer(millis, true, task));
    }

    /** Runs a task once. A frame follows it. */
    public Timer after(long millis, Runnable task) {
        return add(new Timer(millis, false, task));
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
                if (!timer.repeats) {
                    timer.cancel();
                    events.requestFrame();
                }
                return timer.task;
            }
        }
        return null;
    }

    private Timer add(Timer timer) {
        timers.add(timer);
        events.wake();
        return timer;
    }
}

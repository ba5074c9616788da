package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Input;
import dev.raze.editor.display.terminal.InputClosed;
import dev.raze.editor.scripts.batch.ExitStatus;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.JobRunner;

/** Takes what has happened, lets the editor answer it, draws, and sleeps. */
public final class EventLoop {
    /** A flood of input is drawn this often, and not after each key. */
    private static final long FRAME_NANOS = 30_000_000;

    private static final long IDLE_MILLIS = 60_000;

    private final Editor editor;
    private final Screen screen;
    private final Dispatcher dispatcher;
    private boolean hungUp;

    public EventLoop(Editor editor, Screen screen, Dispatcher dispatcher) {
        this.editor = editor;
        this.screen = screen;
        this.dispatcher = dispatcher;
    }

    /** Gives the exit code. */
    public int run() {
        while (!isOver()) {
            turn();
            long longestSleep = editor.jobs.hasShownJob() ? JobRunner.TICK_MILLIS : IDLE_MILLIS;
            editor.events.await(isOver() ? 0 : editor.timers.millisToNext(longestSleep));
        }
        return hungUp ? ExitStatus.TROUBLE : editor.exitStatus();
    }

    /** Handles what is waiting, and draws if that was anything. */
    public void turn() {
        boolean changed = editor.jobs.slowest() != null;
        long started = System.nanoTime();
        while (!isOver() && step()) {
            changed = true;
            if (System.nanoTime() - started > FRAME_NANOS) {
                editor.events.wake();
                break;
            }
        }
        if (changed && !isOver()) {
            screen.update();
        }
        for (Runnable due = editor.timers.takeDue(); due != null; due = editor.timers.takeDue()) {
            editor.guarded(due);
        }
    }

    public boolean isOver() {
        return hungUp || editor.hasQuit();
    }

    private boolean step() {
        Runnable task = editor.events.takeTask();
        if (task != null) {
            editor.guarded(task);
            return true;
        }
        Input input = editor.events.takeInput();
        if (input instanceof InputClosed) {
            hungUp = true;
        } else if (input != null) {
            editor.guarded(() -> dispatcher.dispatch(input));
        }
        return input != null || editor.runDeferred();
    }
}

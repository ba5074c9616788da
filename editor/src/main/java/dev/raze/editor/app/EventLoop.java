package dev.raze.editor.app;

import dev.raze.editor.terminal.Input;
import dev.raze.editor.terminal.InputClosed;

/** Takes what has happened, lets the editor answer it, draws, and sleeps. */
final class EventLoop {
    /** A flood of input is drawn this often, and not after each key. */
    private static final long FRAME_NANOS = 30_000_000;

    private final Editor editor;
    private final Dispatcher dispatcher;
    private final DiskWatcher diskWatch;
    private boolean hungUp;

    EventLoop(Editor editor) {
        this.editor = editor;
        dispatcher = new Dispatcher(editor);
        diskWatch = new DiskWatcher(editor);
    }

    /** Gives the exit code. */
    int run() {
        try {
            begin();
            while (!isOver()) {
                turn();
                editor.events.await(
                        isOver() ? 0 : editor.jobs.isIdle() ? diskWatch.millisToWait() : JobRunner.TICK_MILLIS);
            }
            return hungUp ? 2 : 0;
        } finally {
            end();
        }
    }

    void end() {
        editor.guarded(editor.jobs::finishWriting);
        editor.safekeeping.end(editor.hasQuit());
    }

    /** Draws the first frame, and only then starts what it could do without. */
    void begin() {
        editor.screen.draw();
        editor.guarded(editor::wakeUp);
    }

    void turn() {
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
            editor.screen.draw();
        }
        diskWatch.lookIfDue();
    }

    boolean isOver() {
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
        return input != null || editor.catchUp();
    }
}

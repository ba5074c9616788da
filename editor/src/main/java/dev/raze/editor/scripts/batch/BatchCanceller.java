package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Progress;
import java.io.IOException;

/** Ends a run early. On Ctrl-C it keeps the process alive until each save under way has finished or cleaned up. */
final class BatchCanceller implements Progress {
    private volatile boolean requested;
    private int saves;

    void request() {
        requested = true;
    }

    boolean isRequested() {
        return requested;
    }

    @Override
    public void report(long done, long total) {
        if (requested) {
            throw new Stopped();
        }
    }

    /** Does work that Ctrl-C has to wait for. */
    void finishing(UndoPatch.Save work) throws IOException {
        synchronized (this) {
            report(0, 0);
            saves++;
        }
        try {
            work.run();
        } finally {
            synchronized (this) {
                saves--;
                notifyAll();
            }
        }
    }

    /** Cancels the run, and waits until it is safe to exit. */
    synchronized void awaitSaves() {
        request();
        try {
            while (saves > 0) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

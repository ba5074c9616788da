package dev.raze.editor.batch;

import dev.raze.editor.base.Progress;
import dev.raze.editor.file.FileContent;
import dev.raze.editor.file.LoadedFile;
import dev.raze.editor.save.Saver;
import dev.raze.editor.text.Text;
import java.nio.file.Path;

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

    void save(Path path, Text text, LoadedFile over) {
        FileContent content = FileContent.of(text, over.encoding(), over.container(), this);
        synchronized (this) {
            report(0, 0);
            saves++;
        }
        try {
            Saver.save(path, content.text(), content.encoding(), over.stamp(), this);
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

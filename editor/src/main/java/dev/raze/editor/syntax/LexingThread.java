package dev.raze.editor.syntax;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;

/** The daemon thread that all highlighters share. It starts with its first task, and sleeps when it has none. */
final class LexingThread implements Executor, Runnable {
    static final LexingThread SHARED = new LexingThread();

    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private boolean started;

    @Override
    public synchronized void execute(Runnable task) {
        tasks.add(task);
        notifyAll();
        if (!started) {
            started = true;
            Thread thread = new Thread(this, "raze-syntax");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        while (true) {
            try {
                next().run();
            } catch (InterruptedException e) {
                return;
            } catch (RuntimeException | Error e) {
                // That buffer gets no more colours. A stack trace would be written over the screen.
            }
        }
    }

    private synchronized Runnable next() throws InterruptedException {
        while (tasks.isEmpty()) {
            wait();
        }
        return tasks.remove();
    }
}

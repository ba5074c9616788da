package dev.raze.editor.features.run;

import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.process.ChildProcess;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A shell command that runs beside the editor. A thread of its own starts it and reads what it writes. */
final class RunningCommand {
    /** The command waits while this much has not been taken, so a flood cannot outrun the editor. */
    private static final int MOST_WAITING_BYTES = 512 << 10;

    private static final long DELIVERY_MILLIS = 40;

    private final OutputCleaner output = new OutputCleaner();
    private final Runnable onNews;
    private @Nullable ChildProcess process;
    private @Nullable Integer status;
    private @Nullable CompletableFuture<?> stopper;
    private boolean isAnnounced;

    /** @param status null while it runs */
    record News(OutputCleaner.Piece output, @Nullable Integer status) {}

    /** @param onNews called on another thread when there is something to {@link #take}, and not again before that */
    RunningCommand(Runnable onNews) {
        this.onNews = onNews;
    }

    void start(ProcessBuilder builder) {
        Threads.start(() -> run(builder));
    }

    synchronized News take() {
        isAnnounced = false;
        notifyAll();
        return new News(output.take(), status);
    }

    synchronized boolean isStopped() {
        return stopper != null;
    }

    /** Asks the command and all that it has started to end, and kills what is left after a second. */
    synchronized void stop() {
        if (stopper == null && status == null) {
            stopper = CompletableFuture.runAsync(process == null ? () -> {} : process::stop, Threads::start);
            notifyAll();
        }
    }

    void awaitStopped() {
        CompletableFuture<?> ending;
        synchronized (this) {
            ending = stopper;
        }
        if (ending != null) {
            ending.join();
        }
    }

    private void run(ProcessBuilder builder) {
        int exit = -1;
        try {
            ChildProcess started = launch(builder);
            if (started != null) {
                // What it leaves behind would keep the output open.
                var unusedEnd = started.onExit().thenRun(started::stop);
                byte[] block = new byte[1 << 16];
                try (InputStream in = started.output()) {

                    for (int count = in.read(block); count >= 0; count = in.read(block)) {
                        received(block, count);
                    }
                }
                exit = started.onExit().join();
            }
        } catch (IOException | InterruptedException | IllegalArgumentException e) {
            byte[] cause = Utf8.encode("cannot run the command: " + e.getMessage() + "\n");
            add(cause, cause.length);
        }
        synchronized (this) {
            status = exit;
            announce();
        }
    }

    /** Null if it was stopped first. */
    private @Nullable ChildProcess launch(ProcessBuilder builder) throws IOException {
        builder.redirectErrorStream(true);
        // Given a pipe, even an empty one, rg and others would search that and not the folder.
        builder.redirectInput(new File("/dev/null"));
        builder.environment().putAll(Map.of("TERM", "dumb", "PYTHONUNBUFFERED", "1"));
        synchronized (this) {
            process = stopper == null ? ChildProcess.start(builder) : null;
            return process;
        }
    }

    private synchronized void received(byte[] bytes, int count) throws InterruptedException {
        while (output.length() > MOST_WAITING_BYTES && stopper == null) {
            wait();
        }
        if (output.length() <= MOST_WAITING_BYTES) {
            add(bytes, count);
        }
    }

    private synchronized void add(byte[] bytes, int count) {
        output.add(bytes, count);
        announce();
    }

    private void announce() {
        if (!isAnnounced) {
            isAnnounced = true;
            CompletableFuture.delayedExecutor(DELIVERY_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(onNews);
        }
    }
}

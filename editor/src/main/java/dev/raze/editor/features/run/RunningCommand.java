package dev.raze.editor.features.run;

import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.interpreter.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A shell command that runs beside the editor. A thread of its own starts it and reads what it writes. */
final class RunningCommand {
    /** The command waits while this much has not been taken, so a flood cannot outrun the editor. */
    private static final int MOST_WAITING_BYTES = 512 << 10;

    private static final long DELIVERY_MILLIS = 40;
    private static final long GRACE_MILLIS = 1000;

    /**
     * Leaves behind a shell that waits for our end of standard input to close, and then ends the command's process
     * group. So even an editor that is killed takes the command with it.
     */
    private static final String GUARDED = """
            exec 3<&0 </dev/null
            ( (trap '' TERM; read -r _; kill -s TERM -- -$$; sleep 1; kill -s KILL -- -$$) <&3 >/dev/null 2>&1 & )
            set -- "$RAZE_RUN"
            unset RAZE_RUN
            exec /bin/sh -c "$1" 3<&-
            """;

    private final OutputCleaner output = new OutputCleaner();
    private final Runnable onNews;
    private @Nullable Process process;
    private @Nullable Integer status;
    private @Nullable Thread stopper;
    private boolean isAnnounced;

    /** @param status null while it runs */
    record News(OutputCleaner.Piece output, @Nullable Integer status) {}

    /** @param onNews called on another thread when there is something to {@link #take}, and not again before that */
    RunningCommand(Runnable onNews) {
        this.onNews = onNews;
    }

    void start(String command, Path folder) {
        Thread reader = new Thread(() -> run(command, folder), "run");
        reader.setDaemon(true);
        reader.start();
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
            stopper = new Thread(this::end, "stop");
            stopper.start();
            notifyAll();
        }
    }

    void awaitStopped() {
        Thread ending;
        synchronized (this) {
            ending = stopper;
        }
        try {
            if (ending != null) {
                ending.join(2 * GRACE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(String command, Path folder) {
        int exit = -1;
        try {
            Process started = launch(command, folder);
            if (started != null) {
                byte[] block = new byte[1 << 16];
                try (InputStream in = started.getInputStream()) {
                    for (int count = in.read(block); count >= 0; count = in.read(block)) {
                        received(block, count);
                    }
                }
                exit = started.waitFor();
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
    private @Nullable Process launch(String command, Path folder) throws IOException {
        ProcessBuilder builder =
                Shell.builder(GUARDED).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(Map.of("RAZE_RUN", command, "TERM", "dumb", "PYTHONUNBUFFERED", "1"));
        synchronized (this) {
            process = stopper == null ? builder.start() : null;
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

    /** Some programs put their children in other process groups, and some systems give the command none of its own. */
    private void end() {
        Process started;
        synchronized (this) {
            started = process;
        }
        if (started == null) {
            return;
        }
        List<ProcessHandle> all = Stream.concat(Stream.of(started.toHandle()), started.descendants())
                .toList();
        all.forEach(ProcessHandle::destroy);
        try {
            started.getOutputStream().close();
            for (long waited = 0;
                    waited < GRACE_MILLIS && all.stream().anyMatch(RunningCommand::isAtWork);
                    waited += 10) {
                Thread.sleep(10);
            }
        } catch (IOException | InterruptedException e) {
            // They are killed without more waiting.
        }
        all.forEach(ProcessHandle::destroyForcibly);
    }

    /** One that has ended counts as alive until its parent collects it, but has no program any more. */
    private static boolean isAtWork(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}

package dev.raze.editor.features.run;

import dev.raze.editor.features.places.Places;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.keys.Keymap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One run of a command, from the editor's side: its output as it comes, how it ended, and its problems. */
final class CommandRun {
    private static final long RETRY_MILLIS = 100;

    /** For this long after the start, a key that needs a problem waits for one, since it may have been typed ahead. */
    private static final long PATIENCE_NANOS = 2_000_000_000;

    private static final long POLL_NANOS = 20_000_000;

    private final long started = System.nanoTime();

    private final Editor editor;
    private final OutputPane output;
    private final RunningCommand process;
    private final ProblemNavigator problems;
    private @Nullable String ending;
    private boolean isAbandoned;

    CommandRun(Editor editor, Places places, OutputPane output, String command, ProcessBuilder program) {
        this.editor = editor;
        this.output = output;
        problems = new ProblemNavigator(editor, places, output, command, this::awaitNews);
        process = new RunningCommand(() -> editor.events.post(this::takeNews));
        output.clear("run: " + command);
        output.show();
        process.start(program);
    }

    OutputPane output() {
        return output;
    }

    ProblemNavigator problems() {
        return problems;
    }

    boolean hasEnded() {
        return ending != null;
    }

    String status() {
        return ending != null ? ending : "running";
    }

    void stop() {
        process.stop();
    }

    /** Stops it, and lets go of the pane. */
    void abandon() {
        if (!isAbandoned) {
            problems.close();
        }
        isAbandoned = true;
        process.stop();
    }

    void awaitStopped() {
        process.awaitStopped();
    }

    /** Waits a moment and takes the output so far. Says whether it did, which is only just after the start. */
    private boolean awaitNews() {
        if (hasEnded() || isAbandoned || System.nanoTime() - started > PATIENCE_NANOS) {
            return false;
        }
        editor.jobs.await("Waiting for output", progress -> {
            LockSupport.parkNanos(POLL_NANOS);
            return true;
        });
        takeNews();
        return true;
    }

    private void takeNews() {
        if (isAbandoned || ending != null) {
            return;
        }
        if (!editor.executor.admits(output.buffer, Origin.APPEND)) {
            // The output stays with the command, which waits if there is too much of it.
            editor.timers.after(RETRY_MILLIS, this::takeNews);
            return;
        }
        RunningCommand.News news = process.take();
        if (output.append(news.output())) {
            problems.startAgain();
        }
        Integer status = news.status();
        if (status != null) {
            ending = process.isStopped() ? "stopped" : status == 0 ? "done" : "exit " + status;
            problems.markEnded();
            Keymap keys = editor.preferences.keymap();
            editor.messages.info(
                    (process.isStopped() ? "Stopped" : status == 0 ? "Done" : "Failed with status " + status)
                            + "; " + keys.keyOrName("next-result") + " goes to the next problem, "
                            + keys.keyOrName("run-again") + " runs it again");
        }
    }
}

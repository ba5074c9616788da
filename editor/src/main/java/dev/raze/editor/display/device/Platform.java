package dev.raze.editor.display.device;

import dev.raze.editor.storage.process.ChildProcess;
import org.jline.utils.Signals;

/** What differs between operating systems, beyond the {@link Device}. */
public final class Platform {
    public static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    public static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

    private Platform() {}

    /** Stops this job as Ctrl-Z would, and returns once it runs again; at once where no shell could resume it. */
    public static void stopJob() {
        if (WINDOWS) {
            return;
        }
        // The child is in the job that it stops, so it ends only after the shell has resumed us.
        withJobControl(() -> ChildProcess.succeeds(ChildProcess.shell("kill -s TSTP 0")), () -> {});
    }

    /** Runs an action while the signals that stop and continue a job have their usual effect, and reports the second. */
    public static void withJobControl(Runnable action, Runnable onResume) {
        Object onStop = Signals.registerDefault("TSTP");
        Object onContinue = Signals.register("CONT", onResume);
        // Ctrl-\ is meant for the other program. HotSpot keeps this signal, and only lists its threads.
        Object onQuit = Signals.register("QUIT", () -> {});
        try {
            action.run();
        } finally {
            Signals.unregister("QUIT", onQuit);
            Signals.unregister("TSTP", onStop);
            Signals.unregister("CONT", onContinue);
        }
    }
}

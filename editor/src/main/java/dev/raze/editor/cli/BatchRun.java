package dev.raze.editor.cli;

import dev.raze.editor.file.Encoding;
import java.io.InputStream;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One run of a script over the files of a command line. */
final class BatchRun {
    private static final int MOST_JOBS = 256;

    /** A save mostly waits for the disk, and one flush of the disk's journal serves all the saves that wait for it. */
    private static final int SAVING_JOBS = 8;

    private static final int QUIET_MILLIS = 400;
    private static final int TICK_MILLIS = 100;

    private final Options options;
    private final BatchCanceller halt = new BatchCanceller();
    private final BatchReport report;
    private final OrderedWorkers crew;

    /** Whether a person is watching standard error, and has no results there to read instead. */
    private final boolean watched;

    BatchRun(Options options, @Nullable Encoding forced, InputStream in, StandardStream out, StandardStream err) {
        this.options = options;
        OutputMode mode = options.mode();
        FileProcessor job = new FileProcessor(BatchScript.of(options, in), mode, forced, out.isTerminal(), halt);
        report = new BatchReport(
                mode,
                out,
                err,
                !isDumbTerminal()
                        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
        crew = new OrderedWorkers(new BatchInputs(options.files, options.globs, in), job, report, jobs());
        watched = !options.readsStandardInput() && err.isTerminal() && !(mode == OutputMode.PRINT && job.forReading());
    }

    /** Gives the exit status. */
    int run() {
        Thread onSignal = new Thread("halt") {
            @Override
            public void run() {
                halt.awaitSaves();
            }
        };
        Runtime.getRuntime().addShutdownHook(onSignal);
        Timer progress = watched && !isDumbTerminal() ? startProgress() : null;
        crew.finish();
        boolean signalled = !forget(onSignal);
        if (progress != null) {
            progress.cancel();
        }
        if (watched) {
            report.summarize();
        }
        return signalled ? Main.TROUBLE : report.exitStatus();
    }

    /** False if the hook is already running. */
    private static boolean forget(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            return false;
        }
    }

    private Timer startProgress() {
        Timer timer = new Timer("progress", true);
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                report.showProgress();
            }
        };
        timer.schedule(tick, QUIET_MILLIS, TICK_MILLIS);
        return timer;
    }

    private int jobs() {
        if (options.jobs != null) {
            return Math.min(options.jobs, MOST_JOBS);
        }
        int cores = Runtime.getRuntime().availableProcessors();
        return options.inPlace ? Math.max(cores, SAVING_JOBS) : cores;
    }

    private static boolean isDumbTerminal() {
        return "dumb".equals(System.getenv("TERM"));
    }
}

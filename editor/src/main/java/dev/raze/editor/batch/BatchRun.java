package dev.raze.editor.batch;

import dev.raze.editor.command.Registry;
import java.io.InputStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;

/** One run of a script over the files of a command line. */
public final class BatchRun {
    private static final int MOST_JOBS = 256;

    /** A save mostly waits for the disk, and one flush of the disk's journal serves all the saves that wait for it. */
    private static final int SAVING_JOBS = 8;

    private static final int QUIET_MILLIS = 400;
    private static final int TICK_MILLIS = 100;

    private final BatchOptions options;
    private final BatchCanceller canceller = new BatchCanceller();
    private final BatchReport report;
    private final OrderedWorkers workers;

    /** Whether a person is watching standard error, and has no results there to read instead. */
    private final boolean watched;

    /** @param editorCommands asked for only to word the failure of a script that does not parse */
    public BatchRun(
            BatchOptions options,
            Supplier<Registry> editorCommands,
            InputStream in,
            StandardStream out,
            StandardStream err) {
        this.options = options;
        OutputMode mode = options.mode();
        FileProcessor processor = new FileProcessor(
                BatchScript.of(options, editorCommands, in),
                mode,
                options.encoding(),
                options.decompresses(),
                out.isTerminal(),
                canceller);
        report = new BatchReport(
                mode,
                out,
                err,
                !isDumbTerminal()
                        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
        workers = new OrderedWorkers(new BatchInputs(options.files(), options.globs(), in), processor, report, jobs());
        watched = !options.readsStandardInput()
                && err.isTerminal()
                && !(mode == OutputMode.PRINT && processor.forReading());
    }

    /** Gives the exit status. */
    public int run() {
        Thread onSignal = new Thread("canceller") {
            @Override
            public void run() {
                canceller.awaitSaves();
            }
        };
        Runtime.getRuntime().addShutdownHook(onSignal);
        Timer progress = watched && !isDumbTerminal() ? startProgress() : null;
        workers.finish();
        boolean signalled = !removeHook(onSignal);
        if (progress != null) {
            progress.cancel();
        }
        if (watched) {
            report.summarize();
        }
        return signalled ? ExitStatus.TROUBLE : report.exitStatus();
    }

    /** False if the hook is already running. */
    private static boolean removeHook(Thread hook) {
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
        if (options.jobs() != null) {
            return Math.min(options.jobs(), MOST_JOBS);
        }
        int cores = Runtime.getRuntime().availableProcessors();
        return options.mode() == OutputMode.IN_PLACE ? Math.max(cores, SAVING_JOBS) : cores;
    }

    private static boolean isDumbTerminal() {
        return "dumb".equals(System.getenv("TERM"));
    }
}

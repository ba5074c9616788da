package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a script over the files of a command line. */
public final class BatchRun {
    static final String EARLIER_PATCH = "nothing was saved, so it still holds an earlier patch";
    static final String OTHER_FOLDER = "neither patch nor git reaches above its folder, so apply the patch in ";
    static final int MOST_JOBS = 256;

    /** A save mostly waits for the disk, and one flush of the disk's journal serves all the saves that wait for it. */
    private static final int SAVING_JOBS = 8;

    private static final int QUIET_MILLIS = 400;
    private static final int TICK_MILLIS = 100;

    private final BatchOptions options;
    private final BatchCanceller canceller = new BatchCanceller();
    private final Renames renames = new Renames();
    private final BatchReport report;
    private final OrderedWorkers workers;
    private final Path base;
    private final @Nullable UndoPatch undoPatch;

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
        BatchScript script = BatchScript.of(options, editorCommands, in);
        boolean namesFiles = mode == OutputMode.DIFF
                || options.undoPatch() != null
                || script.summary().needsFileName();
        base = namesFiles ? base(options.allNames()) : Path.of("");
        undoPatch = options.undoPatch() == null ? null : UndoPatch.open(Path.of(options.undoPatch()), base);
        FileProcessor processor =
                new FileProcessor(script, options, out.isTerminal(), base, undoPatch, renames, canceller);
        report = new BatchReport(
                options,
                out,
                err,
                !isDumbTerminal()
                        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
        for (String hint : script.summary().hints()) {
            report.note(hint);
        }
        workers =
                new OrderedWorkers(new BatchInputs(options, ownFiles(options, script), in), processor, report, jobs());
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
        renames.finish(report, canceller);
        boolean signalled = !removeHook(onSignal);
        if (progress != null) {
            progress.cancel();
        }
        finishPatches();
        if (watched || options.summarizes()) {
            report.summarize();
        }
        return signalled ? ExitStatus.TROUBLE : report.exitStatus();
    }

    private void finishPatches() {
        if (undoPatch != null) {
            undoPatch.close();
            if (undoPatch.holdsEarlierPatch()) {
                report.note(options.undoPatch() + ": " + EARLIER_PATCH);
            }
        }
        // An absolute name in a diff shows by itself where it starts.
        boolean needsFolder = undoPatch != null || (options.mode() == OutputMode.DIFF && base.getParent() != null);
        if (needsFolder && report.changedAny() && !base.equals(base(List.of()))) {
            report.note(OTHER_FOLDER + base);
        }
    }

    static List<Path> ownFiles(BatchOptions options, BatchScript script) {
        List<Path> files = new ArrayList<>(script.macros().loadedFiles());
        for (String name : Arrays.asList(options.scriptFile(), options.undoPatch())) {
            if (name != null) {
                files.add(Path.of(name));
            }
        }
        return files;
    }

    static Path base(List<String> arguments) {
        try {
            return DiffName.baseFor(arguments, Path.of(""));
        } catch (IOException e) {
            throw new Failure("cannot find the current folder: " + IoErrors.of(e));
        }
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

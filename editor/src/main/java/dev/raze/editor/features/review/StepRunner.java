package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.batch.ErrorText;
import dev.raze.editor.scripts.batch.UndoPatch;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.edits.EditLog;
import dev.raze.editor.storage.edits.EditStep;
import dev.raze.editor.storage.edits.FileOperation;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.storage.edits.StoredEdit;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the steps of an edit, or takes them back in reverse, and keeps its log ahead of the files. Keys wait meanwhile, so
 * no buffer changes. Esc spares the steps that have not begun.
 */
final class StepRunner {
    /** A save mostly waits for the disk, and one flush of the disk's journal serves all the saves that wait for it. */
    private static final int THREADS = 8;

    /**
     * @param changed how many files and folders
     * @param unsaved how many of those have changed only in their buffers
     */
    record Outcome(int changed, int unsaved, List<FileProblem> problems, List<FileEvent> events, boolean wasStopped) {
        static final Outcome NOTHING = new Outcome(0, 0, List.of(), List.of(), false);
    }

    /** With neither, there was nothing to do. */
    private record Attempt(
            int index,
            StepApplier.@Nullable Applied applied,
            @Nullable String failure) {}

    private final Editor editor;
    private final List<EditStep> steps;
    private final @Nullable EditLog log;
    private final boolean isUndo;
    private final BitSet inEffect = new BitSet();
    private final Set<Path> changed = new HashSet<>();
    private final Set<Path> unsaved = new HashSet<>();
    private final List<FileProblem> problems = new ArrayList<>();
    private final List<FileEvent> events = new ArrayList<>();
    private final List<FileOperation> sparedOperations = new ArrayList<>();
    private final Set<Path> sparedFiles = new HashSet<>();
    private volatile boolean isStopped;

    /** @param log null if the user does without a way back */
    StepRunner(Editor editor, List<EditStep> steps, @Nullable EditLog log, boolean isUndo) {
        this.editor = editor;
        this.steps = steps;
        this.log = log;
        this.isUndo = isUndo;
        if (log != null) {
            inEffect.or(log.edit().inEffect());
        }
    }

    /** Waits for the loads and saves that are under way. */
    static OpenBuffers awaitOpenBuffers(Editor editor) {
        editor.jobs.finishWriting();
        editor.workspace.buffers().forEach(editor::awaitLoaded);
        return new OpenBuffers(editor.workspace.buffers());
    }

    Outcome run(@Nullable UndoPatch undoPatch) {
        awaitOpenBuffers(editor);
        for (List<Integer> run : runsOfOneKind()) {
            if (steps.get(run.get(0)) instanceof FilePatch) {
                run(run, FilePatch.class, new PatchApplier(editor, isUndo, undoPatch));
            } else {
                run(run, FileOperation.class, new OperationApplier(editor, isUndo, log, undoPatch));
            }
        }
        return new Outcome(changed.size(), unsaved.size(), problems, events, isStopped);
    }

    BitSet inEffect() {
        return inEffect;
    }

    /** The steps that are left to do, in their order. Patches that follow each other are of different files. */
    private List<List<Integer>> runsOfOneKind() {
        List<List<Integer>> runs = new ArrayList<>();
        Class<?> kind = null;
        for (int index = 0; index < steps.size(); index++) {
            if (inEffect.get(index) == isUndo) {
                if (steps.get(index).getClass() != kind) {
                    kind = steps.get(index).getClass();
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(index);
            }
        }
        if (isUndo) {
            Collections.reverse(runs);
            runs.stream()
                    .filter(run -> steps.get(run.get(0)) instanceof FileOperation)
                    .forEach(Collections::reverse);
        }
        return runs;
    }

    private <S extends EditStep> void run(List<Integer> run, Class<S> kind, StepApplier<S> applier) {
        List<Attempt> attempts = new ArrayList<>();
        Consumer<Attempt> take = attempt -> {
            attempts.add(attempt);
            settle(attempt.index, attempt.failure);
        };
        Job<Boolean> job = editor.jobs.start(
                Job.Kind.WRITING,
                "Changing " + Counts.of(run.size(), "file"),
                progress -> {
                    AtomicInteger begun = new AtomicInteger();
                    Function<Integer, Attempt> work = index -> {
                        int before = begun.getAndIncrement();
                        return attempt(
                                kind.cast(steps.get(index)),
                                index,
                                applier,
                                (done, total) -> progress.report(before, run.size()));
                    };
                    if (kind == FilePatch.class) {
                        begin(run);
                        ParallelTasks.run(run.iterator(), THREADS, work, take);
                    } else {
                        // Whether an operation was made can be told from the disk only if it is the one in doubt.
                        for (int index : run) {
                            begin(List.of(index));
                            take.accept(work.apply(index));
                        }
                    }
                    return true;
                },
                ended -> attempts.forEach(this::conclude));
        editor.jobs.finish(job);
        job.result();
    }

    /** Logs that steps may be in effect from now on. An undo goes on without the log, since it may be what frees the disk. */
    private void begin(List<Integer> indexes) {
        if (log == null || isStopped) {
            return;
        }
        indexes.forEach(inEffect::set);
        try {
            log.record(StoredEdit.Stage.CUT_SHORT, inEffect);
        } catch (IOException e) {
            if (!isUndo) {
                indexes.forEach(inEffect::clear);
                throw new Failure("stopped, since the way back cannot be stored: " + IoErrors.of(e));
            }
        }
    }

    private <S extends EditStep> Attempt attempt(S step, int index, StepApplier<S> applier, Progress progress) {
        try {
            progress.report(0, 0);
            if (isStopped) {
                throw new Progress.Stopped();
            }
            if (sparedOperations.stream().anyMatch(step::overlaps)
                    || (step instanceof FileOperation && sparedFiles.contains(step.path()))) {
                throw new Failure("it depends on a change that was spared");
            }
            return new Attempt(index, applier.apply(step, index, progress), null);
        } catch (Progress.Stopped stopped) {
            isStopped = true;
            return new Attempt(index, null, "stopped");
        } catch (IOException | RuntimeException | Error e) {
            return new Attempt(index, null, ErrorText.describe(e));
        }
    }

    private void settle(int index, @Nullable String failure) {
        inEffect.set(index, (failure == null) != isUndo);
        if (failure == null) {
            return;
        }
        EditStep step = steps.get(index);
        problems.add(new FileProblem(step.path(), editor.environment.nameOf(step.path()), failure));
        if (step instanceof FileOperation operation) {
            sparedOperations.add(operation);
            // A deletion that has its copy may have gone half way.
            inEffect.set(index, isUndo || (log != null && log.deletedBy(index).exist()));
        } else {
            sparedFiles.add(step.path());
        }
    }

    private void conclude(Attempt attempt) {
        StepApplier.Applied applied = attempt.applied;
        if (applied == null) {
            return;
        }
        if (applied.event() != null) {
            events.add(applied.event());
        }
        try {
            applied.inBuffers().run();
        } catch (Failure refused) {
            // A file that was written has changed all the same, and the disk watcher tells its buffer.
            if (applied.event() == null) {
                settle(attempt.index, ErrorText.describe(refused));
                return;
            }
        }
        Path path = steps.get(attempt.index).path();
        changed.add(path);
        if (applied.event() == null) {
            unsaved.add(path);
        }
    }
}

package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.batch.ErrorText;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.storage.edits.EditStep;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A review from the start of its work until the user applies or discards it. Its list may be put aside meanwhile. */
final class PendingReview implements ReviewList.Owner {
    private final Editor editor;
    private final BufferOpener opener;
    private final Review review;
    private final PatchFinder finder;
    private final ReviewList list;
    private final Job<Integer> job;
    private final BiConsumer<List<EditStep>, Consumer<StepRunner.Outcome>> applier;
    private final Consumer<ReviewEnd> onEnd;
    private Stage stage = Stage.WORKING;

    private enum Stage {
        WORKING,
        /** The user ended the work early, and may still apply what it found. */
        STOPPED,
        COMPLETE,
        ENDED
    }

    PendingReview(
            Editor editor,
            BufferOpener opener,
            ReviewRequest request,
            BiConsumer<List<EditStep>, Consumer<StepRunner.Outcome>> applier,
            Consumer<ReviewEnd> onEnd) {
        this.editor = editor;
        this.opener = opener;
        this.applier = applier;
        this.onEnd = onEnd;
        review = new Review(request.remark() + request.title());
        list = new ReviewList(editor, review, this);
        PatchFinder started = new PatchFinder(editor.environment, StepRunner.awaitOpenBuffers(editor));
        finder = started;
        job = editor.jobs.start(
                Job.Kind.READING,
                "Working out the changes",
                progress -> started.run(request, progress),
                this::workEnded);
    }

    /** Quick work is shown complete, and not at all if it found nothing. */
    void show() {
        editor.jobs.finishIfQuick(job);
        if (stage != Stage.ENDED) {
            editor.overlays.cancelAll();
            editor.overlays.open(list);
        }
    }

    boolean isShown() {
        return list.isOpen();
    }

    @Override
    public void collect() {
        for (Finding finding = finder.poll(); finding != null; finding = finder.poll()) {
            review.add(finding);
        }
    }

    @Override
    public String progress() {
        return switch (stage) {
            case WORKING -> " (" + Counts.number(finder.files()) + " read…)";
            case STOPPED -> " (stopped early)";
            case COMPLETE, ENDED -> "";
        };
    }

    @Override
    public void apply() {
        if (stage == Stage.WORKING) {
            editor.jobs.finish(job);
            if (stage != Stage.COMPLETE) {
                return;
            }
        }
        List<EditStep> accepted = review.accepted();
        applier.accept(accepted, outcome -> {
            List<FileProblem> spared = new ArrayList<>(outcome.problems());
            if (stage == Stage.STOPPED) {
                spared.add(new FileProblem(editor.environment.folder(), "the rest", "the review was stopped early"));
            }
            end(ReviewEnd.Kind.APPLIED, accepted, outcome, spared);
        });
    }

    @Override
    public void discard() {
        end(ReviewEnd.Kind.DISCARDED, List.of(), StepRunner.Outcome.NOTHING, List.of());
    }

    @Override
    public void visit(Path path, Position position) {
        opener.open(path);
        editor.overlays.cancelAll();
        editor.executor.goTo(position);
        editor.messages.info(editor.preferences.keymap().keyOrName("review") + " goes back to the review");
    }

    private void workEnded(Job<Integer> ended) {
        if (stage == Stage.ENDED) {
            return;
        }
        collect();
        try {
            ended.result();
        } catch (Progress.Stopped stopped) {
            stage = Stage.STOPPED;
            return;
        } catch (RuntimeException | Error e) {
            Path folder = editor.environment.folder();
            review.problems().add(0, new FileProblem(folder, "the review", ErrorText.describe(e)));
            discard();
            throw e;
        }
        stage = Stage.COMPLETE;
        if (review.isEmpty()) {
            end(ReviewEnd.Kind.NOTHING_TO_CHANGE, List.of(), StepRunner.Outcome.NOTHING, List.of());
        }
    }

    private void end(
            ReviewEnd.Kind kind, List<EditStep> accepted, StepRunner.Outcome outcome, List<FileProblem> spared) {
        stage = Stage.ENDED;
        job.stop();
        if (isShown()) {
            editor.overlays.cancelAll();
        }
        onEnd.accept(new ReviewEnd(
                kind, finder.files(), outcome.changed(), outcome.unsaved(), accepted, review.problems(), spared));
    }
}

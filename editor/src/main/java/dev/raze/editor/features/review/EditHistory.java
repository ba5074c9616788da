package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.batch.UndoPatch;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.edits.EditLog;
import dev.raze.editor.storage.edits.EditStep;
import dev.raze.editor.storage.edits.EditStore;
import dev.raze.editor.storage.edits.StoredEdit;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import dev.raze.editor.workbench.ui.Question;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes project edits behind their stored way back, and takes them back. */
final class EditHistory {
    private final Editor editor;
    private final Consumer<List<FileEvent>> listener;

    /** The edits that are to go when the editor ends, since the user keeps no history. */
    private final List<String> shortLived = new ArrayList<>();

    private boolean storedLastEdit;

    private interface StoreCall<T> {
        T on(EditStore store, Progress progress) throws IOException;
    }

    EditHistory(Editor editor, Consumer<List<FileEvent>> listener) {
        this.editor = editor;
        this.listener = listener;
    }

    /** Stores the steps, and then makes them. If they cannot be stored, it asks, and {@code then} may never run. */
    void apply(String title, List<EditStep> steps, @Nullable UndoPatch undoPatch, Consumer<StepRunner.Outcome> then) {
        if (steps.isEmpty()) {
            then.accept(StepRunner.Outcome.NOTHING);
            return;
        }
        long time = editor.now();
        EditLog log;
        try {
            log = await(
                    Job.Kind.WRITING,
                    "Storing the way back",
                    (store, progress) -> store.add(title, time, steps, progress));
        } catch (Failure failure) {
            String question = "The way back cannot be stored in " + editor.environment.state() + ": "
                    + failure.getMessage() + ". Go on with no undo?";
            editor.overlays.open(Question.confirm(editor, question, () -> then.accept(applyForGood(steps, undoPatch))));
            return;
        }
        storedLastEdit = true;
        if (!editor.preferences.settings().history()) {
            shortLived.add(log.edit().id());
        }
        then.accept(run(steps, log, false, undoPatch));
    }

    boolean storedLastEdit() {
        return storedLastEdit;
    }

    StepRunner.Outcome applyForGood(List<EditStep> steps, @Nullable UndoPatch undoPatch) {
        storedLastEdit = false;
        StepRunner.Outcome outcome = new StepRunner(editor, steps, null, false).run(undoPatch);
        listener.accept(outcome.events());
        return outcome;
    }

    /** Takes back what is in effect of an edit, or if nothing is, makes it again. */
    StepRunner.Outcome toggle(StoredEdit edit) {
        List<EditStep> steps = steps(edit);
        EditLog log = await(Job.Kind.WRITING, "Opening the edit", (store, progress) -> store.reopen(edit.id()));
        return run(steps, log, edit.canBeUndone(), null);
    }

    void forget(String id) {
        await(Job.Kind.WRITING, "Forgetting the edit", (store, progress) -> {
            store.remove(id);
            return true;
        });
    }

    void forgetShortLived() {
        shortLived.forEach(this::forget);
    }

    /** Newest first. */
    List<String> ids() {
        return await(Job.Kind.READING, "Reading past edits", (store, progress) -> store.ids());
    }

    StoredEdit read(String id) {
        return awaitEdit((store, progress) -> store.read(id));
    }

    List<EditStep> steps(StoredEdit edit) {
        return awaitEdit((store, progress) -> store.steps(edit, progress));
    }

    /** Gives the edit that was last worked on, some time later, if it was cut short and nobody is at work on it. */
    void findCutShort(Consumer<StoredEdit> then) {
        editor.jobs.<@Nullable StoredEdit>start(
                Job.Kind.QUIET, "Reading past edits", progress -> cutShort(store()), job -> {
                    StoredEdit edit = job.result();
                    if (edit != null) {
                        then.accept(edit);
                    }
                });
    }

    private static @Nullable StoredEdit cutShort(EditStore store) {
        try {
            List<String> ids = store.idsByUse();
            StoredEdit last = ids.isEmpty() ? null : store.read(ids.get(0));
            return last != null
                            && last.stage() == StoredEdit.Stage.CUT_SHORT
                            && last.canBeUndone()
                            && !store.isInUse(last.id())
                    ? last
                    : null;
        } catch (IOException unreadable) {
            // An undo will say why.
            return null;
        }
    }

    private StepRunner.Outcome run(List<EditStep> steps, EditLog log, boolean isUndo, @Nullable UndoPatch undoPatch) {
        StepRunner runner = new StepRunner(editor, steps, log, isUndo);
        StepRunner.Outcome outcome = null;
        try {
            outcome = runner.run(undoPatch);
            return outcome;
        } finally {
            boolean isCutShort = outcome == null || (outcome.wasStopped() && editor.events.isClosing());
            end(
                    log,
                    isCutShort
                            ? StoredEdit.Stage.CUT_SHORT
                            : isUndo ? StoredEdit.Stage.UNDONE : StoredEdit.Stage.APPLIED,
                    runner.inEffect());
            listener.accept(outcome == null ? List.of() : outcome.events());
        }
    }

    private void end(EditLog log, StoredEdit.Stage stage, BitSet inEffect) {
        boolean wasInVain = stage == StoredEdit.Stage.APPLIED
                && inEffect.isEmpty()
                && log.edit().stage() == StoredEdit.Stage.CUT_SHORT;
        editor.jobs.awaitWriting("Storing the way back", () -> {
            try (log) {
                log.record(stage, inEffect);
                if (wasInVain) {
                    store().remove(log.edit().id());
                }
                store().trim();
            } catch (IOException e) {
                // The edit then counts as cut short, and an undo finds out from the files what is left to do.
            }
        });
    }

    private <T> T awaitEdit(StoreCall<T> call) {
        try {
            return await(Job.Kind.READING, "Reading the edit", call);
        } catch (Failure failure) {
            throw new Failure("a stored project edit cannot be read: " + failure.getMessage());
        }
    }

    private <T> T await(Job.Kind kind, String label, StoreCall<T> call) {
        Job<T> job = editor.jobs.start(
                kind,
                label,
                progress -> {
                    try {
                        return call.on(store(), progress);
                    } catch (IOException e) {
                        throw IoErrors.failure(e);
                    }
                },
                ended -> {});
        editor.jobs.finish(job);
        return job.result();
    }

    private EditStore store() {
        return new EditStore(editor.environment.state(), editor.environment.folder());
    }
}

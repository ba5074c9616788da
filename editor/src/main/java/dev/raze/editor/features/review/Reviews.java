package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.scripts.batch.ScriptEdits;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.edits.EditStep;
import dev.raze.editor.storage.edits.StoredEdit;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way in which any feature changes several files: through the review list, and with one undo for them all. */
public final class Reviews {
    /** More files than this are named on a page, and not in a message. */
    private static final int MOST_IN_MESSAGE = 2;

    private final Editor editor;
    private final BufferOpener opener;
    private final EditHistory history;
    private final List<Consumer<List<FileEvent>>> listeners = new ArrayList<>();
    private final List<BiFunction<Path, Path, List<FileEdit>>> renameHooks = new ArrayList<>();
    private @Nullable PendingReview pending;

    public Reviews(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
        history = new EditHistory(editor, this::announce);
    }

    /** The listener hears, in order, of all that an edit or its undo has done on disk. The buffers have followed by then. */
    public void listen(Consumer<List<FileEvent>> listener) {
        listeners.add(listener);
    }

    /** For a feature that has changed files by itself. */
    public void announce(List<FileEvent> events) {
        if (!events.isEmpty()) {
            listeners.forEach(listener -> editor.guarded(() -> listener.accept(events)));
        }
    }

    /**
     * The hook gets the old and the new path before each {@link #rename}, and may wait for a job. It gives the edits that
     * belong to the rename, which name files as they are before it.
     */
    public void onRename(BiFunction<Path, Path, List<FileEdit>> hook) {
        renameHooks.add(hook);
    }

    /**
     * Opens the review list, in place of any review that is waiting.
     *
     * @param edits one for each file
     * @param then told once, when the review ends, whether something was applied and no file failed or was spared
     */
    public void open(String title, Iterable<FileEdit> edits, Consumer<Boolean> then) {
        openAndTellAccepted(title, edits, (isApplied, accepted) -> then.accept(isApplied));
    }

    /** Like {@link #open(String, Iterable, Consumer)}, and also tells what the user accepted, which may be a part of a file's edit. */
    public void openAndTellAccepted(String title, Iterable<FileEdit> edits, BiConsumer<Boolean, List<EditStep>> then) {
        open(new ReviewRequest(edits, new ProjectEdit(title)), end -> then.accept(report(end), end.accepted()));
    }

    /** Opens the review of what a script does to each file under the working folder, except those in {@code done}. */
    public void runInProject(Block script, List<Path> done) {
        Path folder = editor.environment.folder();
        Macros macros = editor.macros();
        Map<String, String> values = editor.executor.stateOf(editor.buffer()).values();
        ScriptEdits edits = editor.awaitIo("Reading macros", () -> ScriptEdits.under(folder, script, macros, values));
        OpenBuffers open = new OpenBuffers(editor.workspace.buffers());
        Iterable<FileEdit> all = () -> {
            List<FileIdentity> leftOut = done.stream().map(FileIdentity::of).toList();
            return Stream.concat(
                            edits.stream(), open.absentUnder(folder).stream().map(edits::ofBuffer))
                    .filter(edit -> leftOut.isEmpty() || !leftOut.contains(FileIdentity.of(edit.path())))
                    .iterator();
        };
        String names = done.stream().map(editor.environment::nameOf).collect(Collectors.joining(", "));
        String remark = done.isEmpty() ? "" : "(already made in " + names + ") ";
        open(new ReviewRequest(all, new ProjectEdit(edits.title()), remark), this::report);
    }

    /** Like {@link #open(String, Iterable, Consumer)}, for an edit that may also create, rename and delete. */
    public void open(ProjectEdit edit, Consumer<Boolean> then) {
        open(new ReviewRequest(edit.editsOfExistingFiles(), edit), end -> then.accept(report(end)));
    }

    /** Renames at once, or through the review list if a hook has edits to add. Then it tells {@code then}, however it went. */
    public void rename(Path from, Path to, Runnable then) {
        String name = editor.environment.nameOf(to);
        if (editor.awaitIo("Renaming", () -> Files.exists(to, LinkOption.NOFOLLOW_LINKS))) {
            throw new Failure("cannot rename to " + name + ": " + name + " exists");
        }
        ProjectEdit edit = new ProjectEdit("rename " + editor.environment.nameOf(from) + " to " + name);
        renameHooks.forEach(hook -> hook.apply(from, to).forEach(edit::edit));
        edit.rename(from, to);
        if (edit.editsOfExistingFiles().isEmpty()) {
            EditStep step = editor.awaitIo(
                    "Renaming", () -> PatchFinder.withFolders(edit.operations().get(0), Files::exists));
            history.apply(
                    edit.title,
                    List.of(step),
                    null,
                    outcome -> reportOne(outcome, "rename to " + name, "Renamed to " + name, then));
        } else {
            open(edit, applied -> then.run());
        }
    }

    /**
     * Deletes a file or a folder with no review, and then tells {@code then}, however it went.
     *
     * @param forGood whether to keep no copy, as for what is too large for one
     */
    public void delete(Path path, boolean forGood, Runnable then) {
        String name = editor.environment.nameOf(path);
        List<EditStep> steps =
                new ArrayList<>(new ProjectEdit(name).delete(path).operations());
        Consumer<StepRunner.Outcome> report =
                outcome -> reportOne(outcome, "delete " + name, "Deleted " + name + wayBack(), then);
        if (forGood) {
            report.accept(history.applyForGood(steps, null));
        } else {
            history.apply("delete " + name, steps, null, report);
        }
    }

    void open(ReviewRequest request, Consumer<ReviewEnd> then) {
        discard();
        pending = new PendingReview(
                editor,
                opener,
                request,
                (steps, applied) -> history.apply(request.title(), steps, request.undoPatch(), applied),
                end -> {
                    pending = null;
                    then.accept(end);
                });
        pending.show();
    }

    private void discard() {
        if (pending != null) {
            pending.discard();
            editor.messages.clear();
        }
    }

    /** Whether a review waits for an answer, out of sight. */
    boolean isPutAside() {
        return pending != null && !pending.isShown();
    }

    /** @param quit false after a hang-up, which may have cut an edit short */
    void stop(boolean quit) {
        discard();
        if (quit) {
            history.forgetShortLived();
        }
    }

    void resume() {
        if (pending == null) {
            throw new Failure("no review is waiting; "
                    + editor.preferences.keymap().keyOrName("replace-in-project") + " starts one");
        }
        pending.show();
    }

    /** Files that it has to spare are tried again the next time. If none of them can be taken back then, it goes further. */
    void undo() {
        List<FileProblem> stuck = List.of();
        for (String id : history.ids()) {
            StoredEdit edit = history.read(id);
            if (edit.canBeUndone()) {
                StepRunner.Outcome outcome = history.toggle(edit);
                if (edit.stage() != StoredEdit.Stage.UNDONE
                        || outcome.wasStopped()
                        || outcome.changed() > 0
                        || outcome.problems().isEmpty()) {
                    report(edit, outcome);
                    return;
                }
                stuck = stuck.isEmpty() ? outcome.problems() : stuck;
            }
        }
        if (stuck.isEmpty()) {
            throw new Failure("there is no project edit to undo");
        }
        report("Nothing more can be taken back", stuck);
    }

    void listPastEdits() {
        editor.overlays.open(new PastEditList(editor, history, edit -> report(edit, history.toggle(edit))));
    }

    void tellOfCutShortEdit() {
        history.findCutShort(edit -> editor.messages.error(
                "A project edit was cut short; " + undoKey() + " takes it back: " + edit.title()));
    }

    private void report(StoredEdit edit, StepRunner.Outcome outcome) {
        String done;
        if (outcome.changed() > 0) {
            done = (edit.canBeUndone() ? "Took the edit back in " : "Made the edit again in ")
                    + files(outcome.changed(), outcome.unsaved());
        } else if (outcome.problems().isEmpty()) {
            done = "The files are as they were before the edit already";
        } else {
            done = edit.canBeUndone() ? "The edit is not taken back" : "The edit is not made again";
        }
        report(outcome.problems().isEmpty() ? done + ": " + edit.shortTitle() : done, outcome.problems());
    }

    /** Says whether all of it was applied. */
    private boolean report(ReviewEnd end) {
        if (end.kind() == ReviewEnd.Kind.NOTHING_TO_CHANGE) {
            editor.messages.info("Nothing to change in " + Counts.of(end.files(), "file"));
        } else {
            String done = end.changed() == 0
                    ? "Nothing was changed"
                    : "Changed " + files(end.changed(), end.unsaved()) + wayBack();
            boolean hasFailures =
                    end.kind() == ReviewEnd.Kind.APPLIED && !end.failed().isEmpty();
            report(done + (hasFailures ? "; failed on " + Counts.of(end.failed().size(), "file") : ""), end.spared());
        }
        return end.changed() > 0 && end.spared().isEmpty() && end.failed().isEmpty();
    }

    private void reportOne(StepRunner.Outcome outcome, String deed, String done, Runnable then) {
        if (outcome.problems().isEmpty()) {
            editor.messages.info(done);
        } else {
            editor.messages.error(
                    "cannot " + deed + ": " + outcome.problems().get(0).cause());
        }
        then.run();
    }

    private static String files(int changed, int unsaved) {
        return Counts.of(changed, "file") + (unsaved == 0 ? "" : ", " + Counts.number(unsaved) + " not yet saved");
    }

    private String wayBack() {
        return history.storedLastEdit() ? " (" + undoKey() + " takes it back)" : " for good";
    }

    private String undoKey() {
        return editor.preferences.keymap().keyOrName("undo-project-edit");
    }

    private void report(String done, List<FileProblem> spared) {
        List<String> lines = spared.stream().map(FileProblem::describe).toList();
        if (lines.isEmpty()) {
            editor.messages.info(done);
        } else if (lines.size() <= MOST_IN_MESSAGE) {
            editor.messages.error(done + "; spared " + String.join("; spared ", lines));
        } else {
            editor.showPage("spared files", Text.of(String.join("\n", lines) + "\n"), Language.PLAIN);
            editor.messages.error(done + "; spared these " + Counts.of(lines.size(), "file"));
        }
    }
}

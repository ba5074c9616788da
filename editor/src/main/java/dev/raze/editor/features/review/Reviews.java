package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.scripts.batch.UndoPatch;
import dev.raze.editor.workbench.core.Editor;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The way in which any feature changes several files: through the review list, and with one undo for them all. */
public final class Reviews {
    /** More files than this are named on a page, and not in a message. */
    private static final int MOST_IN_MESSAGE = 2;

    private final Editor editor;
    private final BufferOpener opener;
    private @Nullable PendingReview pending;

    /** What takes back the last review that changed anything. */
    private List<AcceptedPatch> undo = List.of();

    public Reviews(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
    }

    /**
     * Opens the review list, in place of any review that is waiting.
     *
     * @param edits one for each file
     * @param then told once, when the review ends, whether something was applied and no file failed or was spared
     */
    public void open(String title, Iterable<FileEdit> edits, Consumer<Boolean> then) {
        open(new ReviewRequest(title, edits, Runtime.getRuntime().availableProcessors(), null), end -> {
            report(end);
            then.accept(
                    end.changed() > 0 && end.spared().isEmpty() && end.failed().isEmpty());
        });
    }

    void open(ReviewRequest request, Consumer<ReviewEnd> then) {
        discard();
        pending = new PendingReview(editor, opener, request, patches -> apply(patches, request.undoPatch()), end -> {
            pending = null;
            then.accept(end);
        });
        pending.show();
    }

    void discard() {
        if (pending != null) {
            pending.discard();
            editor.messages.clear();
        }
    }

    /** Whether a review waits for an answer, out of sight. */
    boolean isPutAside() {
        return pending != null && !pending.isShown();
    }

    void resume() {
        if (pending == null) {
            throw new Failure("no review is waiting; "
                    + editor.preferences.keymap().keyOrName("replace-in-project") + " starts one");
        }
        pending.show();
    }

    /** The files that it has to spare are tried again the next time. */
    void undo() {
        if (undo.isEmpty()) {
            throw new Failure("there is no project edit to undo");
        }
        PatchApplier.Outcome outcome = PatchApplier.apply(editor, undo, null);
        undo = outcome.spared();
        report("Took the edit back in " + Counts.of(outcome.reverses().size(), "file"), outcome.problems());
    }

    private PatchApplier.Outcome apply(List<AcceptedPatch> patches, @Nullable UndoPatch undoPatch) {
        PatchApplier.Outcome outcome = PatchApplier.apply(editor, patches, undoPatch);
        undo = outcome.reverses().isEmpty() ? undo : outcome.reverses();
        return outcome;
    }

    private void report(ReviewEnd end) {
        if (end.kind() == ReviewEnd.Kind.NOTHING_TO_CHANGE) {
            editor.messages.info("Nothing to change in " + Counts.of(end.files(), "file"));
        } else if (end.changed() == 0) {
            report("Nothing was changed", end.spared());
        } else {
            String key = editor.preferences.keymap().keyOrName("undo-project-edit");
            report("Changed " + Counts.of(end.changed(), "file") + " (" + key + " takes it back)", end.spared());
        }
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

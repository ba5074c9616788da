package dev.raze.editor.features.review;

import dev.raze.editor.scripts.batch.ExitStatus;
import dev.raze.editor.scripts.batch.ScriptEdits;
import dev.raze.editor.scripts.batch.StandardStream;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.workbench.core.Editor;
import org.jspecify.annotations.Nullable;

/** {@code raze --review}: the editor opens on the review of a script, and ends with it. */
public final class CommandLineReview {
    private final ScriptEdits edits;
    private @Nullable ReviewEnd end;

    public CommandLineReview(ScriptEdits edits) {
        this.edits = edits;
    }

    public void begin(Editor editor, Reviews reviews) {
        reviews.open(
                new ReviewRequest(edits, new ProjectEdit(edits.title()), "", edits.jobs(), edits.undoPatch()),
                ended -> {
                    end = ended;
                    // Through the command, which asks first if the user has edited a file that they opened from the
                    // list.
                    editor.offer(() -> editor.run(Block.of(editor.registry().call("quit"))));
                });
    }

    /** Says what came of it, once the terminal is the shell's again, and gives the exit status. */
    public int report(StandardStream err) {
        edits.finish(end != null && end.changed() > 0).forEach(err::complain);
        if (end == null) {
            return ExitStatus.TROUBLE;
        }
        end.failed().forEach(problem -> err.complain(problem.describe()));
        end.spared().forEach(problem -> err.complain("spared " + problem.describe()));
        err.complain(Counts.number(end.changed()) + " of " + Counts.of(end.files(), "file") + " changed"
                + (end.unsaved() == 0 ? "" : ", " + Counts.number(end.unsaved()) + " only in a buffer"));
        return end.failed().isEmpty() && end.spared().isEmpty() ? ExitStatus.DONE : ExitStatus.TROUBLE;
    }
}

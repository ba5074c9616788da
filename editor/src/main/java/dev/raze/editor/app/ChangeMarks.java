package dev.raze.editor.app;

import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Document;
import dev.raze.editor.diff.LineChanges;
import org.jspecify.annotations.Nullable;

/** Keeps a buffer's changed lines up to date for the gutter, without ever making a frame wait. */
final class ChangeMarks {
    /** Bytes touched, past which comparing is left to the background. */
    private static final long MUCH = 256 * 1024;

    private static final long COST_OF_A_PART = 256;

    private @Nullable LineChanges known;
    private long backlog;
    private boolean comparing;

    void edited(Delta delta) {
        backlog += delta.insertedBytes() + delta.removedBytes() + COST_OF_A_PART * delta.size();
    }

    /** Null if nothing has changed, or what has is not known yet. */
    @Nullable
    LineChanges of(Document document, JobRunner jobs) {
        if (comparing) {
            return null;
        }
        if (!document.isModified()) {
            known = null;
            backlog = 0;
            return null;
        }
        LineChanges earlier = known == null ? LineChanges.NONE : known;
        comparing = backlog > MUCH;
        backlog = 0;
        if (comparing) {
            jobs.start(Job.Kind.QUIET, "Comparing", progress -> earlier.update(document), job -> {
                known = job.result();
                comparing = false;
            });
            return null;
        }
        known = earlier.update(document);
        return known;
    }
}

package dev.raze.editor.features.timeline;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.workbench.task.JobRunner;
import dev.raze.editor.workbench.task.LatestJob;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a buffer's changed lines up to date for the gutter, without ever making a frame wait. */
public final class ChangeTracker {
    /** Bytes touched, past which comparing is left to the background. */
    private static final long MOST_BYTES_AT_ONCE = 256 * 1024;

    private static final long COST_OF_A_PART = 256;

    private final LatestJob job;
    private @Nullable LineChanges known;
    private long backlog;

    public ChangeTracker(JobRunner jobs) {
        job = jobs.latest("Comparing");
    }

    public void cancel() {
        job.cancel();
    }

    public void edited(Delta delta) {
        backlog += delta.insertedBytes() + delta.removedBytes() + COST_OF_A_PART * delta.size();
    }

    /** Null if nothing has changed, or what has is not known yet. */
    public @Nullable LineChanges current() {
        return job.isPending() ? null : known;
    }

    void update(Document document) {
        if (job.isPending()) {
            return;
        }
        if (!document.isModified()) {
            known = null;
            backlog = 0;
            return;
        }
        LineChanges earlier = known == null ? LineChanges.NONE : known;
        update(() -> earlier.update(document));
    }

    /** Takes what a comparison gives: at once after small edits, and else when a job has made it. */
    public void update(Supplier<LineChanges> comparison) {
        if (job.isPending()) {
            return;
        }
        if (backlog > MOST_BYTES_AT_ONCE) {
            job.start(progress -> comparison.get(), changes -> known = changes);
        } else {
            known = comparison.get();
        }
        backlog = 0;
    }
}

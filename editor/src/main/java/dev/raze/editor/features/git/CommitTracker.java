package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.timeline.ChangeTracker;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.task.Job;
import dev.raze.editor.workbench.task.JobRunner;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows one buffer's differences from the last commit, through edits and new commits. Jobs do all the reading. */
final class CommitTracker {
    private final Buffer buffer;
    private final BackingFile file;
    private final Encoding encoding;
    private final Ending ending;
    private final JobRunner jobs;
    private ChangeTracker lines = new ChangeTracker();
    private @Nullable CommitReading reading;

    /** While a reading is under way: what will follow its changes, and so hears of the edits since it began. */
    private @Nullable ChangeTracker next;

    CommitTracker(Buffer buffer, BackingFile file, JobRunner jobs) {
        this.buffer = buffer;
        this.file = file;
        this.jobs = jobs;
        encoding = file.encoding();
        ending = buffer.conventions().ending();
        poll();
    }

    /** False once the buffer has another file, another encoding or other line endings. */
    boolean holds() {
        return buffer.file() == file
                && file.encoding().equals(encoding)
                && buffer.conventions().ending() == ending;
    }

    @Nullable
    String branch() {
        return reading == null ? null : reading.branch();
    }

    /** Null while they are not known. */
    @Nullable
    LineChanges changes() {
        return lines.current();
    }

    void edited(Delta delta) {
        lines.edited(delta);
        if (next != null) {
            next.edited(delta);
        }
    }

    /** Brings the changes up to the buffer's text. */
    void update() {
        LineChanges first = reading == null ? null : reading.changes();
        if (first != null) {
            LineChanges earlier = Objects.requireNonNullElse(lines.current(), first);
            Text text = buffer.text();
            lines.update(() -> earlier.movedTo(text), jobs);
        }
    }

    /** Looks for another commit or branch. */
    void poll() {
        if (next != null) {
            return;
        }
        ChangeTracker fresh = new ChangeTracker();
        next = fresh;
        CommitReading.Subject subject = CommitReading.Subject.of(buffer, file);
        CommitReading earlier = reading;
        jobs.<@Nullable CommitReading>start(
                Job.Kind.QUIET, "Reading the repository", progress -> readQuietly(subject, earlier, progress), job -> {
                    next = null;
                    reading = job.result();
                    if (reading == null || earlier == null || reading.changes() != earlier.changes()) {
                        lines = fresh;
                    }
                });
    }

    /** Nobody asked, so a repository that cannot be read is as good as none. The commands say what is wrong. */
    private static @Nullable CommitReading readQuietly(
            CommitReading.Subject subject, @Nullable CommitReading earlier, Progress progress) {
        try {
            return CommitReading.of(subject, earlier, progress);
        } catch (Failure unreadable) {
            return null;
        }
    }
}

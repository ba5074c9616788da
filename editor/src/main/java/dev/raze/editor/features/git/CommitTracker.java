package dev.raze.editor.features.git;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.timeline.ChangeTracker;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.ProjectTrust;
import dev.raze.editor.workbench.task.JobRunner;
import dev.raze.editor.workbench.task.LatestJob;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows one buffer's differences from the last commit, through edits and new commits. Jobs do all the reading. */
final class CommitTracker {
    private final Buffer buffer;
    private final BackingFile file;
    private final Encoding encoding;
    private final Ending ending;
    private final JobRunner jobs;
    private final ProjectTrust trust;
    private final LatestJob job;
    private ChangeTracker lines;
    private @Nullable CommitReading reading;

    /** Collects the edits made while a reading is under way, to bring its changes up to date. Otherwise null. */
    private @Nullable ChangeTracker next;

    CommitTracker(Buffer buffer, BackingFile file, JobRunner jobs, ProjectTrust trust) {
        this.trust = trust;
        this.buffer = buffer;
        this.file = file;
        this.jobs = jobs;
        job = jobs.latest("Reading the repository");
        lines = new ChangeTracker(jobs);
        encoding = file.encoding();
        ending = buffer.conventions().ending();
        poll();
    }

    /** False once the buffer has another encoding or other line endings, in which the commit has to be read again. */
    boolean fitsFormat() {
        return file.encoding().equals(encoding) && buffer.conventions().ending() == ending;
    }

    void cancel() {
        job.cancel();
        lines.cancel();
    }

    @Nullable
    String label() {
        return reading == null ? null : reading.label();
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
            lines.update(() -> earlier.movedTo(text));
        }
    }

    /** Looks for another commit or branch. */
    void poll() {
        if (next != null) {
            return;
        }
        ChangeTracker fresh = new ChangeTracker(jobs);
        next = fresh;
        FileSnapshot snapshot = FileSnapshot.of(buffer);
        Predicate<Path> trusts = trust.forJob();
        CommitReading earlier = reading;
        // Nobody asked, so a repository that cannot be read is as good as none. The commands say what is wrong.
        job.<@Nullable CommitReading>start(
                progress -> CommitReading.of(snapshot, earlier, trusts, progress),
                read -> take(read, fresh),
                unreadable -> take(null, fresh));
    }

    private void take(@Nullable CommitReading read, ChangeTracker fresh) {
        if (read == null || reading == null || read.changes() != reading.changes()) {
            lines.cancel();
            lines = fresh;
        }
        reading = read;
        next = null;
    }
}

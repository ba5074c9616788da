package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.diff.Hunk;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.timeline.ChangeTracker;
import dev.raze.editor.storage.git.Blame;
import dev.raze.editor.storage.git.CommitSummary;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One buffer's blame. Edits move it at once, and git is asked again when they pause, or HEAD moves. */
final class BlameTracker {
    static final BufferField<BlameTracker> FIELD = BufferField.<BlameTracker>optional()
            .updatedBy((tracker, change) -> tracker.edited(change.delta()))
            .disposedBy(BlameTracker::cancel);

    private static final long PAUSE_MILLIS = 1000;

    private final Editor editor;
    private final Buffer buffer;
    private final Git git;
    private final LatestJob job;
    private Reading reading;

    /** From the text that git has seen to the buffer's. */
    private ChangeTracker edits;

    private LineChanges latest;

    record Reading(Blame blame, Text text, String parents, int widestAuthor) {
        static Reading of(Git git, FileSnapshot file, Progress progress) {
            String name = file.nameIn(git);
            if (file.text().length() > CommitReading.MOST_BYTES) {
                throw new Failure(name + " has over " + (CommitReading.MOST_BYTES >> 20) + " MB");
            }
            String parents = parentsIn(git);
            Blame blame = Blame.of(git, name, file.text(), file.bytes(progress), progress);
            int widest = blame.commits().stream()
                    .mapToInt(commit -> Clusters.width(commit.author()))
                    .max()
                    .orElse(0);
            return new Reading(blame, file.text(), parents, widest);
        }
    }

    /** The reading is of the buffer's present text. */
    BlameTracker(Editor editor, Buffer buffer, Git git, Reading reading) {
        this.editor = editor;
        this.buffer = buffer;
        this.git = git;
        this.reading = reading;
        job = editor.jobs.latest("Asking git");
        edits = new ChangeTracker(editor.jobs);
        latest = LineChanges.between(reading.text, reading.text);
        update();
    }

    Git git() {
        return git;
    }

    int widestAuthor() {
        return reading.widestAuthor;
    }

    /** False while a large edit is still being compared. */
    boolean isKnown() {
        return edits.current() != null;
    }

    boolean isUpToDate() {
        return !job.isPending();
    }

    /** Null for a line of the buffer that is not committed. */
    @Nullable
    CommitSummary at(long line) {
        List<Hunk> hunks = Objects.requireNonNullElse(edits.current(), latest).hunks();
        int below = BinarySearch.first(hunks.size(), index -> hunks.get(index).newFrom() > line);
        Hunk above = below == 0 ? new Hunk(0, 0, 0, 0) : hunks.get(below - 1);
        return line < above.newTo() ? null : reading.blame.at(line - above.newTo() + above.to());
    }

    void edited(Delta delta) {
        if (!delta.isEmpty()) {
            edits.edited(delta);
            // A frame lays the column out before it prepares, so that would be too late.
            update();
            job.debounce(PAUSE_MILLIS, this::read);
        }
    }

    /** Brings it up to the buffer's text. */
    void update() {
        LineChanges earlier = Objects.requireNonNullElse(edits.current(), latest);
        Text text = buffer.text();
        edits.update(() -> earlier.movedTo(text));
        latest = Objects.requireNonNullElse(edits.current(), earlier);
    }

    void poll() {
        if (!job.isPending()) {
            job.start(
                    progress -> parentsIn(git),
                    parents -> {
                        if (!parents.equals(reading.parents)) {
                            read();
                        }
                    },
                    this::end);
        }
    }

    void cancel() {
        job.cancel();
        edits.cancel();
    }

    /** An edit cancels it, so its result is of the buffer's text. */
    private void read() {
        FileSnapshot file = FileSnapshot.of(buffer);
        job.start(
                progress -> Reading.of(git, file, progress),
                fresh -> {
                    reading = fresh;
                    edits.cancel();
                    edits = new ChangeTracker(editor.jobs);
                    latest = LineChanges.between(fresh.text, fresh.text);
                    update();
                },
                this::end);
    }

    /** It differs when blame would start elsewhere: during a merge, git follows the other branch too. */
    private static String parentsIn(Git git) {
        return git.head() + " " + git.repository().operation();
    }

    private void end(Failure failure) {
        buffer.remove(FIELD);
        editor.messages.error("Blame is off: " + failure.getMessage());
    }
}

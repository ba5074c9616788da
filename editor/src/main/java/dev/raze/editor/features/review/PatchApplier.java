package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.scripts.batch.ErrorText;
import dev.raze.editor.scripts.batch.UndoPatch;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.save.ChangedOnDisk;
import dev.raze.editor.storage.save.Saver;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Applies patches: to a buffer that has unsaved changes, or else to the file and to any buffer of it. */
final class PatchApplier {
    /** A save mostly waits for the disk, and one flush of the disk's journal serves all the saves that wait for it. */
    private static final int THREADS = 8;

    /**
     * @param reverses what takes back each patch that was applied
     * @param spared the patches that were not, with one of the {@code problems} for each
     */
    record Outcome(List<AcceptedPatch> reverses, List<AcceptedPatch> spared, List<FileProblem> problems) {}

    private final Editor editor;
    private final boolean inPlace;
    private final OpenBuffers buffers;
    private final @Nullable UndoPatch undoPatch;
    private final Outcome outcome = new Outcome(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

    private PatchApplier(Editor editor, @Nullable UndoPatch undoPatch) {
        this.editor = editor;
        inPlace = editor.preferences.settings().saveInPlace();
        this.undoPatch = undoPatch;
        buffers = awaitOpenBuffers(editor);
    }

    /** Waits for the loads and saves that are under way. */
    static OpenBuffers awaitOpenBuffers(Editor editor) {
        editor.jobs.finishWriting();
        editor.workspace.buffers().forEach(editor::awaitLoaded);
        return new OpenBuffers(editor.workspace.buffers());
    }

    /** Keys wait meanwhile, so no buffer changes. Esc spares the files that are not saved yet. */
    static Outcome apply(Editor editor, List<AcceptedPatch> patches, @Nullable UndoPatch undoPatch) {
        PatchApplier applier = new PatchApplier(editor, undoPatch);
        List<Runnable> followUps = new ArrayList<>();
        Job<Boolean> job = editor.jobs.start(
                Job.Kind.WRITING,
                "Saving " + Counts.of(patches.size(), "file"),
                progress -> {
                    AtomicInteger begun = new AtomicInteger();
                    Progress byFiles = (done, total) -> progress.report(begun.get(), patches.size());
                    ParallelTasks.run(
                            patches.iterator(),
                            THREADS,
                            patch -> {
                                begun.incrementAndGet();
                                return applier.applyOrSpare(patch, byFiles);
                            },
                            followUps::add);
                    return true;
                },
                ended -> followUps.forEach(editor::guarded));
        editor.jobs.finish(job);
        editor.guarded(job::result);
        return applier.outcome;
    }

    /** Does the work on disk, and gives what is left for the editor's thread. */
    private Runnable applyOrSpare(AcceptedPatch accepted, Progress progress) {
        try {
            progress.report(0, 0);
            return write(accepted, progress);
        } catch (Progress.Stopped stopped) {
            return spare(accepted, "stopped");
        } catch (ChangedOnDisk changed) {
            return spare(accepted, ErrorText.describe(accepted.outdated()));
        } catch (IOException | RuntimeException | Error e) {
            return spare(accepted, ErrorText.describe(e));
        }
    }

    private Runnable write(AcceptedPatch accepted, Progress progress) throws IOException {
        Path path = accepted.patch().path();
        OpenBuffers.Entry open = buffers.find(path);
        if (open != null && open.isReadOnly()) {
            throw new Failure("the buffer is read-only");
        }
        boolean saves = open == null || !open.isModified();
        LoadedFile file = open != null && !saves ? open.content() : read(accepted, progress);
        Change change = accepted.changeOf(file.text());
        Encoding encoding = accepted.encodingAfter(file.encoding());
        AcceptedPatch reverse = accepted.reverse(change.after());
        // A buffer that lags behind its file is left to the disk watcher.
        Change inBuffer = open != null
                        && accepted.expected().matches(open.content().text())
                ? TextDiff.narrow(saves ? accepted.changeOf(open.content().text()) : change, progress)
                : null;
        FileStamp stamp = saves ? save(path, file, change, encoding, progress) : null;
        return () -> {
            try {
                if (open != null && inBuffer != null) {
                    update(open.buffer(), inBuffer, encoding, stamp);
                }
            } catch (Failure refused) {
                // A file that was written has changed all the same, and the disk watcher tells its buffer.
                if (!saves) {
                    spare(accepted, ErrorText.describe(refused)).run();
                    return;
                }
            }
            outcome.reverses.add(reverse);
        };
    }

    private FileStamp save(Path path, LoadedFile over, Change change, Encoding encoding, Progress progress)
            throws IOException {
        AtomicReference<FileStamp> saved = new AtomicReference<>(FileStamp.MISSING);
        Runnable save = () -> saved.set(Saver.save(path, change.after(), encoding, over.stamp(), inPlace, progress));
        if (undoPatch == null) {
            save.run();
        } else {
            undoPatch.record(path, change, over.encoding(), encoding, save);
        }
        return Objects.requireNonNull(saved.get());
    }

    private static LoadedFile read(AcceptedPatch accepted, Progress progress) {
        // Opening a pipe that has taken the file's place would never end.
        if (!Files.isRegularFile(accepted.patch().path())) {
            throw new Failure("it is no longer there");
        }
        return Loader.load(accepted.patch().path(), accepted.encodingBefore(), progress);
    }

    private void update(Buffer buffer, Change change, Encoding encoding, @Nullable FileStamp saved) {
        editor.executor.apply(
                buffer,
                Origin.REVIEW,
                editor.executor.stateOf(buffer).apply(change).document());
        buffer.setEncoding(encoding);
        BackingFile file = buffer.file();
        if (saved != null && file != null) {
            file.markInSync(saved, encoding);
            Document document = buffer.document();
            editor.executor.update(buffer, document.markSaved(document.history().current()));
            editor.workspace.announceSaved(buffer);
        }
    }

    private Runnable spare(AcceptedPatch accepted, String cause) {
        return () -> {
            outcome.spared.add(accepted);
            outcome.problems.add(
                    new FileProblem(accepted.patch().path(), accepted.patch().name(), cause));
        };
    }
}

package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.batch.ErrorText;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.save.Backup;
import dev.raze.editor.storage.save.Saver;
import dev.raze.editor.storage.state.Fingerprint;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Works out what some edits would do, and writes nothing. The editor's thread takes the findings as they come. */
final class PatchFinder {
    private static final int MOST_CHANGES = 1_000_000;

    private final Environment environment;
    private final OpenBuffers buffers;
    private final Queue<Finding> findings = new ConcurrentLinkedQueue<>();
    private final AtomicInteger files = new AtomicInteger();
    private long changes;

    PatchFinder(Environment environment, OpenBuffers buffers) {
        this.environment = environment;
        this.buffers = buffers;
    }

    /** Gives the number of files. */
    int run(Iterable<FileEdit> edits, int threads, Progress progress) {
        Progress stopsOnly = (done, total) -> progress.report(0, 0);
        ParallelTasks.<FileEdit, @Nullable Finding>run(
                edits.iterator(), threads, edit -> examine(edit, stopsOnly), this::found);
        return files.get();
    }

    /** How many files have been read so far. */
    int files() {
        return files.get();
    }

    @Nullable
    Finding poll() {
        return findings.poll();
    }

    private void found(@Nullable Finding finding) {
        changes += finding instanceof FilePatch patch ? patch.size() : 0;
        if (changes > MOST_CHANGES) {
            throw new Failure("a review holds at most " + Counts.of(MOST_CHANGES, "change") + "; raze -i has no limit");
        }
        if (finding != null) {
            findings.add(finding);
        }
    }

    private @Nullable Finding examine(FileEdit edit, Progress progress) {
        progress.report(0, 0);
        String name = environment.nameOf(edit.path());
        try {
            return patchFor(edit, name, progress);
        } catch (Progress.Stopped stopped) {
            throw stopped;
        } catch (RuntimeException | Error e) {
            return new FileProblem(edit.path(), name, ErrorText.describe(e));
        }
    }

    private @Nullable FilePatch patchFor(FileEdit edit, String name, Progress progress) {
        OpenBuffers.Entry open = buffers.find(edit.path());
        LoadedFile file = edit.read(open == null ? null : open.content(), progress);
        if (file == null) {
            return null;
        }
        files.incrementAndGet();
        FileEdit.Result result = edit.apply(file, progress);
        Text after = result.change().after();
        if (after.sameBytes(file.text()) && result.encoding().equals(file.encoding())) {
            return null;
        }
        if (open != null && open.isReadOnly()) {
            throw new Failure("the buffer is read-only");
        }
        if (open == null || !open.isModified()) {
            requireSavable(edit.path());
            result.encoding().check(after, progress);
        }
        ChangeSplitter split = new ChangeSplitter(result.change(), progress);
        return new FilePatch(
                edit.path(),
                name,
                Fingerprint.of(file.text()),
                file.encoding(),
                result.encoding(),
                split.excerpts(),
                split.edits());
    }

    private static void requireSavable(Path path) {
        if (Saver.isReadOnly(path)) {
            throw new Failure("the file is read-only");
        }
        if (Backup.find(path) != null) {
            throw new Failure("a save was interrupted; open the file to restore or discard its backup");
        }
    }
}

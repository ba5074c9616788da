package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.batch.UndoPatch;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.storage.save.ChangedOnDisk;
import dev.raze.editor.storage.save.Saver;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Applies patches: to a buffer that has unsaved changes, or else to the file and to any buffer of it. */
final class PatchApplier implements StepApplier<FilePatch> {
    private final Editor editor;
    private final boolean isUndo;
    private final boolean inPlace;
    private final OpenBuffers buffers;
    private final @Nullable UndoPatch undoPatch;

    PatchApplier(Editor editor, boolean isUndo, @Nullable UndoPatch undoPatch) {
        this.editor = editor;
        this.isUndo = isUndo;
        this.undoPatch = undoPatch;
        inPlace = editor.preferences.settings().saveInPlace();
        buffers = StepRunner.awaitOpenBuffers(editor);
    }

    @Override
    public @Nullable Applied apply(FilePatch patch, int index, Progress progress) throws IOException {
        OpenBuffers.Entry open = buffers.find(patch.path());
        if (open != null && open.isReadOnly()) {
            throw new Failure("the buffer is read-only");
        }
        if (open == null || !open.isModified()) {
            return applyToFile(patch, open, progress);
        }
        Change change = changeOf(patch, open.content().text());
        if (change != null) {
            Change narrow = TextDiff.narrow(change, progress);
            Encoding encoding = encodingAfter(patch, open.content());
            return new Applied(null, () -> update(open.buffer(), narrow, encoding, null));
        }
        if (!isUndo || !patch.base().matches(open.content().text())) {
            throw outdated();
        }
        // The user has undone it in the buffer, and the file may still have it.
        return Files.exists(patch.path()) ? applyToFile(patch, open, progress) : null;
    }

    private @Nullable Applied applyToFile(FilePatch patch, OpenBuffers.@Nullable Entry open, Progress progress)
            throws IOException {
        Path path = patch.path();
        // Opening a pipe that has taken the file's place would never end.
        if (!Files.isRegularFile(path)) {
            throw new Failure("it is no longer there");
        }
        LoadedFile file = Loader.load(path, isUndo ? patch.newEncoding() : patch.encoding(), progress);
        Change change = changeOf(patch, file.text());
        if (change == null) {
            if (isUndo
                    && patch.base()
                            .matches(Loader.load(path, patch.encoding(), progress)
                                    .text())) {
                return null;
            }
            throw outdated();
        }
        Encoding encoding = encodingAfter(patch, file);
        Change inBuffer = open == null ? null : inBuffer(patch, open.content().text(), change, progress);
        FileStamp stamp = save(path, file, change, encoding, progress);
        return new Applied(new FileEvent(FileEvent.Kind.WRITTEN, path, null, false), () -> {
            if (open != null && inBuffer != null) {
                update(open.buffer(), inBuffer, encoding, stamp);
            }
        });
    }

    /** Null for a buffer that lags behind its file, which is left to the disk watcher. */
    private @Nullable Change inBuffer(FilePatch patch, Text text, Change inFile, Progress progress) {
        Change change = changeOf(patch, text);
        if (change != null) {
            return TextDiff.narrow(change, progress);
        }
        return text.sameBytes(inFile.after()) ? Change.on(text).build() : null;
    }

    private @Nullable Change changeOf(FilePatch patch, Text text) {
        return isUndo ? patch.takeBackFrom(text) : patch.applyTo(text);
    }

    private Encoding encodingAfter(FilePatch patch, LoadedFile found) {
        if (!patch.changesEncoding()) {
            return found.encoding();
        }
        return isUndo ? patch.encoding() : patch.newEncoding();
    }

    private Failure outdated() {
        return new Failure(isUndo ? "it has changed since the review" : "it has changed since it was read");
    }

    private FileStamp save(Path path, LoadedFile over, Change change, Encoding encoding, Progress progress)
            throws IOException {
        AtomicReference<FileStamp> saved = new AtomicReference<>(FileStamp.MISSING);
        Runnable save = () -> saved.set(Saver.save(path, change.after(), encoding, over.stamp(), inPlace, progress));
        try {
            if (undoPatch == null) {
                save.run();
            } else {
                undoPatch.record(path, change, over.encoding(), encoding, save);
            }
        } catch (ChangedOnDisk changed) {
            throw outdated();
        }
        return Objects.requireNonNull(saved.get());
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
}

package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import org.jspecify.annotations.Nullable;

/** Reads a buffer's file again, as an edit that can be undone. */
public final class BufferReloader {
    private final Editor editor;

    public BufferReloader(Editor editor) {
        this.editor = editor;
    }

    public void reload(Buffer buffer) {
        reload(buffer, buffer.knownEncoding());
    }

    /** With no encoding, that is detected. */
    public void reload(Buffer buffer, @Nullable Encoding forced) {
        editor.awaitLoaded(buffer);
        editor.jobs.finishWriting();
        BackingFile file = buffer.file();
        if (file == null) {
            throw new Failure(buffer.name() + " has no file to read");
        }
        Text known = buffer.text();
        SizeLimit limit = buffer.settings().inputLimit();
        FileReading reading = editor.jobs.await(
                "Reading " + buffer.name(), progress -> FileReading.of(file.path, forced, known, limit, progress));
        buffer.setEncodingIsChosen(forced != null);
        apply(buffer, Origin.REVERT, reading);
    }

    /** Like {@link #reload(Buffer, Encoding)}, but piped text, which has no file, is read again too. */
    void reopenAs(Buffer buffer, Encoding encoding) {
        if (buffer.file() != null || !PipeFeed.isPiped(buffer)) {
            reload(buffer, encoding);
            return;
        }
        if (PipeFeed.isOpen(buffer)) {
            throw new Failure("text is still coming through the pipe; wait for its end, or start with --encoding");
        }
        Decoded saved = buffer.saved();
        Text known = buffer.text();
        FileReading reading = editor.jobs.await("Reading " + buffer.name(), progress -> {
            LoadedFile again = saved.loadedAs(encoding, progress);
            return new FileReading(again, TextDiff.between(known, again.text(), progress));
        });
        buffer.setEncodingIsChosen(true);
        apply(buffer, Origin.REVERT, reading);
    }

    /** The buffer must admit the origin. */
    void apply(Buffer buffer, Origin origin, FileReading reading) {
        Document after = buffer.document().atTime(editor.now()).reloaded(reading.change());
        buffer.adopt(reading.file());
        editor.executor.apply(buffer, origin, after);
        editor.messages.info("Read " + buffer.name() + " again" + (buffer.file() == null ? "" : " from disk"));
        BufferOpener.reportReading(editor, buffer);
        editor.workspace.announceSaved(buffer);
    }
}

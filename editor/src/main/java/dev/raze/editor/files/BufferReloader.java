package dev.raze.editor.files;

import dev.raze.editor.base.Failure;
import dev.raze.editor.change.Document;
import dev.raze.editor.core.Editor;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.text.SizeLimit;
import dev.raze.editor.text.Text;
import dev.raze.editor.workspace.BackingFile;
import dev.raze.editor.workspace.Buffer;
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
        BackingFile file = buffer.file;
        if (file == null) {
            throw new Failure(buffer.name + " has no file to read");
        }
        Text known = buffer.text();
        SizeLimit limit = buffer.settings().inputLimit();
        apply(
                buffer,
                editor.jobs.await(
                        "Reading " + buffer.name,
                        progress -> FileReading.of(file.path, forced, known, limit, progress)));
        buffer.encodingIsChosen = forced != null;
    }

    void apply(Buffer buffer, FileReading reading) {
        Document before = buffer.document().atTime(editor.now());
        Document after = before.apply(reading.change());
        buffer.adopt(reading.file());
        editor.executor.update(buffer, after.markSaved(after.history().current()));
        editor.messages.info("Read " + buffer.name + " again from disk");
        BufferOpener.reportDamage(editor, buffer);
        editor.workspace.announceSaved(buffer);
    }
}

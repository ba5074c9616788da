package dev.raze.editor.features.files;

import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.FileGrowth;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.raz.Dir;
import org.jspecify.annotations.Nullable;

/** Adds to the end of a buffer what its file or its pipe has gained. That is no edit, and unsaved work stays. */
final class BufferAppender {
    private final Editor editor;

    BufferAppender(Editor editor) {
        this.editor = editor;
    }

    /** While undo shows an earlier reading of the file, new lines wait, and a save asks before it writes over them. */
    boolean canAppend(Buffer buffer) {
        History history = buffer.document().history();
        return history.current().sharesReadingWith(history.saved()) && editor.executor.admits(buffer, Origin.APPEND);
    }

    /**
     * Whether a longer file may be read as an append. A last line that another program has made longer is rather an edit
     * that conflicts with unsaved ones, unless the file is known to be a log.
     */
    static boolean mayHaveGrown(Buffer buffer, BackingFile file) {
        Text saved = buffer.document().history().saved().text();
        boolean isLog = Following.isOn(buffer)
                || file.hasGrown()
                || saved.at(saved.length()).peek(Dir.LEFT) == '\n';
        return file.conflictingStamp() == null && (isLog || !buffer.document().isModified());
    }

    /** If the buffer takes no append now, a later poll finds the file still longer. */
    void append(Buffer buffer, BackingFile file, FileGrowth growth) {
        if (canAppend(buffer)) {
            file.markGrown(growth);
            editor.executor.apply(buffer, Origin.APPEND, buffer.document().appended(growth.added()));
        }
    }

    /**
     * Comes before a save. It takes in the latest lines, so that they are saved too. If appends were taken on the
     * strength of samples, it compares the whole file, and on a difference leaves the save to ask.
     */
    void catchUp(Buffer buffer, BackingFile file) {
        if (!mayHaveGrown(buffer, file)) {
            return;
        }
        LoadedFile known = lastRead(buffer, file);
        String label = "Checking " + buffer.name();
        if (file.isSampled()
                && !editor.jobs.await(label, progress -> FileGrowth.keepsOlderBytes(known, file.path, progress))) {
            file.markRewritten();
            return;
        }
        FileGrowth growth = editor.jobs.<@Nullable FileGrowth>await(
                label, progress -> FileGrowth.since(known, file.path, progress));
        if (growth != null) {
            append(buffer, file, growth);
        }
    }

    /** What a buffer's file held when it was last read or written. */
    static LoadedFile lastRead(Buffer buffer, BackingFile file) {
        Text saved = buffer.document().history().saved().text();
        return new LoadedFile(saved, file.encoding(), buffer.conventions().ending(), file.stamp())
                .inside(file.container());
    }
}

package dev.raze.editor.features.files;

import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.FileGrowth;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.save.SaveOptions;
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
        return showsLastReading(buffer) && editor.executor.admits(buffer, Origin.APPEND);
    }

    /** Whether a program may be writing to the file, even one that cannot be seen. */
    static boolean isLog(Buffer buffer, BackingFile file) {
        return buffer.file() == file && (Following.isOn(buffer) || file.hasGrown());
    }

    /**
     * Whether a longer file may be read as an append. A last line that another program has made longer is rather an edit
     * that conflicts with unsaved ones, unless the file is known to be a log.
     */
    static boolean mayHaveGrown(Buffer buffer, BackingFile file) {
        Text saved = buffer.document().history().saved().text();
        boolean addsLines = isLog(buffer, file) || saved.at(saved.length()).peek(Dir.LEFT) == '\n';
        return file.conflictingStamp() == null
                && (addsLines || !buffer.document().isModified());
    }

    /** If the buffer takes no append now, a later poll finds the file still longer. */
    void append(Buffer buffer, BackingFile file, FileGrowth growth) {
        if (canAppend(buffer)) {
            file.markGrown(growth);
            editor.executor.apply(buffer, Origin.APPEND, buffer.document().appended(growth.added()));
        }
    }

    /** Comes before a save, and says what that may write over. It takes in the latest lines, so that they are saved too. */
    SaveOptions catchUp(Buffer buffer, BackingFile file) {
        LoadedFile known = lastRead(buffer, file);
        FileStamp same = editor.jobs.<@Nullable FileStamp>await(
                "Checking " + buffer.name(), progress -> FileGrowth.restamped(known, file.path, progress));
        if (same != null) {
            file.markInSync(same, file.encoding());
        } else if (mayHaveGrown(buffer, file)) {
            takeLatestLines(buffer, file);
        }
        boolean mayGrow = mayHaveGrown(buffer, file)
                && showsLastReading(buffer)
                && buffer.encoding().equals(file.encoding());
        return mayGrow
                ? SaveOptions.overStartOf(lastRead(buffer, file))
                : SaveOptions.over(file.isGone() ? FileStamp.MISSING : file.stamp());
    }

    /** If appends were taken on the strength of samples, it compares the whole file. A difference makes the save ask. */
    private void takeLatestLines(Buffer buffer, BackingFile file) {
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

    private static boolean showsLastReading(Buffer buffer) {
        History history = buffer.document().history();
        return history.current().sharesReadingWith(history.saved());
    }
}

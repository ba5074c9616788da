package dev.raze.editor.workbench.buffer;

import dev.raze.editor.storage.compression.Container;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileGrowth;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.save.Saver;
import dev.raze.editor.workbench.config.EditorConfig;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file behind a buffer, as it was when it was last read or written. */
public final class BackingFile {
    public final Path path;
    public final EditorConfig editorConfig;
    private boolean isReadOnly;
    private FileStamp stamp = FileStamp.MISSING;
    private Encoding encoding = Encoding.UTF_8;
    /** What is on disk now, if that is known to differ from what was read. */
    private @Nullable FileStamp conflictingStamp;

    /** A state of the file that could not be read, and is not tried again. */
    private @Nullable FileStamp unreadable;

    /** Null unless the file is compressed, or is to be. */
    private @Nullable Container container;

    /** Whether another program has been seen to append to it. */
    private boolean hasGrown;

    /** Whether an append was told from a rewrite by samples alone, since the file was last read or written whole. */
    private boolean isSampled;

    private BackingFile(Path path) {
        this.path = path;
        editorConfig = EditorConfig.of(path);
        isReadOnly = Saver.isReadOnly(path);
        container = Container.forNew(path);
    }

    /** Reads the disk, so it is not for the editor's thread. */
    public static BackingFile inspect(Path path) {
        return new BackingFile(path);
    }

    public boolean isReadOnly() {
        return isReadOnly;
    }

    public FileStamp stamp() {
        return stamp;
    }

    public Encoding encoding() {
        return encoding;
    }

    public @Nullable FileStamp conflictingStamp() {
        return conflictingStamp;
    }

    public @Nullable FileStamp unreadable() {
        return unreadable;
    }

    public @Nullable Container container() {
        return container;
    }

    public boolean hasGrown() {
        return hasGrown;
    }

    public boolean isSampled() {
        return isSampled;
    }

    /** The same file under a new name. It reads the disk. */
    public BackingFile renamedTo(Path target, FileStamp before) {
        BackingFile renamed = new BackingFile(target);
        // A rename changes the stamp. One that already differed must go on differing, so that a save still asks.
        renamed.markInSync(before.equals(stamp) ? FileStamp.of(target) : stamp, encoding);
        renamed.container = container;
        renamed.isSampled = isSampled;
        return renamed;
    }

    public void setReadOnly(boolean readOnly) {
        isReadOnly = readOnly;
    }

    /** Says that the same bytes are now read in another encoding. */
    public void setEncoding(Encoding read) {
        encoding = read;
    }

    /** Says what is on disk in place of what was read, or with null that they agree again. */
    public void setConflict(@Nullable FileStamp onDisk) {
        conflictingStamp = onDisk;
    }

    public void markUnreadable(FileStamp onDisk) {
        conflictingStamp = onDisk;
        unreadable = onDisk;
    }

    public void markInSync(FileStamp onDisk, Encoding written) {
        stamp = onDisk;
        encoding = written;
        conflictingStamp = null;
        isSampled = false;
    }

    public void markInSync(LoadedFile read) {
        markInSync(read.stamp(), read.encoding());
        container = read.stamp().size() > 0 ? read.container() : Container.forNew(path);
    }

    public void markGrown(FileGrowth growth) {
        stamp = growth.stamp();
        hasGrown = true;
        isSampled |= growth.sampled();
    }

    /** What passed for appends has changed older bytes too, so no state of the file is the one that was read. */
    public void markRewritten() {
        conflictingStamp = stamp;
        stamp = stamp.withSize(0);
    }

    /** Why the text is only a part of what a compressed file should hold, as in "is cut short". */
    public @Nullable String damage() {
        return container == null ? null : container.damage();
    }

    public boolean isGone() {
        return conflictingStamp != null && !conflictingStamp.exists();
    }
}

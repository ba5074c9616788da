package dev.raze.editor.features.review;

import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The buffers that have a file, as they were at one moment. Any thread may look in it. */
final class OpenBuffers {
    /** Only the editor's thread may touch the buffer. */
    record Entry(Buffer buffer, Path path, LoadedFile content, boolean isModified, boolean isReadOnly) {}

    private final List<Entry> entries = new ArrayList<>();
    private @Nullable Map<Object, Entry> byIdentity;

    private OpenBuffers() {}

    /** Waits for the loads and saves that are under way. */
    static OpenBuffers await(Editor editor) {
        editor.jobs.finishWriting();
        OpenBuffers open = new OpenBuffers();
        for (Buffer buffer : editor.workspace.buffers()) {
            editor.awaitLoaded(buffer);
            BackingFile file = buffer.file();
            if (file != null) {
                open.entries.add(new Entry(
                        buffer,
                        file.path,
                        new LoadedFile(
                                buffer.text(),
                                buffer.encoding(),
                                buffer.conventions().ending(),
                                file.stamp()),
                        buffer.isModified(),
                        buffer.access() != Buffer.Access.EDITABLE));
            }
        }
        return open;
    }

    /** The buffer of a file, under any of its names. It reads the disk. */
    @Nullable
    Entry find(Path path) {
        return entries.isEmpty() ? null : byIdentity().get(identityOf(path));
    }

    private synchronized Map<Object, Entry> byIdentity() {
        if (byIdentity == null) {
            byIdentity = new HashMap<>();
            for (Entry entry : entries) {
                byIdentity.put(identityOf(entry.path), entry);
            }
        }
        return byIdentity;
    }

    /** A file with one link goes by its path, since a save frees its inode for the next file that is saved. */
    private static Object identityOf(Path path) {
        try {
            FileStatus status = FileStatus.of(path);
            if (status.links() > 1) {
                return List.of(status.stamp().device(), status.stamp().inode());
            }
        } catch (IOException missing) {
            // A buffer may be all that there is of its file.
        }
        return BackingFile.realLocation(path);
    }
}

package dev.raze.editor.workbench.buffer;

import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.LoadedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The buffers that have a file, as they were at one moment. Looking in it reads the disk, and any thread may. */
public final class OpenBuffers {
    /** Only the editor's thread may touch the buffer. */
    public record Entry(Buffer buffer, Path path, LoadedFile content, boolean isModified, boolean isReadOnly) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Long, List<Entry>> byInode = new HashMap<>();
    private @Nullable Map<FileIdentity, Entry> byIdentity;

    public OpenBuffers(List<Buffer> buffers) {
        for (Buffer buffer : buffers) {
            BackingFile file = buffer.file();
            if (file != null) {
                LoadedFile content = new LoadedFile(
                        buffer.text(), buffer.encoding(), buffer.conventions().ending(), file.stamp());
                boolean isReadOnly = buffer.access() != Buffer.Access.EDITABLE;
                entries.add(new Entry(buffer, file.path, content, buffer.isModified(), isReadOnly));
            }
        }
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The buffer of a file, under any of its names. */
    public @Nullable Entry find(Path path) {
        Entry named = isEmpty() ? null : byIdentity().get(FileIdentity.of(path));
        return named != null || isEmpty() ? named : findByInode(FileStamp.of(path));
    }

    /**
     * A bind mount, or a file system that ignores case, gives one file several real paths. The buffer's path is looked at
     * again, since a save may have freed its inode for another file.
     */
    private @Nullable Entry findByInode(FileStamp stamp) {
        for (Entry entry : byInode.getOrDefault(stamp.inode(), List.of())) {
            if (FileStamp.of(entry.path).isSameFile(stamp)) {
                return entry;
            }
        }
        return null;
    }

    /** What the file system knows their files by, so that a walk can tell most others apart without {@link #find}. */
    public Set<Object> fileKeys() {
        Set<Object> keys = new HashSet<>();
        for (Entry entry : entries) {
            try {
                keys.add(Files.readAttributes(entry.path, BasicFileAttributes.class)
                        .fileKey());
            } catch (IOException missing) {
                // No walk finds it either.
            }
        }
        return keys;
    }

    /** The files of a folder that only a buffer holds, so that no walk finds them. */
    public List<Path> absentUnder(Path folder) {
        Path real = FileIdentity.realLocation(folder);
        return entries.stream()
                .filter(Entry::isModified)
                .map(entry -> FileIdentity.realLocation(entry.path))
                .filter(path -> path.startsWith(real) && Files.notExists(path))
                .map(path -> folder.resolve(real.relativize(path)))
                .sorted()
                .toList();
    }

    private synchronized Map<FileIdentity, Entry> byIdentity() {
        if (byIdentity == null) {
            byIdentity = new HashMap<>();
            for (Entry entry : entries) {
                byIdentity.putIfAbsent(FileIdentity.of(entry.path), entry);
                byInode.computeIfAbsent(FileStamp.of(entry.path).inode(), inode -> new ArrayList<>())
                        .add(entry);
            }
        }
        return byIdentity;
    }
}

package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Permissions;
import dev.raze.editor.engine.base.Progress;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a file open for reading. So no new file can get its inode and pass for it, and what is written to it after a
 * rotation can still be read. Any thread may use it; one reads at a time.
 */
public final class HeldFile {
    private @Nullable FileChannel channel;
    private FileStamp held = FileStamp.MISSING;
    private boolean isReleased;

    /** Closes any other file, and opens the stamped one if the path still leads to it. */
    public synchronized void hold(Path path, FileStamp stamp) {
        // On Windows an open file would keep other programs from replacing it.
        if (isReleased || held.isSameFile(stamp) || !Permissions.existFor(path)) {
            return;
        }
        close();
        try {
            if (FileStamp.of(path).isSameFile(stamp)) {
                channel = FileChannel.open(path);
                held = stamp;
            }
        } catch (IOException unreadable) {
            // Then it goes by its inode alone.
        }
    }

    /** The size of the file with a stamp, wherever it is now; -1 unless it is the one that is held. */
    public synchronized long sizeOf(FileStamp stamp) {
        try {
            return channel != null && held.isSameFile(stamp) ? channel.size() : -1;
        } catch (IOException unreachable) {
            return -1;
        }
    }

    /** As {@link FileGrowth#since}, for a file that may have lost its name. */
    public synchronized @Nullable FileGrowth growthSince(LoadedFile known, Progress progress) {
        FileStamp now = known.stamp().withSize(sizeOf(known.stamp()));
        try {
            return channel == null ? null : FileGrowth.since(known, channel, now, progress);
        } catch (IOException unreachable) {
            return null;
        }
    }

    /** Closes the file, and holds no other afterwards. It may wait for the disk. */
    public synchronized void release() {
        isReleased = true;
        close();
    }

    private void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
        channel = null;
        held = FileStamp.MISSING;
    }
}

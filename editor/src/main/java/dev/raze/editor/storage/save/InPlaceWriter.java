package dev.raze.editor.storage.save;

import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.save.SaveListener.Step;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Overwrites a file, but only once its old and new bytes are both safely in a {@link Backup}. */
record InPlaceWriter(Path target, List<Path> places, long keptFrom, SaveListener listener) {
    /** Gives the size that the file would have if nobody had appended to it. */
    long save(BackupWriter.Source source, BackupWriter.LastCheck lastCheck) throws IOException {
        try (FileChannel file = FileChannel.open(target, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            if (isMadeUp(file)) {
                writeAtOnce(source);
                return FileStamp.of(target).size();
            }
            boolean syncs = canSync(file);
            try (BackupWriter.Written backup =
                    new BackupWriter(target, places, keptFrom, listener).write(file, source, lastCheck)) {
                overwrite(file, syncs, backup);
                return backup.sourceLength();
            }
        }
    }

    /** This part cannot be cancelled: finishing it is quicker than undoing it. */
    private void overwrite(FileChannel file, boolean syncs, BackupWriter.Written backup) throws IOException {
        BackupFile content = backup.content();
        AppendedBytes appended = new AppendedBytes(file, content.oldLength());
        boolean refused = true;
        try {
            listener.before(Step.OVERWRITE);
            long length = content.newLength();
            appended.makeRoomFor(length);
            content.writeNewTo(file);
            refused = false;
            listener.before(Step.TRUNCATE);
            appended.closeGapAfter(length);
            listener.before(Step.SYNC_IN_PLACE);
            sync(file, syncs);
        } catch (IOException cause) {
            try {
                listener.before(Step.RESTORE);
                appended.makeRoomFor(content.oldLength());
                content.writeOldTo(file);
                appended.closeGapAfter(content.oldLength());
                sync(file, syncs);
            } catch (IOException again) {
                // A file that takes no write at all needs no restoring.
                if (!refused || content.compare(file) != BackupFile.Contents.WHOLE) {
                    throw backup.damaged(IoErrors.of(cause));
                }
            }
            Backup.remove(backup.place());
            throw cause;
        }
        Backup.remove(backup.place());
    }

    /** It asks before anything is written, when a refusal cannot mean that a write failed. */
    private static boolean canSync(FileChannel file) {
        try {
            file.force(true);
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    private static void sync(FileChannel file, boolean supported) throws IOException {
        if (supported) {
            file.force(true);
        }
    }

    /** Whether the system makes up the content, as in /proc and /sys. The size of such a file is not its length. */
    private boolean isMadeUp(FileChannel file) throws IOException {
        long size = file.size();
        try {
            return size == 0
                    ? file.read(ByteBuffer.allocate(1), 0) > 0
                            || target.toFile().getTotalSpace() == 0
                    : file.read(ByteBuffer.allocate(1), size - 1) <= 0;
        } catch (IOException unreadable) {
            if (target.toFile().getTotalSpace() > 0) {
                throw unreadable;
            }
            return true;
        }
    }

    /** Such a file takes one write as a whole value, or refuses it. There is nothing to back up, cut or sync. */
    private void writeAtOnce(BackupWriter.Source source) throws IOException {
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        source.write(Channels.newChannel(value));
        try (FileChannel file =
                FileChannel.open(target, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            ByteBuffer bytes = ByteBuffer.wrap(value.toByteArray());
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        }
    }
}

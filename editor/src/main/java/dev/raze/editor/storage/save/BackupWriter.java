package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Permissions;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.save.SaveListener.Step;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Puts a file's old and new bytes safely into a {@link Backup}, in the first place that has room for them.
 *
 * @param keptFrom the old bytes from here on follow those of the source
 */
record BackupWriter(Path target, List<Path> places, long keptFrom, SaveListener listener) {
    /** Writes the new bytes. */
    interface Source {
        void write(WritableByteChannel channel) throws IOException;
    }

    /** Comes just before the backup takes its name, and may throw to call the save off. */
    interface LastCheck {
        void run(long oldLength, long newLength);
    }

    /** A backup that has its name, and is locked until it is closed. */
    record Written(BackupFile content, long sourceLength, Path place, TemporaryFile file) implements AutoCloseable {
        Failure damaged(String cause) {
            return new Failure(cause + "; the file may be damaged: open it again to restore it from " + place);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }

    Written write(FileChannel old, Source source, LastCheck lastCheck) {
        String firstTrouble = null;
        for (Path place : places) {
            try {
                return writeTo(place, old, source, lastCheck);
            } catch (IOException e) {
                firstTrouble = firstTrouble != null ? firstTrouble : place.getParent() + ": " + IoErrors.of(e);
            }
        }
        throw new Failure("the file must be written in place, and no backup can be made in " + firstTrouble);
    }

    private Written writeTo(Path place, FileChannel old, Source source, LastCheck lastCheck) throws IOException {
        Path folder = Objects.requireNonNull(place.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder, Permissions.forNew(folder, "rwx------"));
        }
        listener.before(Step.BACK_UP);
        TemporaryFile temporary = TemporaryFile.ownerOnly(folder);
        boolean named = false;
        try {
            Backup.claim(temporary.channel);
            BackupFile backup = BackupFile.start(temporary.channel, target.toRealPath(), old);
            source.write(temporary.channel);
            long kept = backup.keepOldFrom(keptFrom);
            listener.before(Step.SYNC);
            temporary.channel.force(true);
            listener.before(Step.RENAME);
            lastCheck.run(backup.oldLength(), backup.newLength());
            Backup.setAside(place);
            temporary.renameTo(place);
            named = true;
            TemporaryFile.syncFolder(folder);
            return new Written(backup, backup.newLength() - kept, place, temporary);
        } finally {
            if (!named) {
                temporary.close();
            }
        }
    }
}

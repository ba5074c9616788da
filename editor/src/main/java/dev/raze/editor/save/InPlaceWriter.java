package dev.raze.editor.save;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Permissions;
import dev.raze.editor.file.IoErrors;
import dev.raze.editor.save.SaveListener.Step;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;

/** Overwrites a file, but only once its old and new bytes are both safely in a {@link Backup}. */
final class InPlaceWriter {
    private final Path target;
    private final SaveListener listener;

    /** Writes the new bytes. */
    interface Source {
        void write(FileChannel channel) throws IOException;
    }

    InPlaceWriter(Path target, SaveListener listener) {
        this.target = target;
        this.listener = listener;
    }

    /**
     * @param places where the backup may go, the best first
     * @param lastCheck may throw to call the save off
     */
    void save(List<Path> places, Source source, Runnable lastCheck) throws IOException {
        Path place = firstUsable(places);
        listener.before(Step.BACK_UP);
        try (FileChannel file = FileChannel.open(target, StandardOpenOption.READ, StandardOpenOption.WRITE);
                TemporaryFile temporary = TemporaryFile.ownerOnly(folderOf(place))) {
            Backup.claim(temporary.channel);
            BackupFile backup = BackupFile.start(temporary.channel, target.toRealPath(), file);
            source.write(temporary.channel);
            listener.before(Step.SYNC);
            temporary.channel.force(true);
            listener.before(Step.RENAME);
            lastCheck.run();
            Backup.setAside(place);
            temporary.renameTo(place);
            TemporaryFile.syncFolder(folderOf(place));
            overwrite(file, backup, place);
        }
    }

    /** This part cannot be cancelled: finishing it is quicker than undoing it. */
    private void overwrite(FileChannel file, BackupFile backup, Path place) throws IOException {
        try {
            listener.before(Step.OVERWRITE);
            long length = backup.writeNewTo(file);
            listener.before(Step.TRUNCATE);
            file.truncate(length);
            listener.before(Step.SYNC_IN_PLACE);
            file.force(true);
        } catch (IOException cause) {
            try {
                listener.before(Step.RESTORE);
                backup.restoreTo(file);
            } catch (IOException again) {
                throw new Failure(
                        IoErrors.of(cause) + "; the file may be damaged: open it again to restore it from " + place);
            }
            Backup.remove(place);
            throw cause;
        }
        Backup.remove(place);
    }

    private static Path firstUsable(List<Path> places) {
        for (Path place : places) {
            if (canWriteIn(folderOf(place))) {
                return place;
            }
        }
        throw new Failure("the file must be written in place, and no backup can be made in " + folderOf(places.get(0)));
    }

    private static boolean canWriteIn(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder, Permissions.forNew(folder, "rwx------"));
            }
            return Files.isWritable(folder);
        } catch (IOException e) {
            return false;
        }
    }

    private static Path folderOf(Path place) {
        return Objects.requireNonNull(place.getParent());
    }
}

package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.save.SaveListener.Step;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Saves a text so that the file is, at every moment, wholly old or wholly new. It renames a finished sibling over the
 * file; where that would make it a different file to its other names, its owner or a caller that has it open, it
 * writes in place behind a {@link Backup}.
 */
public final class Saver {
    private static final int MAX_LINKS = 40;

    private final Text text;
    private final Encoding encoding;
    private final @Nullable FileStamp expected;
    private final Progress progress;
    private final SaveListener listener;
    private final Path backups;

    Saver(
            Text text,
            Encoding encoding,
            @Nullable FileStamp expected,
            Progress progress,
            SaveListener listener,
            Path backups) {
        this.text = text;
        this.encoding = encoding;
        this.expected = expected;
        this.progress = progress;
        this.listener = listener;
        this.backups = backups;
    }

    /**
     * Saves a text and gives the file's new stamp. After a failure or a stop, the file is as it was.
     *
     * @param expected what must be on disk: {@link FileStamp#MISSING} for a new file, null to overwrite anything
     * @throws ChangedOnDisk if something else is
     * @throws FolderMissing if there is no folder to save in
     * @throws NotWritable if the user has no right to
     * @throws Unencodable if the encoding lacks a character
     * @throws Failure for any other cause
     */
    public static FileStamp save(
            Path path, Text text, Encoding encoding, @Nullable FileStamp expected, Progress progress) {
        return save(path, text, encoding, expected, false, progress);
    }

    /** With {@code inPlace}, a file that is there is always overwritten, and never replaced by a new one. */
    public static FileStamp save(
            Path path, Text text, Encoding encoding, @Nullable FileStamp expected, boolean inPlace, Progress progress) {
        return new Saver(text, encoding, expected, progress, SaveListener.NONE, Backup.FOLDER).saveTo(path, inPlace);
    }

    /** Whether a file is there and a save would refuse it as read-only. */
    public static boolean isReadOnly(Path path) {
        try {
            return isReadOnly(path, FileStatus.of(path));
        } catch (IOException missing) {
            return false;
        }
    }

    /** Whether a save made this file for its own use. Searches and runs over a folder should pass it by. */
    public static boolean isTemporary(Path path) {
        return path.toString().contains(TemporaryFile.PREFIX) && TemporaryFile.isOurs(path);
    }

    static void require(@Nullable FileStamp expected, FileStamp found) {
        if (expected != null && !expected.equals(found)) {
            throw new ChangedOnDisk(found);
        }
    }

    FileStamp saveTo(Path path) {
        return saveTo(path, false);
    }

    private FileStamp saveTo(Path path, boolean inPlace) {
        try {
            FileStatus old = FileStatus.ifPresent(path);
            if (old != null && !old.isRegular()) {
                throw new Failure(old.notAFile());
            }
            Path target = followLinks(path.toAbsolutePath());
            if (old == null) {
                create(target);
            } else {
                update(target, old, inPlace);
            }
            return FileStamp.of(target);
        } catch (AccessDeniedException e) {
            throw new NotWritable(IoErrors.of(e));
        } catch (IOException e) {
            throw IoErrors.failure(e);
        } catch (UncheckedIOException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }

    private void create(Path target) throws IOException {
        if (!Files.isDirectory(folderOf(target))) {
            throw new FolderMissing(folderOf(target));
        }
        require(expected, FileStamp.MISSING);
        listener.before(Step.CREATE);
        try (TemporaryFile temporary = TemporaryFile.ordinary(folderOf(target))) {
            write(temporary.channel);
            sync(temporary, target);
            temporary.renameTo(target);
            TemporaryFile.syncFolder(folderOf(target));
        }
    }

    private void update(Path target, FileStatus old, boolean inPlace) throws IOException {
        if (isReadOnly(target, old)) {
            throw new NotWritable("the file is read-only");
        }
        require(expected, old.stamp());
        AttributeCopier attributes = new AttributeCopier(target, old);
        boolean mayReplace =
                !inPlace && old.links() == 1 && Files.isWritable(folderOf(target)) && !HeldOpen.byCaller(target);
        if (!mayReplace || !replace(target, attributes)) {
            overwrite(target, attributes);
        }
    }

    /**
     * False, with nothing changed, if no new file can stand in for the old one. Java gives most errors only as text in
     * the user's language, so they are told apart by the step that fails.
     */
    private boolean replace(Path target, AttributeCopier attributes) throws IOException {
        listener.before(Step.CREATE);
        try (TemporaryFile temporary = createBeside(target)) {
            if (temporary == null || !setOwner(temporary.path(), attributes)) {
                return false;
            }
            write(temporary.channel);
            listener.before(Step.SET_MODE);
            if (!attributes.giveAccess(temporary.path())) {
                return false;
            }
            sync(temporary, target);
            return rename(temporary, target);
        }
    }

    /** Null where the folder takes no new files although it seems writable, as in /proc and /sys. */
    private static @Nullable TemporaryFile createBeside(Path target) throws IOException {
        try {
            return TemporaryFile.ownerOnly(folderOf(target));
        } catch (AccessDeniedException | NoSuchFileException refused) {
            return null;
        }
    }

    private void sync(TemporaryFile temporary, Path target) throws IOException {
        listener.before(Step.SYNC);
        temporary.channel.force(true);
        listener.before(Step.RENAME);
        require(expected, FileStamp.of(target));
    }

    /** False if the file cannot be renamed over, as one that is mounted by itself in a container cannot. */
    private boolean rename(TemporaryFile temporary, Path target) throws IOException {
        try {
            listener.before(Step.REPLACE);
            temporary.renameTo(target);
        } catch (FileSystemException e) {
            if (temporary.canBeRenamed()) {
                return false;
            }
            throw e;
        }
        TemporaryFile.syncFolder(folderOf(target));
        return true;
    }

    private void overwrite(Path target, AttributeCopier attributes) throws IOException {
        List<Path> places = new BackupPlaces(target, attributes.status().stamp(), backups).forWriting();
        new InPlaceWriter(target, places, listener).save(this::write, () -> require(expected, FileStamp.of(target)));
        try {
            attributes.giveMode(target);
        } catch (FileSystemException notTheOwner) {
            // The text is saved, and only the owner may restore the set-id bits.
        }
    }

    private void write(WritableByteChannel channel) throws IOException {
        listener.before(Step.WRITE);
        encoding.write(text, Channels.newOutputStream(channel), progress);
    }

    private boolean setOwner(Path path, AttributeCopier attributes) throws IOException {
        try {
            listener.before(Step.SET_OWNER);
            attributes.giveOwner(path);
            return true;
        } catch (FileSystemException refused) {
            return false;
        }
    }

    /** The system lets root write anything, but a file with no write bit is meant to stay as it is. */
    private static boolean isReadOnly(Path path, FileStatus status) {
        return (status.mode() & 0222) == 0 || !Files.isWritable(path);
    }

    /** Unlike {@link Path#toRealPath}, this follows a link to a file that does not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path target = path;
        for (int count = 0; Files.isSymbolicLink(target); count++) {
            if (count == MAX_LINKS) {
                throw new Failure("too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static Path folderOf(Path absolute) {
        return Objects.requireNonNull(absolute.getParent());
    }
}

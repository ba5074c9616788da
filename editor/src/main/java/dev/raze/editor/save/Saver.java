package dev.raze.editor.save;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.FileStamp;
import dev.raze.editor.file.FileStatus;
import dev.raze.editor.file.IoErrors;
import dev.raze.editor.save.SaveListener.Step;
import dev.raze.editor.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Saves a text so that the file is, at every moment, wholly old or wholly new. It renames a finished sibling over the
 * file; where that would make it a different file to its other names or its owner, it writes in place behind a {@link
 * Backup}.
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
     * @throws Unencodable if the encoding lacks a character
     * @throws Failure for any other cause
     */
    public static FileStamp save(
            Path path, Text text, Encoding encoding, @Nullable FileStamp expected, Progress progress) {
        return new Saver(text, encoding, expected, progress, SaveListener.NONE, Backup.FOLDER).saveTo(path);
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

    FileStamp saveTo(Path path) {
        try {
            FileStatus old = FileStatus.ifPresent(path);
            if (old != null && !old.isRegular()) {
                throw new Failure(old.notAFile());
            }
            Path target = followLinks(path.toAbsolutePath());
            if (old == null) {
                create(target);
            } else {
                update(target, old);
            }
            return FileStamp.of(target);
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
        requireExpected(FileStamp.MISSING);
        listener.before(Step.CREATE);
        try (TemporaryFile temporary = TemporaryFile.ordinary(folderOf(target))) {
            write(temporary.channel);
            commit(temporary, target);
        }
    }

    private void update(Path target, FileStatus old) throws IOException {
        if (isReadOnly(target, old)) {
            throw new Failure("the file is read-only");
        }
        requireExpected(old.stamp());
        AttributeCopier attributes = new AttributeCopier(target, old);
        if (old.links() > 1 || !Files.isWritable(folderOf(target)) || !replace(target, attributes)) {
            overwrite(target, attributes);
        }
    }

    /** False, with nothing changed, if no new file can stand in for the old one. */
    private boolean replace(Path target, AttributeCopier attributes) throws IOException {
        listener.before(Step.CREATE);
        Path folder = folderOf(target);
        try (TemporaryFile temporary =
                attributes.needsCopy() ? TemporaryFile.copyOf(target, folder) : TemporaryFile.ownerOnly(folder)) {
            if (!setOwner(temporary.path, attributes)) {
                return false;
            }
            write(temporary.channel);
            temporary.channel.truncate(temporary.channel.position());
            listener.before(Step.SET_MODE);
            attributes.giveExtendedAttributes(temporary.path);
            attributes.giveMode(temporary.path);
            commit(temporary, target);
            return true;
        } catch (FileSystemException e) {
            // A file that is mounted by itself, as in a container, cannot be renamed over.
            if (IoErrors.of(e).endsWith("busy")) {
                return false;
            }
            throw e;
        }
    }

    private void commit(TemporaryFile temporary, Path target) throws IOException {
        listener.before(Step.SYNC);
        temporary.channel.force(true);
        listener.before(Step.RENAME);
        requireExpected(FileStamp.of(target));
        temporary.renameTo(target);
        TemporaryFile.syncFolder(folderOf(target));
    }

    private void overwrite(Path target, AttributeCopier attributes) throws IOException {
        new InPlaceWriter(target, listener)
                .save(
                        Backup.places(target, attributes.status().stamp(), backups),
                        this::write,
                        () -> requireExpected(FileStamp.of(target)));
        try {
            attributes.giveMode(target);
        } catch (FileSystemException notTheOwner) {
            // The text is saved, and only the owner may restore the set-id bits.
        }
    }

    private void write(FileChannel channel) throws IOException {
        listener.before(Step.WRITE);
        encoding.write(text, Channels.newOutputStream(channel), progress);
    }

    private void requireExpected(FileStamp found) {
        if (expected != null && !expected.equals(found)) {
            throw new ChangedOnDisk(found);
        }
    }

    private boolean setOwner(Path path, AttributeCopier attributes) throws IOException {
        try {
            listener.before(Step.SET_OWNER);
            attributes.giveOwner(path);
            return true;
        } catch (FileSystemException e) {
            if (IoErrors.of(e).contains("quota") || IoErrors.of(e).contains("space")) {
                throw e;
            }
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

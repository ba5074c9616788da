package dev.raze.editor.file;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.file.SaveListener.Step;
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
    private final SaveListener steps;
    private final Path backups;

    Saver(
            Text text,
            Encoding encoding,
            @Nullable FileStamp expected,
            Progress progress,
            SaveListener steps,
            Path backups) {
        this.text = text;
        this.encoding = encoding;
        this.expected = expected;
        this.progress = progress;
        this.steps = steps;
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
        return new Saver(text, encoding, expected, progress, SaveListener.UNWATCHED, Backup.FOLDER).saveTo(path);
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
        steps.before(Step.CREATE);
        try (TemporaryFile scratch = TemporaryFile.ordinary(folderOf(target))) {
            write(scratch.channel);
            commit(scratch, target);
        }
    }

    private void update(Path target, FileStatus old) throws IOException {
        if (isReadOnly(target, old)) {
            throw new Failure("the file is read-only");
        }
        requireExpected(old.stamp());
        AttributeCopier likeness = new AttributeCopier(target, old);
        if (old.links() > 1 || !Files.isWritable(folderOf(target)) || !replace(target, likeness)) {
            overwrite(target, likeness);
        }
    }

    /** False, with nothing changed, if no new file can stand in for the old one. */
    private boolean replace(Path target, AttributeCopier likeness) throws IOException {
        steps.before(Step.CREATE);
        Path folder = folderOf(target);
        try (TemporaryFile scratch =
                likeness.needsCopy() ? TemporaryFile.copyOf(target, folder) : TemporaryFile.secret(folder)) {
            if (!setOwner(scratch.path, likeness)) {
                return false;
            }
            write(scratch.channel);
            scratch.channel.truncate(scratch.channel.position());
            steps.before(Step.SET_MODE);
            likeness.giveExtendedAttributes(scratch.path);
            likeness.giveMode(scratch.path);
            commit(scratch, target);
            return true;
        } catch (FileSystemException e) {
            // A file that is mounted by itself, as in a container, cannot be renamed over.
            if (IoErrors.of(e).endsWith("busy")) {
                return false;
            }
            throw e;
        }
    }

    private void commit(TemporaryFile scratch, Path target) throws IOException {
        steps.before(Step.SYNC);
        scratch.channel.force(true);
        steps.before(Step.RENAME);
        requireExpected(FileStamp.of(target));
        scratch.renameTo(target);
        TemporaryFile.syncFolder(folderOf(target));
    }

    private void overwrite(Path target, AttributeCopier likeness) throws IOException {
        new InPlaceWriter(target, steps)
                .save(
                        Backup.places(target, likeness.status().stamp(), backups),
                        this::write,
                        () -> requireExpected(FileStamp.of(target)));
        try {
            likeness.giveMode(target);
        } catch (FileSystemException notTheOwner) {
            // The text is saved, and only the owner may restore the set-id bits.
        }
    }

    private void write(FileChannel channel) throws IOException {
        steps.before(Step.WRITE);
        encoding.write(text, Channels.newOutputStream(channel), progress);
    }

    private void requireExpected(FileStamp found) {
        if (expected != null && !expected.equals(found)) {
            throw new ChangedOnDisk(found);
        }
    }

    private boolean setOwner(Path path, AttributeCopier likeness) throws IOException {
        try {
            steps.before(Step.SET_OWNER);
            likeness.giveOwner(path);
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

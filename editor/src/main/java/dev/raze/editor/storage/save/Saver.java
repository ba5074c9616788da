package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileContent;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.LoadedFile;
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
 * file; where that would make it a different file to its other names, its owner or a program that has it open, it
 * writes in place behind a {@link Backup}.
 */
public final class Saver {
    private static final int MAX_LINKS = 40;
    private static final long NOT_REPLACED = -1;

    private final Text text;
    private final Encoding encoding;
    private final SaveOptions options;
    private final Progress progress;
    private final SaveListener listener;
    private final Path backups;

    Saver(Text text, Encoding encoding, SaveOptions options, Progress progress, SaveListener listener, Path backups) {
        this.text = text;
        this.encoding = encoding;
        this.options = options;
        this.progress = progress;
        this.listener = listener;
        this.backups = backups;
    }

    /**
     * Saves a text and gives the file's new stamp, whose size leaves out what others have appended. After a failure or a
     * stop, the file is as it was.
     *
     * @param expected what must be on disk: {@link FileStamp#MISSING} for a new file, null to overwrite anything
     * @throws ChangedOnDisk if something else is
     * @throws NonAppendingWriter if another program would damage the new text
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
        return save(
                path,
                new FileContent(text, encoding),
                SaveOptions.over(expected).withInPlace(inPlace),
                progress);
    }

    public static FileStamp save(Path path, FileContent content, SaveOptions options, Progress progress) {
        return new Saver(content.text(), content.encoding(), options, progress, SaveListener.NONE, Backup.FOLDER)
                .saveTo(path);
    }

    /** Saves with no user to ask. The file may have grown since it was read only if its writer can be seen. */
    public static FileStamp saveOver(Path path, LoadedFile read, FileContent content, Progress progress) {
        boolean isLog = content.encoding().equals(read.encoding())
                && !FileWriters.of(followLinks(path), read.stamp()).isEmpty();
        return save(path, content, isLog ? SaveOptions.overStartOf(read) : SaveOptions.over(read.stamp()), progress);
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
            long size = old == null ? create(target) : update(target, old);
            return FileStamp.of(target).withSize(size);
        } catch (AccessDeniedException e) {
            throw new NotWritable(IoErrors.of(e));
        } catch (IOException e) {
            throw IoErrors.failure(e);
        } catch (UncheckedIOException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }

    private long create(Path target) throws IOException {
        if (!Files.isDirectory(folderOf(target))) {
            throw new FolderMissing(folderOf(target));
        }
        options.requireUnchanged(FileStamp.MISSING);
        listener.before(Step.CREATE);
        try (TemporaryFile temporary = TemporaryFile.ordinary(folderOf(target))) {
            write(temporary.channel);
            sync(temporary);
            options.requireUnchanged(FileStamp.of(target));
            temporary.renameTo(target);
            TemporaryFile.syncFolder(folderOf(target));
            return temporary.channel.position();
        }
    }

    private long update(Path target, FileStatus old) throws IOException {
        if (isReadOnly(target, old)) {
            throw new NotWritable("the file is read-only");
        }
        boolean hasGrown = options.mayHaveGrownTo(old.stamp());
        if (!hasGrown) {
            options.requireUnchanged(old.stamp());
        }
        AttributeCopier attributes = new AttributeCopier(target, old);
        boolean mayReplace = !options.inPlace()
                && !hasGrown
                && old.links() == 1
                && Files.isWritable(folderOf(target))
                && !HeldOpen.byCaller(target)
                && FileWriters.of(target, old.stamp()).isEmpty();
        long size = mayReplace ? replace(target, attributes) : NOT_REPLACED;
        return size == NOT_REPLACED ? overwrite(target, attributes) : size;
    }

    /**
     * Gives the new size, or changes nothing if no new file can stand in for the old one. Java gives most errors only as
     * text in the user's language, so they are told apart by the step that fails.
     */
    private long replace(Path target, AttributeCopier attributes) throws IOException {
        listener.before(Step.CREATE);
        try (TemporaryFile temporary = createBeside(target)) {
            if (temporary == null || !setOwner(temporary.path(), attributes)) {
                return NOT_REPLACED;
            }
            write(temporary.channel);
            listener.before(Step.SET_MODE);
            if (!attributes.giveAccess(temporary.path())) {
                return NOT_REPLACED;
            }
            sync(temporary);
            FileStamp found = FileStamp.of(target);
            if (options.mayHaveGrownTo(found)) {
                return NOT_REPLACED;
            }
            options.requireUnchanged(found);
            return rename(temporary, target) ? temporary.channel.position() : NOT_REPLACED;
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

    private void sync(TemporaryFile temporary) throws IOException {
        listener.before(Step.SYNC);
        temporary.channel.force(true);
        listener.before(Step.RENAME);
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

    private long overwrite(Path target, AttributeCopier attributes) throws IOException {
        List<Path> places = new BackupPlaces(target, attributes.status().stamp(), backups).forWriting();
        long size = new InPlaceWriter(target, places, options.keptFrom(), listener).save(this::write, (from, to) -> {
            requireNoMisplacedWriter(target, from, to);
            options.requireSameStart(target, progress);
        });
        try {
            attributes.giveMode(target);
        } catch (FileSystemException notTheOwner) {
            // The text is saved, and only the owner may restore the set-id bits.
        }
        return size;
    }

    private void requireNoMisplacedWriter(Path target, long oldLength, long newLength) {
        for (FileWriters.Writer writer : FileWriters.of(target, FileStamp.of(target))) {
            if (!options.despiteWriter()
                    && writer.isMisplacedBy(oldLength, newLength)
                    && !HeldOpen.isCaller(writer.pid())) {
                throw new NonAppendingWriter(writer.pid(), newLength < oldLength);
            }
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
    private static Path followLinks(Path path) {
        Path target = path;
        for (int count = 0; Files.isSymbolicLink(target); count++) {
            if (count == MAX_LINKS) {
                throw new Failure("too many levels of symbolic links");
            }
            try {
                target = target.resolveSibling(Files.readSymbolicLink(target));
            } catch (IOException e) {
                throw IoErrors.failure(e);
            }
        }
        return target;
    }

    private static Path folderOf(Path absolute) {
        return Objects.requireNonNull(absolute.getParent());
    }
}

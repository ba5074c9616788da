package dev.raze.editor.storage.edits;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Permissions;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.save.TemporaryFile;
import dev.raze.editor.storage.state.BatchReader;
import dev.raze.editor.storage.state.BatchWriter;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.storage.state.StoredFormat;
import dev.raze.editor.storage.state.Varints;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A copy of a deleted file or folder, with its bytes, links, permissions and times. Links are never followed. */
public final class DeletedFiles {
    public static final String LIMIT = "100 MB or 20,000 files";

    static final String KIND = ".deleted";

    private static final long MOST_BYTES = 100_000_000;
    private static final int MOST_FILES = 20_000;
    private static final int FILE = 0;
    private static final int FOLDER = 1;
    private static final int LINK = 2;

    private final PrivateFolder store;
    private final Path copy;

    /** What a folder held when it was listed, each folder before its contents. */
    public record Listing(Map<Path, BasicFileAttributes> entries) {
        public static Listing of(Path root, Progress progress) throws IOException {
            Map<Path, BasicFileAttributes> entries = new LinkedHashMap<>();
            try (Stream<Path> walk = Files.walk(root)) {
                for (Iterator<Path> paths = walk.iterator(); paths.hasNext(); ) {
                    progress.report(0, 0);
                    Path path = paths.next();
                    entries.put(path, attributesOf(path));
                }
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
            return new Listing(entries);
        }

        /** Why no copy can be kept, or null if one can. */
        public @Nullable String obstacle() {
            long bytes = entries.values().stream()
                    .filter(BasicFileAttributes::isRegularFile)
                    .mapToLong(BasicFileAttributes::size)
                    .sum();
            if (bytes > MOST_BYTES || entries.size() > MOST_FILES) {
                return "no copy is kept of more than " + LIMIT;
            }
            return entries.values().stream().anyMatch(BasicFileAttributes::isOther)
                    ? "no copy is kept of a pipe, a socket or a device"
                    : null;
        }

        /** A file that has changed or arrived since it was listed stays, and ends the deletion. */
        public void delete() throws IOException {
            List<Path> contentsFirst = new ArrayList<>(entries.keySet());
            Collections.reverse(contentsFirst);
            for (Path path : contentsFirst) {
                try {
                    BasicFileAttributes then = Objects.requireNonNull(entries.get(path));
                    BasicFileAttributes now = attributesOf(path);
                    if (now.isRegularFile()
                            && (now.size() != then.size()
                                    || !now.lastModifiedTime().equals(then.lastModifiedTime()))) {
                        throw new Failure(path.getFileName() + " has changed meanwhile");
                    }
                    Files.delete(path);
                } catch (NoSuchFileException gone) {
                    // That is what was wanted.
                } catch (DirectoryNotEmptyException arrived) {
                    throw new Failure(path.getFileName() + " has a new file in it");
                }
            }
        }
    }

    DeletedFiles(PrivateFolder store, Path copy) {
        this.store = store;
        this.copy = copy;
    }

    public boolean exist() {
        return Files.exists(copy);
    }

    /** Returns once the copy is on the disk. */
    public void keep(Path root, Listing listing, Progress progress) throws IOException {
        String obstacle = listing.obstacle();
        if (obstacle != null) {
            throw new Failure(obstacle);
        }
        Path fresh = copy.resolveSibling(String.valueOf(copy.getFileName()).replace(KIND, PrivateFolder.NEW));
        try (FileChannel file = store.create(fresh)) {
            BatchWriter out = new BatchWriter(file.truncate(0), StoredFormat.DELETED_FILES, progress);
            for (Map.Entry<Path, BasicFileAttributes> entry : listing.entries.entrySet()) {
                new StepFormat(root).writePath(out, entry.getKey());
                write(out, entry.getKey(), entry.getValue());
                out.endBatch();
            }
            file.force(false);
            PrivateFolder.rename(fresh, KIND);
            store.sync();
        } finally {
            Files.deleteIfExists(fresh);
        }
    }

    /**
     * Puts back whatever is missing, and says whether anything was.
     *
     * @throws Failure after the rest is back, if something else has taken a file's place
     */
    public boolean restore(Path root, Progress progress) throws IOException {
        Deque<Map.Entry<Path, Integer>> folderModes = new ArrayDeque<>();
        Path taken = null;
        boolean wasMissing = false;
        Files.createDirectories(Objects.requireNonNull(root.getParent()));
        try (FileChannel file = FileChannel.open(copy)) {
            BatchReader in = new BatchReader(file, StoredFormat.DELETED_FILES);
            while (in.next()) {
                progress.report(0, 0);
                Path path = new StepFormat(root).readPath(in);
                long kind = Varints.read(in, LINK);
                int mode = (int) Varints.read(in, 07777);
                FileTime modified = FileTime.from(Varints.read(in), TimeUnit.NANOSECONDS);
                if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                    if (!isSame(path, kind, in)) {
                        taken = path;
                        if (kind == FOLDER) {
                            break;
                        }
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                    continue;
                }
                wasMissing = true;
                if (kind == FOLDER) {
                    Files.createDirectory(path, Permissions.forNew(path, "rwx------"));
                    folderModes.push(Map.entry(path, mode));
                } else if (kind == LINK) {
                    Files.createSymbolicLink(path, path.getFileSystem().getPath(Varints.readString(in)));
                } else {
                    restoreFile(path, mode, modified, in);
                }
            }
        } finally {
            for (Map.Entry<Path, Integer> folder : folderModes) {
                setMode(folder.getKey(), folder.getValue());
            }
        }
        if (taken != null) {
            throw new Failure("another " + taken.getFileName() + " is there now");
        }
        return wasMissing;
    }

    private static void write(OutputStream out, Path path, BasicFileAttributes attributes) throws IOException {
        int kind = attributes.isSymbolicLink() ? LINK : attributes.isDirectory() ? FOLDER : FILE;
        int mode = kind == LINK ? 0 : FileStatus.of(path).permissions();
        Varints.write(out, kind, mode, attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS));
        if (kind == FILE) {
            Files.copy(path, out);
        } else if (kind == LINK) {
            Path target = Files.readSymbolicLink(path);
            if (!StepFormat.isText(target.normalize())) {
                throw new Failure("no copy is kept of a link to a name that is not text");
            }
            Varints.writeString(out, target.toString());
        }
    }

    private static boolean isSame(Path path, long kind, InputStream kept) throws IOException {
        BasicFileAttributes now = attributesOf(path);
        if (kind == FOLDER) {
            return now.isDirectory();
        }
        if (kind == LINK) {
            return now.isSymbolicLink()
                    && Files.readSymbolicLink(path).toString().equals(Varints.readString(kept));
        }
        if (!now.isRegularFile()) {
            return false;
        }
        try (InputStream there = Files.newInputStream(path)) {
            byte[] piece;
            do {
                piece = kept.readNBytes(1 << 16);
                if (!Arrays.equals(piece, there.readNBytes(1 << 16))) {
                    return false;
                }
            } while (piece.length > 0);
            return true;
        }
    }

    /** Under its own name it is whole or absent, so an undo that was killed can be run again. */
    private static void restoreFile(Path path, int mode, FileTime modified, InputStream bytes) throws IOException {
        try (TemporaryFile temporary = TemporaryFile.ownerOnly(Objects.requireNonNull(path.getParent()))) {
            bytes.transferTo(Channels.newOutputStream(temporary.channel));
            temporary.channel.force(false);
            Files.setLastModifiedTime(temporary.path(), modified);
            setMode(temporary.path(), mode);
            Files.move(temporary.path(), path);
        }
    }

    private static void setMode(Path path, int mode) throws IOException {
        if (Permissions.existFor(path)) {
            Files.setAttribute(path, "unix:mode", mode);
        }
    }

    private static BasicFileAttributes attributesOf(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }
}

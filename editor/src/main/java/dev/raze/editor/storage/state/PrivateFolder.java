package dev.raze.editor.storage.state;

import dev.raze.editor.engine.base.Permissions;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.FileIdentity;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A folder of files that only their owner may read. Those that it names are {@code KEY-RANDOM.KIND}. */
public record PrivateFolder(Path folder) {
    public static final String ASIDE = ".aside";

    /** Not yet ready to be read. */
    public static final String NEW = ".new";

    /** A file's size and time when it was listed. */
    public record Entry(Path path, long size, FileTime modified) {
        public boolean is(String kind) {
            return path.getFileName().toString().endsWith(kind);
        }

        public boolean isOlderThan(Duration age) {
            return modified.toInstant().isBefore(Instant.now().minus(age));
        }
    }

    /** Names a user's file, the same by whatever link it is reached, whether or not it exists yet. */
    public static String keyOf(Path file) {
        byte[] name = Utf8.encode(FileIdentity.realLocation(file).toString());
        return UUID.nameUUIDFromBytes(name).toString().replace("-", "");
    }

    /** Null if the file is gone. */
    public static @Nullable Entry entry(Path path) throws IOException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return new Entry(path, attributes.size(), attributes.lastModifiedTime());
        } catch (NoSuchFileException gone) {
            return null;
        }
    }

    /** Gives a file another kind. */
    public static Path rename(Path path, String kind) throws IOException {
        String name = path.getFileName().toString();
        Path target = path.resolveSibling(name.substring(0, name.lastIndexOf('.')) + kind);
        return Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** The files whose names begin with a key, newest first. */
    public List<Entry> list(String key) throws IOException {
        List<Entry> entries = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> paths = Files.newDirectoryStream(
                    folder, path -> path.getFileName().toString().startsWith(key))) {
                for (Path path : paths) {
                    Entry entry = entry(path);
                    if (entry != null) {
                        entries.add(entry);
                    }
                }
            }
        }
        entries.sort(Comparator.comparing(Entry::modified).reversed());
        return entries;
    }

    public Path freshPath(String key) {
        return folder.resolve(key + "-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + NEW);
    }

    /** Opens one of its files, and makes it and the folder if need be. */
    public FileChannel create(Path path) throws IOException {
        createFolder();
        Set<OpenOption> options = Set.of(StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        return FileChannel.open(path, options, Permissions.forNew(folder, "rw-------"));
    }

    /** Writes one of its files whole, so that another editor reads either the old bytes or the new. */
    public void replace(Path path, byte[] bytes) throws IOException {
        createFolder();
        Path draft = Files.createTempFile(folder, null, ".tmp");
        try {
            Files.write(draft, bytes);
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Makes new names outlive a power cut. */
    public void sync() {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Some file systems cannot sync a folder, and the files themselves are synced all the same.
        }
    }

    private void createFolder() throws IOException {
        Files.createDirectories(folder, Permissions.forNew(folder, "rwx------"));
    }
}

package dev.raze.editor.features.session;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Permissions;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file that holds one working folder's session. Its methods read and write the disk. */
record SessionStore(Path stateFolder, Path workingFolder) {
    private static final int MOST_SESSIONS = 500;

    /** Null if none is stored. */
    @Nullable
    Session read() {
        try {
            return SessionFormat.read(Utf8.decode(Files.readAllBytes(file())));
        } catch (NoSuchFileException none) {
            return null;
        } catch (IOException e) {
            throw new Failure(IoErrors.of(e));
        }
    }

    /** A session is a convenience, and the journal already reports a state folder that cannot be written. */
    void write(Session session) {
        try {
            Files.createDirectories(folder(), Permissions.forNew(stateFolder, "rwx------"));
            boolean isNew = Files.notExists(file());
            Path draft = Files.createTempFile(folder(), null, ".tmp");
            Files.write(draft, Utf8.encode(SessionFormat.write(session)));
            Files.move(draft, file(), StandardCopyOption.ATOMIC_MOVE);
            if (isNew) {
                removeOldest();
            }
        } catch (IOException unwritable) {
            // The session from before, if there is one, stays.
        }
    }

    private void removeOldest() throws IOException {
        try (Stream<Path> files = Files.list(folder())) {
            Map<Path, Long> times = files.collect(
                    Collectors.toMap(file -> file, file -> FileStamp.of(file).modified()));
            for (Path old : times.keySet().stream()
                    .sorted(Comparator.comparing(times::get).reversed())
                    .skip(MOST_SESSIONS)
                    .toList()) {
                Files.deleteIfExists(old);
            }
        }
    }

    private Path folder() {
        return stateFolder.resolve("sessions");
    }

    private Path file() {
        return folder().resolve(UUID.nameUUIDFromBytes(Utf8.encode(workingFolder.toString())) + ".session");
    }
}

package dev.raze.editor.features.session;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.state.PrivateFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.UUID;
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
            PrivateFolder store = new PrivateFolder(folder());
            boolean isNew = Files.notExists(file());
            store.replace(file(), Utf8.encode(SessionFormat.write(session)));
            if (isNew) {
                removeOldest(store);
            }
        } catch (IOException unwritable) {
            // The session from before, if there is one, stays.
        }
    }

    private static void removeOldest(PrivateFolder store) throws IOException {
        for (PrivateFolder.Entry old :
                store.list("").stream().skip(MOST_SESSIONS).toList()) {
            Files.deleteIfExists(old.path());
        }
    }

    private Path folder() {
        return stateFolder.resolve("sessions");
    }

    private Path file() {
        return folder().resolve(UUID.nameUUIDFromBytes(Utf8.encode(workingFolder.toString())) + ".session");
    }
}

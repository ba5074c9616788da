package dev.raze.editor.features.tutor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.features.files.Launch;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A temporary folder with a fresh copy of the tutorial and its samples. */
public final class PracticeFolder implements AutoCloseable {
    private static final String TUTORIAL = "tutorial.md";

    /** What an editor that works in this folder opens first. */
    public static final Launch LAUNCH = new Launch(List.of(new Launch.Target(TUTORIAL, 0, 0)), false, null);

    private static final String IGNORE_FILE = ".gitignore";
    private static final List<String> RESOURCES =
            List.of(TUTORIAL, "legacy.conf", "orders.conf", "payments.conf", "server.log");

    private final Path path;

    private PracticeFolder(Path path) {
        this.path = path;
    }

    public static PracticeFolder createIn(Path parent) {
        try {
            Path path = Files.createTempDirectory(Files.createDirectories(parent), "tutor-");
            for (String name : RESOURCES) {
                try (InputStream in = Objects.requireNonNull(PracticeFolder.class.getResourceAsStream(name))) {
                    Files.copy(in, path.resolve(name));
                }
            }
            // The edit that a lesson plays on every file is meant for the samples alone.
            Files.writeString(path.resolve(IGNORE_FILE), TUTORIAL + "\n" + IGNORE_FILE + "\n");
            return new PracticeFolder(path.toRealPath());
        } catch (IOException e) {
            throw new Failure("cannot make a practice folder in " + parent + ": " + IoErrors.of(e));
        }
    }

    public Path path() {
        return path;
    }

    /** Deletes only what raze put there. A file that the user saved under a new name stays, and so does the folder. */
    @Override
    public void close() {
        try {
            for (String name : RESOURCES) {
                Files.deleteIfExists(path.resolve(name));
            }
            Files.deleteIfExists(path.resolve(IGNORE_FILE));
            Files.delete(path);
        } catch (IOException left) {
            // What is left is the user's, or does no harm.
        }
    }
}

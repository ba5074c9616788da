package dev.raze.editor.storage.state;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;

/**
 * The projects whose own programs may run. Each has a file of its own, so that editors never write over each other's
 * answers. Its methods read and write the disk.
 */
public record TrustStore(Path stateFolder) {
    private static final String HEADER = "raze trust 1\n";

    /** A file of an unknown version, or one that cannot be read, gives no trust. */
    public boolean trusts(Path project) {
        try {
            return Arrays.equals(Files.readAllBytes(file(project)), content(project));
        } catch (IOException none) {
            return false;
        }
    }

    public void add(Path project) {
        try {
            new PrivateFolder(folder()).replace(file(project), content(project));
        } catch (IOException e) {
            throw new Failure("the trust cannot be remembered in " + folder() + ": " + IoErrors.of(e));
        }
    }

    public void remove(Path project) {
        try {
            if (Files.exists(file(project))) {
                Files.delete(file(project));
            }
        } catch (IOException e) {
            throw new Failure("the trust cannot be removed from " + folder() + ": " + IoErrors.of(e));
        }
    }

    private static byte[] content(Path project) {
        return Utf8.encode(HEADER + project + "\n");
    }

    private Path folder() {
        return stateFolder.resolve("trusted");
    }

    private Path file(Path project) {
        return folder().resolve(UUID.nameUUIDFromBytes(Utf8.encode(project.toString())) + ".trust");
    }
}

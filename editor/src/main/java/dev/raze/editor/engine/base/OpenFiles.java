package dev.raze.editor.engine.base;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Which files other processes have open. Only a system with Linux's {@code /proc} tells. */
public final class OpenFiles {
    private OpenFiles() {}

    /** None if the process is gone, or is not ours to look at. No file is touched, so no hung mount can block it. */
    public static List<Path> of(long pid) {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(Path.of("/proc/" + pid + "/fd"))) {
            for (Path descriptor : descriptors) {
                try {
                    files.add(Files.readSymbolicLink(descriptor));
                } catch (IOException closedMeanwhile) {
                    // The others still count.
                }
            }
        } catch (IOException | DirectoryIteratorException unknown) {
            // What was listed until then still counts.
        }
        return files;
    }
}

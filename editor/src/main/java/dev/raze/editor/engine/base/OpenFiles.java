package dev.raze.editor.engine.base;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which files other processes have open. Only a system with Linux's {@code /proc} tells. */
public final class OpenFiles {
    private OpenFiles() {}

    /** None if the process is gone, or is not ours to look at. No file is touched, so no hung mount can block it. */
    public static List<Path> of(long pid) {
        return List.copyOf(byDescriptor(pid).values());
    }

    /** The same, each under the link in {@code /proc} that leads to it. */
    public static Map<Path, Path> byDescriptor(long pid) {
        Map<Path, Path> files = new LinkedHashMap<>();
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(Path.of("/proc/" + pid + "/fd"))) {
            for (Path descriptor : descriptors) {
                try {
                    files.put(descriptor, Files.readSymbolicLink(descriptor));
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

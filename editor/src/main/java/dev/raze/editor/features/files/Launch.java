package dev.raze.editor.features.files;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks the editor to open.
 *
 * @param encoding a name that {@link dev.raze.editor.storage.disk.Encoding#named} knows, or null to detect it
 * @param language a language's name, or null to detect it
 */
public record Launch(
        List<Target> targets,
        boolean readOnly,
        @Nullable String encoding,
        @Nullable String language,
        Set<Extra> extras) {
    /** What the editor does at its start besides opening the targets. */
    public enum Extra {
        COMPARE,
        FOLLOW,
        RECOVER,
        RESUME
    }

    public Launch(List<Target> targets, boolean readOnly, @Nullable String encoding) {
        this(targets, readOnly, encoding, null, Set.of());
    }

    /**
     * A file or folder, and where the cursor starts.
     *
     * @param path "-" for standard input
     * @param line from 1, or 0 if it was not given; likewise {@code column}
     */
    public record Target(String path, long line, long column) {}
}

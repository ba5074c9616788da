package dev.raze.editor.features.review;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to a file on disk, or to a folder with all that it holds.
 *
 * @param from the old name, for a rename
 */
public record FileEvent(Kind kind, Path path, @Nullable Path from, boolean isFolder) {
    public enum Kind {
        WRITTEN,
        CREATED,
        RENAMED,
        DELETED
    }
}

package dev.raze.editor.storage.edits;

import java.nio.file.Path;
import java.util.List;

/** One step of a project edit, which is made and taken back as a whole. Its paths are absolute. */
public sealed interface EditStep permits FilePatch, FileOperation {
    Path path();

    /** Every path that it touches. */
    default List<Path> paths() {
        return List.of(path());
    }

    /** Whether the two touch one file, or one touches a folder that holds a file of the other. */
    default boolean overlaps(EditStep other) {
        return paths().stream()
                .anyMatch(mine -> other.paths().stream().anyMatch(its -> mine.startsWith(its) || its.startsWith(mine)));
    }
}

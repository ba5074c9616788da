package dev.raze.editor.features.explorer;

import java.nio.file.Path;
import java.util.Objects;

/**
 * One line of the file tree: a file, or a chain of folders each of which holds only the next. A link to a folder counts
 * as a folder.
 *
 * @param top the first of the chain
 * @param path the last of the chain
 */
record TreeRow(Path top, Path path, int depth, boolean isFolder, boolean isExpanded) {
    String name() {
        return folder().relativize(path).toString();
    }

    /** The folder that it is listed in. */
    Path folder() {
        return Objects.requireNonNull(top.getParent());
    }

    boolean standsFor(Path other) {
        return path.startsWith(other) && other.startsWith(top);
    }

    /** What stands before the name. */
    String prefix() {
        return "  ".repeat(depth) + (!isFolder ? "  " : isExpanded ? "▾ " : "▸ ");
    }
}

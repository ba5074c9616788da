package dev.raze.editor.scripts.batch;

import dev.raze.editor.storage.disk.FileStatus;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Notices a file that is reached twice. It remembers only those that can be: a file with several hard links, and one
 * that two arguments lead to.
 */
final class DuplicateFiles {
    /** How many arguments lead to each real path. */
    private final Map<Path, Integer> arguments = new HashMap<>();

    private final Set<Object> seen = new HashSet<>();

    DuplicateFiles(List<String> names) {
        for (String name : names.size() > 1 ? names : List.<String>of()) {
            try {
                Path real = Path.of(name).toRealPath();
                arguments.put(real, arguments.getOrDefault(real, 0) + 1);
            } catch (IOException | InvalidPathException unreachable) {
                // It is reported in its turn.
            }
        }
    }

    /** A file with one link goes by its path, since saving gives it a new inode. */
    boolean isFirstVisit(Path file, FileStatus status) throws IOException {
        if (!status.isRegular()) {
            return true;
        }
        if (status.links() > 1) {
            return seen.add(List.of(status.stamp().device(), status.stamp().inode()));
        }
        if (arguments.isEmpty()) {
            return true;
        }
        Path real = file.toRealPath();
        int ways = 0;
        for (Path above = real; above != null; above = above.getParent()) {
            ways += arguments.getOrDefault(above, 0);
        }
        return ways < 2 || seen.add(real);
    }
}

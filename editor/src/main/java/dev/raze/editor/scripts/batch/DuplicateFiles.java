package dev.raze.editor.scripts.batch;

import dev.raze.editor.storage.disk.FileIdentity;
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

    private final Set<FileIdentity> seen = new HashSet<>();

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

    boolean isFirstVisit(Path file, FileStatus status) {
        boolean mayRecur = status.isRegular() && (status.links() > 1 || waysTo(file) > 1);
        return !mayRecur || seen.add(FileIdentity.of(file, status));
    }

    private int waysTo(Path file) {
        int ways = 0;
        for (Path at = arguments.isEmpty() ? null : FileIdentity.realLocation(file); at != null; at = at.getParent()) {
            ways += arguments.getOrDefault(at, 0);
        }
        return ways;
    }
}

package dev.raze.editor.storage.project;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Where a file belongs.
 *
 * @param project the folder that the user trusts: the repository, if the file is in one
 * @param root the folder in it that a server works on
 */
public record ProjectRoot(Path project, Path root) {
    private static final List<String> REPOSITORIES = List.of(".git", ".hg", ".jj", ".svn");

    /**
     * In a repository the root is the outermost folder with a marker, so that the parts of one build share a server.
     * Elsewhere it is the nearest one, else the working folder, else the file's own. The home folder and those above it
     * never count for a file further down, or trusting them would trust every download. It reads the disk.
     */
    public static ProjectRoot of(Path file, List<String> markers, Path workingFolder, Path home) {
        Path own = Objects.requireNonNullElse(file.getParent(), file);
        Path nearest = null;
        Path outermost = null;
        boolean passedWorkingFolder = false;
        for (Path folder = own; folder != null && !home.startsWith(folder); folder = folder.getParent()) {
            if (holdsAny(folder, markers)) {
                nearest = nearest == null ? folder : nearest;
                outermost = folder;
            }
            if (holdsAny(folder, REPOSITORIES)) {
                return new ProjectRoot(folder, outermost == null ? folder : outermost);
            }
            passedWorkingFolder |= folder.equals(workingFolder);
        }
        Path root = nearest != null ? nearest : passedWorkingFolder ? workingFolder : own;
        return new ProjectRoot(root, root);
    }

    private static boolean holdsAny(Path folder, List<String> names) {
        return names.stream().anyMatch(name -> new File(folder.toFile(), name).exists());
    }
}

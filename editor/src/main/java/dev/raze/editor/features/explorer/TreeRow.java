package dev.raze.editor.features.explorer;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.save.Saver;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** One line of the file tree. A link to a folder counts as a folder. */
record TreeRow(Path path, int depth, boolean isFolder, boolean isExpanded) {
    private static final Comparator<TreeRow> ORDER = Comparator.comparing((TreeRow row) -> !row.isFolder)
            .thenComparing(TreeRow::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(TreeRow::name);

    /** What a folder holds, folders first, each expanded one followed by its own rows. It reads the disk. */
    static List<TreeRow> list(Path root, Set<Path> expanded, Progress progress) {
        List<TreeRow> rows = new ArrayList<>();
        addChildren(rows, root, 0, expanded, progress);
        return rows;
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    private static void addChildren(List<TreeRow> rows, Path folder, int depth, Set<Path> expanded, Progress progress) {
        List<TreeRow> children = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path child : listing) {
                progress.report(0, 0);
                if (!child.endsWith(".git") && !Saver.isTemporary(child)) {
                    boolean isFolder = Files.isDirectory(child);
                    children.add(new TreeRow(child, depth, isFolder, isFolder && expanded.contains(child)));
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            // It shows as empty, as it does to git.
        }
        children.sort(ORDER);
        for (TreeRow child : children) {
            rows.add(child);
            if (child.isExpanded) {
                addChildren(rows, child.path, depth + 1, expanded, progress);
            }
        }
    }
}

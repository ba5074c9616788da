package dev.raze.editor.features.explorer;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import dev.raze.editor.workbench.ui.Menu;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of the tree, which folders are expanded, and which row is chosen. */
final class FileTree {
    private final Editor editor;
    private final Set<Path> expanded = new HashSet<>();
    private List<TreeRow> rows = List.of();
    private @Nullable Job<List<TreeRow>> listing;

    final Menu menu = new Menu();

    FileTree(Editor editor) {
        this.editor = editor;
    }

    Path root() {
        return editor.environment.folder();
    }

    List<TreeRow> rows() {
        return rows;
    }

    @Nullable
    TreeRow chosen() {
        return rows.isEmpty() ? null : rows.get(menu.chosen());
    }

    /** Lists the tree again with the folders above a path expanded, and chooses its row if it has one. */
    void reveal(Path path) {
        for (Path above = path.getParent(); above != null && above.startsWith(root()); above = above.getParent()) {
            expanded.add(above);
        }
        awaitRows();
        choose(path);
    }

    void setExpanded(TreeRow folder, boolean expands) {
        if (expands) {
            expanded.add(folder.path());
        } else {
            expanded.remove(folder.path());
        }
        awaitRows();
    }

    void choose(Path path) {
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).path().equals(path)) {
                menu.choose(row);
            }
        }
    }

    /** Lists the tree again, now. */
    void awaitRows() {
        listing = null;
        show(editor.jobs.await("Listing", lister()));
    }

    /** Lists the tree again in the background, to show what other programs have done. */
    void refresh() {
        if (listing == null) {
            listing = editor.jobs.start(Job.Kind.QUIET, "Listing", lister(), job -> {
                if (listing == job) {
                    listing = null;
                    show(job.result());
                }
            });
        }
    }

    private Function<Progress, List<TreeRow>> lister() {
        Path root = root();
        Set<Path> open = Set.copyOf(expanded);
        return progress -> TreeRow.list(root, open, progress);
    }

    private void show(List<TreeRow> fresh) {
        TreeRow before = chosen();
        rows = fresh;
        menu.reset(fresh.size(), menu.chosen());
        if (before != null) {
            choose(before.path());
        }
    }
}

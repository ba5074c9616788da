package dev.raze.editor.features.explorer;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.SelectableList;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The rows of the tree, which folders are expanded, and which row is chosen. */
final class FileTree {
    private final Editor editor;
    private final Set<Path> expanded = new HashSet<>();
    private final LatestJob listing;

    final SelectableList<TreeRow> list = new SelectableList<>();

    FileTree(Editor editor) {
        this.editor = editor;
        listing = editor.jobs.latest("Listing");
    }

    Path root() {
        return editor.environment.folder();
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
        for (int row = 0; row < list.items().size(); row++) {
            if (list.items().get(row).path().equals(path)) {
                list.choose(row);
            }
        }
    }

    /** Lists the tree again, now. */
    void awaitRows() {
        listing.cancel();
        show(editor.jobs.await("Listing", lister()));
    }

    /** Lists the tree again in the background, to show what other programs have done. */
    void refresh() {
        if (!listing.isPending()) {
            listing.start(lister(), this::show);
        }
    }

    private Function<Progress, List<TreeRow>> lister() {
        Path root = root();
        Set<Path> open = Set.copyOf(expanded);
        return progress -> TreeRow.list(root, open, progress);
    }

    private void show(List<TreeRow> fresh) {
        TreeRow before = list.chosen();
        list.show(fresh, list.index());
        if (before != null) {
            choose(before.path());
        }
    }
}

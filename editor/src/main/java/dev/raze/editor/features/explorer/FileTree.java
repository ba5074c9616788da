package dev.raze.editor.features.explorer;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.SelectableList;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of the tree, which folders are expanded, and which row is chosen. */
final class FileTree {
    private final Editor editor;
    private final Set<Path> expanded = new HashSet<>();
    private final LatestJob listing;
    private @Nullable TreeListing shown;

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
        for (Path path = folder.path(); path != null && folder.standsFor(path); path = path.getParent()) {
            if (expands) {
                expanded.add(path);
            } else {
                expanded.remove(path);
            }
        }
        awaitRows();
    }

    void choose(Path path) {
        for (int row = 0; row < list.items().size(); row++) {
            if (list.items().get(row).standsFor(path)) {
                list.choose(row);
            }
        }
    }

    /** Lists the tree again, now. */
    void awaitRows() {
        listing.cancel();
        show(editor.jobs.await("Listing", lister()));
    }

    /** Shows what other programs have done. It lists the tree again, in the background, only if a folder has changed. */
    void refresh() {
        TreeListing old = shown;
        if (old != null && !listing.isPending()) {
            Function<Progress, TreeListing> lister = lister();
            listing.start(progress -> old.isStale() ? lister.apply(progress) : old, this::show);
        }
    }

    int widestRow() {
        return shown == null ? 0 : shown.width;
    }

    private Function<Progress, TreeListing> lister() {
        Path root = root();
        Set<Path> open = Set.copyOf(expanded);
        return progress -> new TreeListing(root, open, progress);
    }

    private void show(TreeListing fresh) {
        if (fresh == shown) {
            return;
        }
        shown = fresh;
        TreeRow before = list.chosen();
        list.show(fresh.rows, list.index());
        if (before != null) {
            choose(before.path());
        }
    }
}

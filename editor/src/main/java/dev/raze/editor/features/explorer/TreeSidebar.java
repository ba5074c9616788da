package dev.raze.editor.features.explorer;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.ui.Ellipsis;
import dev.raze.editor.workbench.ui.Sidebar;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws the file tree beside the panes, and takes the keys while it is the top overlay. */
final class TreeSidebar implements Sidebar, Overlay {
    private static final int NARROWEST = 10;
    private static final int COLUMNS_PER_STEP = 4;
    private static final int NARROWEST_FITTED = 20;
    private static final int WIDEST_FITTED = 60;

    /** A blank at each side, and the border. */
    private static final int PADDING = 3;

    /** A short badge, and the blank before it. */
    private static final int BADGE_WIDTH = 2;

    private final Editor editor;
    private final BufferOpener opener;
    private final FileOperations operations;
    private final FileTree tree;

    /** A few letters for a path, such as its state in git. */
    private final Function<Path, String> badges;

    private final Runnable hide;

    /** 0 until the user resizes the tree. */
    private int chosenWidth;

    private boolean focused;

    TreeSidebar(
            Editor editor,
            BufferOpener opener,
            FileOperations operations,
            FileTree tree,
            Function<Path, String> badges,
            Runnable hide) {
        this.editor = editor;
        this.opener = opener;
        this.operations = operations;
        this.tree = tree;
        this.badges = badges;
        this.hide = hide;
    }

    @Override
    public int width() {
        int most = Math.min(WIDEST_FITTED, editor.console.width() / 2);
        return chosenWidth > 0
                ? chosenWidth
                : Math.max(NARROWEST_FITTED, Math.min(most, tree.widestRow() + BADGE_WIDTH + PADDING));
    }

    @Override
    public void resize(int columns) {
        chosenWidth = Math.max(NARROWEST, Math.min(editor.console.width(), columns));
    }

    @Override
    public void fit(int height) {
        tree.list.fit(height);
    }

    @Override
    public List<StyledRow> rows(int columns, int height) {
        return tree.list.rows(height, (row, isChosen) -> {
            String badge = badges.apply(row.path());
            String label = label(row, columns + 1 - PADDING - (badge.isEmpty() ? 0 : badge.length() + 1));
            boolean marked =
                    focused ? isChosen : row.path().equals(editor.buffer().path());
            List<Integer> underlined = marked && !focused
                    ? IntStream.range(Math.min(label.length(), row.prefix().length()), label.length())
                            .boxed()
                            .toList()
                    : List.of();
            return new StyledRow.Choice(label, underlined, 0, "", badge, marked && focused);
        });
    }

    @Override
    public void clickRow(int row) {
        if (tree.list.chooseShown(row)) {
            if (!focused) {
                editor.overlays.open(this);
            }
            activate();
        }
    }

    @Override
    public void scroll(int rows) {
        tree.list.scroll(rows);
    }

    @Override
    public void opened() {
        focused = true;
    }

    @Override
    public void closed() {
        focused = false;
    }

    @Override
    public boolean closeForShortcut() {
        editor.overlays.close();
        return true;
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        return List.of(new StyledRow.Hints(List.of(
                new StyledRow.Hint("Enter", "open"),
                new StyledRow.Hint("n", "new"),
                new StyledRow.Hint("r", "rename"),
                new StyledRow.Hint("Del", "delete"),
                new StyledRow.Hint("Esc", "back to the text"),
                new StyledRow.Hint(editor.preferences.keymap().keyOrName("focus-file-tree"), "hide"))));
    }

    @Override
    public boolean press(Key key) {
        TreeRow row = tree.list.chosen();
        switch (key.name()) {
            case "enter", "space" -> activate();
            case "right" -> goIn(row);
            case "left" -> goOut(row);
            case "n" ->
                operations.create(row == null ? tree.root() : row.isFolder() ? row.path() : row.folder(), tree::reveal);
            case "r", "f2" -> withRow(row, path -> operations.rename(path, tree::reveal));
            // Not a letter, or text typed into the tree by mistake could ask and answer.
            case "delete" -> withRow(row, path -> operations.delete(path, tree::awaitRows));
            case "ctrl-alt-right" -> resize(width() + COLUMNS_PER_STEP);
            case "ctrl-alt-left" -> resize(width() - COLUMNS_PER_STEP);
            case "alt-e", "ctrl-shift-e" -> hide.run();
            default -> {
                return tree.list.press(key);
            }
        }
        return true;
    }

    private void activate() {
        TreeRow row = tree.list.chosen();
        if (row != null && row.isFolder()) {
            tree.setExpanded(row, !row.isExpanded());
        } else if (row != null) {
            editor.overlays.close();
            opener.open(row.path());
        }
    }

    private void goIn(@Nullable TreeRow row) {
        if (row != null && row.isExpanded()) {
            tree.list.move(1);
        } else if (row != null && row.isFolder()) {
            tree.setExpanded(row, true);
        }
    }

    private void goOut(@Nullable TreeRow row) {
        if (row != null && row.isExpanded()) {
            tree.setExpanded(row, false);
        } else if (row != null) {
            tree.choose(row.folder());
        }
    }

    private static void withRow(@Nullable TreeRow row, Consumer<Path> use) {
        if (row != null) {
            use.accept(row.path());
        }
    }

    /** A chain that is too long loses its first folders. */
    private static String label(TreeRow row, int columns) {
        String name = row.name();
        Path chain = row.folder().relativize(row.path());
        for (int first = 1; first < chain.getNameCount() && Clusters.width(row.prefix() + name) > columns; first++) {
            name = "…/" + chain.subpath(first, chain.getNameCount());
        }
        // A name keeps its start, so that the indentation stays.
        return Ellipsis.keepingStart(row.prefix() + name, columns);
    }
}

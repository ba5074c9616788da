package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.Rect;
import dev.raze.editor.workbench.buffer.Pane;
import org.jspecify.annotations.Nullable;

/** A border that the mouse holds: the sidebar's, the one on the right of a pane, or a status line with a pane below. */
interface BorderDrag {
    void moveTo(int x, int y);

    /** The border at a cell, if there is one. */
    static @Nullable BorderDrag at(Screen screen, int x, int y) {
        Sidebar sidebar = screen.sidebar();
        Rect side = screen.sidebarArea();
        if (sidebar != null && side.contains(x, y) && x == side.width() - 1) {
            return (toX, toY) -> sidebar.resize(toX + 1);
        }
        Pane pane = screen.paneAt(x, y);
        Pane below = screen.paneAt(x, y + 1);
        Pane beside = screen.paneAt(x + 1, y);
        if (pane != null && below != null && below != pane) {
            return (toX, toY) -> screen.moveBorderAfter(pane, false, toY + 1);
        }
        if (pane != null && beside != null && beside != pane) {
            return (toX, toY) -> screen.moveBorderAfter(pane, true, toX + 1);
        }
        return null;
    }
}

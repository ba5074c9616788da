package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.view.Layout;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the mouse into selections, scrolling and picks. */
final class MouseHandler {
    private static final long DOUBLE_CLICK_MILLIS = 400;
    private static final int WHEEL_ROWS = 3;
    private static final int WHEEL_COLUMNS = 8;

    /** How much a click selects, and a drag adds. */
    private enum ClickUnit {
        CHARACTER,
        WORD,
        LINE
    }

    /** A drag holds only while the document is the one that it last left. */
    private record Drag(Document document, Selection origin, List<Selection> others, ClickUnit clickUnit) {}

    private final Editor editor;
    private final Screen screen;
    private @Nullable Mouse lastPress;
    private long lastPressTime;
    private int clicks;
    private @Nullable Drag drag;
    private @Nullable BoxSelection box;
    private @Nullable BorderDrag border;

    MouseHandler(Editor editor, Screen screen) {
        this.screen = screen;
        this.editor = editor;
    }

    void handle(Mouse mouse) {
        switch (mouse.kind()) {
            case PRESS -> press(mouse);
            case DRAG -> drag(mouse);
            case RELEASE -> release();
            case WHEEL_UP -> wheel(mouse, -1, mouse.shift());
            case WHEEL_DOWN -> wheel(mouse, 1, mouse.shift());
            case WHEEL_LEFT -> wheel(mouse, -1, true);
            case WHEEL_RIGHT -> wheel(mouse, 1, true);
        }
    }

    private void release() {
        box = null;
        drag = null;
        border = null;
    }

    private @Nullable Sidebar sidebarAt(Mouse mouse) {
        return screen.sidebarArea().contains(mouse.x(), mouse.y()) ? screen.sidebar() : null;
    }

    private void wheel(Mouse mouse, int direction, boolean sideways) {
        Overlay overlay = editor.overlays.top();
        Pane pane = screen.paneAt(mouse.x(), mouse.y());
        Sidebar sidebar = sidebarAt(mouse);
        if (sidebar != null) {
            sidebar.scroll(direction * WHEEL_ROWS);
        } else if (overlay != null) {
            overlay.wheel(direction);
        } else if (pane != null) {
            screen.scroll(pane, sideways ? 0 : direction * WHEEL_ROWS, sideways ? direction * WHEEL_COLUMNS : 0);
        }
    }

    private void press(Mouse mouse) {
        release();
        if (mouse.button() != Mouse.LEFT || screen.isInInset(mouse.x(), mouse.y())) {
            return;
        }
        // What was clicked is what was on the screen, so all is measured before anything changes.
        Pane pane = screen.paneAt(mouse.x(), mouse.y());
        Buffer tab = screen.tabAt(mouse.x(), mouse.y());
        Overlay overlay = editor.overlays.top();
        Sidebar sidebar = sidebarAt(mouse);
        int sidebarRow = mouse.y() - screen.sidebarArea().y();
        border = BorderDrag.at(screen, mouse.x(), mouse.y());
        if (sidebar != null) {
            if (border == null && (overlay == null || overlay.closeForShortcut())) {
                sidebar.clickRow(sidebarRow);
            }
        } else if (overlay != null && pane == null && tab == null) {
            overlay.click(screen.overlayRow(mouse.y()));
        } else if (overlay != null) {
            overlay.closeForShortcut();
        } else if (tab != null) {
            editor.workspace.show(tab);
        } else if (pane != null) {
            editor.workspace.focus(pane);
            Text pinned = border == null ? screen.pinnedLineAt(pane, mouse.y()) : null;
            if (pinned != null) {
                editor.executor.select(
                        Selections.of(List.of(Selection.at(new SlidingReader(pinned).indentEnd(pinned))), 0));
                pane.setFollowing(true);
            } else if (border == null && screen.layout(pane).holdsRow(mouse.y())) {
                click(mouse, pane);
            }
        }
    }

    private void click(Mouse mouse, Pane pane) {
        boolean repeats = lastPress != null
                && lastPress.x() == mouse.x()
                && lastPress.y() == mouse.y()
                && Math.abs(editor.now() - lastPressTime) < DOUBLE_CLICK_MILLIS;
        clicks = repeats ? (clicks + 1) % ClickUnit.values().length : 0;
        lastPress = mouse;
        lastPressTime = editor.now();

        ClickUnit clickUnit = screen.layout(pane).inGutter(mouse.x()) ? ClickUnit.LINE : ClickUnit.values()[clicks];
        Selection origin =
                mouse.shift() ? Selection.at(pane.selections().primary().anchor()) : unitAt(mouse, clickUnit);
        List<Selection> others = mouse.alt() || mouse.ctrl() ? pane.selections().all() : List.of();
        select(new Drag(pane.buffer().document(), origin, others, clickUnit), mouse);
        if (mouse.alt() && clickUnit == ClickUnit.CHARACTER) {
            box = new BoxSelection(origin.from(), screen.layout(pane).columnAt(pane.viewport(), mouse.x()));
        }
        editor.messages.clear();
    }

    private void drag(Mouse mouse) {
        if (border != null) {
            border.moveTo(mouse.x(), mouse.y());
        } else if (drag != null && drag.document == editor.buffer().document() && editor.overlays.top() == null) {
            select(drag, mouse);
        }
    }

    private void select(Drag from, Mouse mouse) {
        Selection unit = unitAt(mouse, from.clickUnit);
        List<Selection> all = new ArrayList<>(from.others);
        all.add(
                unit.from() < from.origin.from()
                        ? Selection.of(from.origin.to(), unit.from())
                        : Selection.of(from.origin.from(), Math.max(unit.to(), from.origin.to())));
        Layout layout = screen.layout(editor.pane());
        editor.executor.select(
                box == null
                        ? Selections.of(all, all.size() - 1)
                        : box.to(unit.head(), layout.columnAt(editor.pane().viewport(), mouse.x()), layout));
        // The text must not slide from under the mouse, unless that is dragged to an edge to make it.
        editor.pane()
                .setFollowing(mouse.kind() == Mouse.Kind.DRAG
                        && screen.layout(editor.pane()).isAtEdge(mouse.x(), mouse.y()));
        drag = new Drag(editor.buffer().document(), from.origin, from.others, from.clickUnit);
    }

    private Selection unitAt(Mouse mouse, ClickUnit clickUnit) {
        long offset = screen.layout(editor.pane()).offsetAt(editor.pane().viewport(), mouse.x(), mouse.y());
        Text text = editor.buffer().text().at(offset);
        return switch (clickUnit) {
            case CHARACTER -> Selection.at(offset);
            case WORD ->
                Words.at(
                        text,
                        offset,
                        Words.extraAt(editor.executor.stateOf(editor.buffer()).syntax(Progress.NONE), offset));
            case LINE -> Selection.of(text.lineStart(), text.nextLineStart());
        };
    }
}

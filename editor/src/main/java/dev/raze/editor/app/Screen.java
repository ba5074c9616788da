package dev.raze.editor.app;

import dev.raze.editor.change.Selection;
import dev.raze.editor.terminal.Console;
import dev.raze.editor.text.Text;
import dev.raze.editor.view.Decorations;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Frame;
import dev.raze.editor.view.Layout;
import dev.raze.editor.view.PaneView;
import dev.raze.editor.view.Rect;
import dev.raze.editor.view.Role;
import dev.raze.editor.view.Scene;
import dev.raze.editor.view.TabBar;
import dev.raze.editor.view.Theme;
import dev.raze.editor.view.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a scene of the editor's state for the view to draw, and says what is where on it. */
final class Screen {
    private final Editor editor;

    Screen(Editor editor) {
        this.editor = editor;
    }

    void draw() {
        Console console = editor.console;
        Theme theme = console.hasColours() ? editor.preferences.theme() : Theme.monochrome();
        console.setTitle(editor.buffer().name + (editor.buffer().isModified() ? " [+]" : "") + " - raze");
        console.setMouse(editor.preferences.settings().mouse());
        Frame frame;
        try {
            frame = scene().draw(theme);
        } catch (RuntimeException | OutOfMemoryError bug) {
            // Keys still work, so the text can still be saved.
            String report = ErrorLog.report(bug, editor.environment.state());
            frame = new Scene(whole(), null, List.of(), new Footer.Message(report, Role.ERROR).wrapped(console.width()))
                    .draw(theme);
        }
        console.draw(frame);
    }

    Rect areaOf(Pane pane) {
        return Objects.requireNonNull(areas(Footers.of(editor, whole())).get(pane));
    }

    Layout layout(Pane pane) {
        return layout(pane, pane.buffer().text().at(pane.selections.primary().head()), areaOf(pane));
    }

    /** The bytes of each row that the focused pane would show of a text, once scrolled to that text's cursor. */
    List<Selection> visibleRanges(Text text) {
        Layout layout = layout(editor.pane(), text, areaOf(editor.pane()));
        return layout.visibleRanges(layout.follow(editor.pane().viewport));
    }

    void scroll(Pane pane, long rows, long columns) {
        pane.viewport = layout(pane).scroll(pane.viewport, rows, columns);
        pane.following = false;
    }

    @Nullable
    Pane paneAt(int x, int y) {
        for (Map.Entry<Pane, Rect> entry : areas(Footers.of(editor, whole())).entrySet()) {
            if (entry.getValue().contains(x, y)) {
                return entry.getKey();
            }
        }
        return null;
    }

    @Nullable
    Buffer tabAt(int x, int y) {
        TabBar tabs = y == 0 ? tabs() : null;
        int index = tabs == null ? -1 : tabs.tabAt(x, whole().width());
        return index < 0 ? null : editor.workspace.buffers().get(index);
    }

    /** Which of the open overlay's own rows is at a row of the screen; negative above them. */
    int overlayRow(int y) {
        return y
                - whole().height()
                + Objects.requireNonNull(editor.overlay()).footers(whole()).size();
    }

    private Scene scene() {
        List<Footer> footers = Footers.of(editor, whole());
        List<PaneView> panes = new ArrayList<>();
        for (Map.Entry<Pane, Rect> entry : areas(footers).entrySet()) {
            panes.add(view(entry.getKey(), entry.getValue()));
        }
        return new Scene(whole(), tabs(), panes, footers);
    }

    private PaneView view(Pane pane, Rect area) {
        Overlay overlay = editor.overlay();
        boolean focused = pane == editor.pane();
        Preview preview = focused && overlay != null ? overlay.preview() : null;
        Preview shown = preview != null ? preview : new Preview(pane.buffer().text(), pane.selections, null);
        Layout layout = layout(pane, shown.text(), area);
        Viewport viewport = pane.following || preview != null ? layout.follow(pane.viewport) : pane.viewport;
        // A list that squeezes the pane for a moment does not scroll it for good.
        if (overlay == null || preview != null) {
            pane.viewport = viewport;
        }
        Decorations adornments = new PaneDecorations(editor, pane, shown, layout.firstLine(viewport), layout.height());
        return new PaneView(area, layout, viewport, shown.selections(), adornments, StatusLine.of(editor, pane, shown));
    }

    /** A pane gives up its last row to the status line, and its last column to a border if another is beside it. */
    private Layout layout(Pane pane, Text text, Rect area) {
        int border = area.x() + area.width() < whole().width() ? 1 : 0;
        Rect body = area.rows(0, Math.max(1, area.height() - 1)).columns(0, area.width() - border);
        return new Layout(text, pane.buffer().look(), body);
    }

    private Map<Pane, Rect> areas(List<Footer> footers) {
        return editor.workspace.arrange(Scene.paneArea(whole(), hasTabs(), footers.size()));
    }

    private boolean hasTabs() {
        return editor.workspace.buffers().size() > 1 && whole().height() >= Footers.LOWEST_WITH_BARS;
    }

    private @Nullable TabBar tabs() {
        if (!hasTabs()) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (Buffer buffer : editor.workspace.buffers()) {
            names.add(buffer.shortName() + (buffer.isModified() ? " [+]" : ""));
        }
        return new TabBar(names, editor.workspace.buffers().indexOf(editor.buffer()));
    }

    private Rect whole() {
        return new Rect(0, 0, editor.console.width(), editor.console.height());
    }
}

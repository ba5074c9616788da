package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Console;
import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Frame;
import dev.raze.editor.display.view.LayeredDecorations;
import dev.raze.editor.display.view.Layout;
import dev.raze.editor.display.view.PaneView;
import dev.raze.editor.display.view.Popup;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.Scene;
import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.display.view.SidebarView;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.display.view.TabBar;
import dev.raze.editor.display.view.Theme;
import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.LineHider;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.buffer.Splits;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.ErrorLog;
import dev.raze.editor.workbench.core.Overlay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a scene of the editor's state for the view to draw, and says what is where on it. */
public final class Screen {
    private record PlacedPane(ShownPane shown, Rect area, Layout layout, Viewport viewport) {}

    private final Editor editor;
    private final List<DecorationProvider> decorationProviders = new ArrayList<>();
    private final List<StatusProvider> statusProviders = new ArrayList<>();
    private final List<Supplier<List<StyledRow.Hint>>> hintProviders = new ArrayList<>();
    private @Nullable Sidebar sidebar;
    private @Nullable PaneLink link;
    private int firstTab;

    public Screen(Editor editor) {
        this.editor = editor;
    }

    /** What a later provider draws lies over what an earlier one does. */
    public void addDecorations(DecorationProvider provider) {
        decorationProviders.add(provider);
    }

    public void addStatus(StatusProvider provider) {
        statusProviders.add(provider);
    }

    /** Adds to the hint line the commands that suit the moment. Each hint names its command in place of a key. */
    public void addHints(Supplier<List<StyledRow.Hint>> provider) {
        hintProviders.add(provider);
    }

    /** Shows a list at the left of the panes, or removes it if given null. */
    public void setSidebar(@Nullable Sidebar shown) {
        sidebar = shown;
    }

    /** Makes panes scroll together, or with null each by itself. */
    public void link(@Nullable PaneLink panes) {
        link = panes;
    }

    /** What the buffer's {@link LineHider} leaves on the screen. A pane also shows the line of its cursor. */
    public ShownLines shownLines(Buffer buffer) {
        LineHider hider = LineHider.of(buffer);
        if (hider == null) {
            return ShownLines.ALL;
        }
        Preview preview = buffer == editor.buffer() ? previewIn(editor.pane()) : null;
        return preview == null || preview.marked() != null ? hider.shown() : hider.shownWith(preview.selections());
    }

    public VirtualText virtualText(Pane pane, Text text) {
        VirtualText all = VirtualText.NONE;
        for (DecorationProvider provider : decorationProviders) {
            all = all.and(provider.virtualText(pane, text));
        }
        return all;
    }

    /** Scrolls to the cursors, lets the providers start work for what is in view, and draws. */
    public void update() {
        if (link != null) {
            editor.guarded(link::prepare);
        }
        show(true);
    }

    /** Draws things as they are. It changes no state and starts no job, so it is safe in the middle of a command. */
    public void draw() {
        show(false);
    }

    private void show(boolean prepares) {
        Console console = editor.console;

        console.setTitle(editor.buffer().name() + (editor.buffer().isModified() ? " [+]" : "") + " - raze");
        console.setMouse(editor.preferences.settings().mouse());
        console.setEscapeWait(editor.preferences.settings().escapeWait());
        Frame frame;
        try {
            List<StyledRow> footers = footers();
            List<PlacedPane> panes = place(footers);
            if (prepares) {
                prepare(panes, footers);
            }
            frame = scene(panes, footers).draw(theme());
        } catch (RuntimeException | OutOfMemoryError bug) {
            // Keys still work, so the text can still be saved.
            String report = ErrorLog.report(bug, editor.environment.state());
            frame = new Scene(
                            whole(),
                            null,
                            null,
                            List.of(),
                            new StyledRow.Message(report, Role.ERROR).wrapped(console.width()))
                    .draw(theme());
        }
        console.draw(frame);
    }

    public Rect areaOf(Pane pane) {
        return Objects.requireNonNull(areas(footers()).get(pane));
    }

    public Layout layout(Pane pane) {
        return layout(pane, pane.buffer().text().at(pane.selections().primary().head()), areaOf(pane), true);
    }

    /** The bytes of each row that the focused pane would show of a text, once scrolled to that text's cursor. */
    public List<Selection> visibleRanges(Text text) {
        Layout layout = layout(editor.pane(), text, areaOf(editor.pane()), false);
        return layout.visibleRanges(layout.follow(editor.pane().viewport()));
    }

    /** Which row of one of the focused pane's popups is in a cell, or -1. */
    public int popupRowAt(Popup popup, int x, int y) {
        Rect bounds = whole().rows(0, whole().height() - footers().size());
        return popup.rowAt(layout(editor.pane()), editor.pane().viewport(), bounds, x, y);
    }

    public void scroll(Pane pane, long rows, long columns) {
        Pane moved = Objects.requireNonNullElse(link == null ? null : link.leaderOf(pane), pane);
        Layout layout = layout(moved);
        moved.scrollTo(
                moved.buffer().settings().isOn(Setting.SCROLL_PAST_END)
                        ? layout.scrollPastEnd(moved.viewport(), rows, columns)
                        : layout.scroll(moved.viewport(), rows, columns));
        moved.setFollowing(false);
    }

    /** Moves the border on the right of a pane or below it, and says whether there is one. */
    public boolean moveBorderAfter(Pane pane, boolean sideBySide, int position) {
        Splits moved = editor.workspace.splits().withBorderAfter(pane, sideBySide, position, paneArea(footers()));
        if (moved != null) {
            editor.workspace.layOut(moved, editor.pane());
        }
        return moved != null;
    }

    @Nullable
    Sidebar sidebar() {
        return sidebar;
    }

    /** Empty if there is no sidebar. */
    Rect sidebarArea() {
        return sidebarArea(footers());
    }

    public @Nullable Pane paneAt(int x, int y) {
        for (Map.Entry<Pane, Rect> entry : areas(footers()).entrySet()) {
            if (entry.getValue().contains(x, y)) {
                return entry.getKey();
            }
        }
        return null;
    }

    @Nullable
    Buffer tabAt(int x, int y) {
        TabBar tabs = y == 0 && footers().size() < whole().height() ? tabs() : null;
        int index = tabs == null ? -1 : tabs.tabAt(x, whole().width());
        return index < 0 ? null : editor.workspace.buffers().get(index);
    }

    /** A text with its cursor in the line that is pinned in a row of the screen, or null. */
    @Nullable
    Text pinnedLineAt(Pane pane, int y) {
        Rect area = areaOf(pane);
        List<Text> pinned = view(place(pane, area, null)).pinnedLines();
        return y >= area.y() && y - area.y() < pinned.size() ? pinned.get(y - area.y()) : null;
    }

    boolean isInInset(int x, int y) {
        return insets().stream().anyMatch(inset -> inset.area().contains(x, y));
    }

    /** Which of the open overlay's own rows is at a row of the screen; negative above them. */
    int overlayRow(int y) {
        return y
                - whole().height()
                + Objects.requireNonNull(editor.overlays.top()).footers(whole()).size();
    }

    private List<PlacedPane> place(List<StyledRow> footers) {
        Map<Pane, Rect> areas = areas(footers);
        Map<Pane, PlacedPane> placed = new HashMap<>();
        List<PlacedPane> panes = new ArrayList<>();
        for (Pane pane : areas.keySet()) {
            panes.add(place(pane, areas, placed));
        }
        return panes;
    }

    /** A pane's leader is placed first, and only once. */
    private PlacedPane place(Pane pane, Map<Pane, Rect> areas, Map<Pane, PlacedPane> placed) {
        PlacedPane found = placed.get(pane);
        if (found == null) {
            Pane leader = link == null ? null : link.leaderOf(pane);
            Viewport level =
                    link == null || leader == null ? null : link.levelWith(pane, place(leader, areas, placed).viewport);
            found = place(pane, Objects.requireNonNull(areas.get(pane)), level);
            placed.put(pane, found);
        }
        return found;
    }

    private PlacedPane place(Pane pane, Rect area, @Nullable Viewport level) {
        Preview preview = previewIn(pane);
        Preview content = preview != null ? preview : new Preview(pane.buffer().text(), pane.selections(), null);
        Layout layout = layout(pane, withDrawnCursor(pane, content), area, content.marked() == null);
        Viewport viewport = level != null
                ? level
                : pane.following() || preview != null ? layout.follow(pane.viewport()) : pane.viewport();
        ShownPane shown = new ShownPane(pane, content, pane == editor.pane(), layout.visibleLines(viewport));
        return new PlacedPane(shown, area, layout, viewport);
    }

    /** A selection that runs on into hidden lines does not bring its last one into view, as a cursor there would. */
    private Text withDrawnCursor(Pane pane, Preview content) {
        Text text = content.text();
        if (content.marked() != null || content.selections().primary().anchor() >= text.lineStart()) {
            return text;
        }
        long offset = shownLines(pane.buffer()).offsetAtOrBefore(text);
        return offset == ShownLines.NONE ? text : text.at(offset);
    }

    private @Nullable Preview previewIn(Pane pane) {
        Overlay overlay = editor.overlays.top();
        return pane == editor.pane() && overlay != null ? overlay.preview() : null;
    }

    private void prepare(List<PlacedPane> panes, List<StyledRow> footers) {
        TabBar tabs = tabs();
        firstTab = tabs == null ? 0 : tabs.first();
        if (sidebar != null) {
            sidebar.fit(sidebarArea(footers).height());
        }
        Overlay overlay = editor.overlays.top();
        if (overlay != null) {
            overlay.fit(whole());
        }
        for (PlacedPane placed : panes) {
            // A list that squeezes the pane for a moment does not scroll it for good.
            if (overlay == null || previewIn(placed.shown.pane()) != null) {
                placed.shown.pane().scrollTo(placed.viewport);
            }
            for (DecorationProvider provider : decorationProviders) {
                provider.prepare(placed.shown);
            }
        }
    }

    private Scene scene(List<PlacedPane> panes, List<StyledRow> footers) {
        List<PaneView> views = new ArrayList<>();
        for (PlacedPane placed : panes) {
            views.add(view(placed));
        }
        views.addAll(insets());
        return new Scene(whole(), tabs(), sidebarView(footers), views, footers);
    }

    private PaneView view(PlacedPane placed) {
        ShownPane shown = placed.shown;
        return new PaneView(
                placed.area,
                placed.layout,
                placed.viewport,
                shown.content().selections(),
                decorations(shown),
                StatusLine.of(shown, statusProviders));
    }

    private List<StyledRow> footers() {
        return Footers.of(editor, whole(), hintProviders);
    }

    private List<PaneView> insets() {
        Overlay overlay = editor.overlays.top();
        return overlay == null ? List.of() : overlay.insets(whole());
    }

    private Decorations decorations(ShownPane shown) {
        List<Decorations> layers = new ArrayList<>();
        Delta marked = shown.content().marked();
        if (marked != null) {
            layers.add(new ChangedTextMarks(marked));
        }
        for (DecorationProvider provider : decorationProviders) {
            layers.add(provider.decorate(shown));
        }
        return new LayeredDecorations(layers);
    }

    /** A pane gives up its last row to the status line, and its last column to a border if another is beside it. */
    private Layout layout(Pane pane, Text text, Rect area, boolean hidesLines) {
        int border = area.x() + area.width() < whole().width() ? 1 : 0;
        Rect body = area.rows(0, Math.max(1, area.height() - 1)).columns(0, area.width() - border);
        ShownLines shown = hidesLines ? shownLines(pane.buffer()) : ShownLines.ALL;
        return new Layout(text, pane.buffer().layoutOptions(), body, shown, virtualText(pane, text));
    }

    private Map<Pane, Rect> areas(List<StyledRow> footers) {
        return editor.workspace.arrange(paneArea(footers));
    }

    private Rect paneArea(List<StyledRow> footers) {
        return Scene.paneArea(whole(), hasTabs(), footers.size())
                .columns(sidebarArea(footers).width(), whole().width());
    }

    private Rect sidebarArea(List<StyledRow> footers) {
        int width = sidebar == null ? 0 : Math.min(sidebar.width(), whole().width() * 2 / 3);
        return Scene.paneArea(whole(), hasTabs(), footers.size()).columns(0, width);
    }

    private @Nullable SidebarView sidebarView(List<StyledRow> footers) {
        Rect area = sidebarArea(footers);
        return sidebar == null ? null : new SidebarView(area, sidebar.rows(area.width() - 1, area.height()));
    }

    private boolean hasTabs() {
        return editor.workspace.buffers().size() > 1 && whole().height() >= Footers.LOWEST_WITH_BARS;
    }

    private @Nullable TabBar tabs() {
        if (!hasTabs()) {
            return null;
        }
        List<Buffer> buffers = editor.workspace.buffers();
        return new TabBar(TabNames.of(buffers), buffers.indexOf(editor.buffer()), firstTab).fitted(whole().width());
    }

    private Theme theme() {
        return editor.console.hasColours() ? editor.preferences.theme() : Theme.monochrome();
    }

    private Rect whole() {
        return new Rect(0, 0, editor.console.width(), editor.console.height());
    }
}

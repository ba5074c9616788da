package dev.raze.editor.features.navigation;

import dev.raze.editor.display.view.Layout;
import dev.raze.editor.display.view.LayoutOptions;
import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.CommandExecutor;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.task.Job;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;

/** The commands that move by what is on the screen, and Esc. A macro records where they went, since a script has no screen. */
public final class NavigationFeature implements Feature {
    private static final int ROWS_KEPT_IN_VIEW = 2;

    private final Editor editor;
    private final Screen screen;
    private final Dispatcher dispatcher;

    public NavigationFeature(Editor editor, Screen screen, Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
        this.editor = editor;
        this.screen = screen;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Keys and scrolling",
                List.of(
                        Action.of(
                                "cancel",
                                "Stop what is running, or close a page, or go back to one cursor",
                                this::cancel),
                        Action.of("row-up", "Move up a screen row", () -> move(-1, false)),
                        Action.of("row-down", "Move down a screen row", () -> move(1, false)),
                        Action.of("page-up", "Move up a screenful", () -> page(-1, false)),
                        Action.of("page-down", "Move down a screenful", () -> page(1, false)),
                        Action.of("select-row-up", "Extend each selection up a screen row", () -> move(-1, true)),
                        Action.of("select-row-down", "Extend each selection down a screen row", () -> move(1, true)),
                        Action.of("select-page-up", "Extend each selection up a screenful", () -> page(-1, true)),
                        Action.of("select-page-down", "Extend each selection down a screenful", () -> page(1, true)),
                        Action.of(
                                "scroll-up",
                                "Show one more row above, leaving the cursor",
                                () -> screen.scroll(editor.pane(), -1, 0)),
                        Action.of(
                                "scroll-down",
                                "Show one more row below, leaving the cursor",
                                () -> screen.scroll(editor.pane(), 1, 0))));
    }

    @Override
    public void start() {
        dispatcher.onBindingRun(this::stepOverHiddenLines);
        dispatcher.replaceCalls(this::stopsAtRowEdge);
    }

    /** In a wrapped line, Home and End stop at the edge of the row before they go on to that of the line. */
    private boolean stopsAtRowEdge(Call call) {
        boolean extending = call.name().equals("select");
        String motion = extending ? call.args().get(0, Call.class).name() : call.name();
        boolean isHome = motion.equals("line-home");
        Selections before = editor.pane().selections();
        if (!(isHome || motion.equals("line-end"))
                || !editor.buffer().layoutOptions().wrap()
                || before.size() > CommandExecutor.FEW_CURSORS) {
            return false;
        }
        Layout layout = screen.layout(editor.pane());
        List<Selection> after = new ArrayList<>();
        boolean stops = false;
        for (Selection selection : before.all()) {
            Text at = editor.buffer().text().at(selection.head());
            long edge = layout.offsetBeside(at.offset(), isHome ? 0 : Integer.MAX_VALUE);
            boolean isInside = edge != at.offset() && edge > at.lineStart() && edge < at.lineEnd();
            long head = isInside ? edge : isHome ? new SlidingReader(at).indentEnd(at) : at.lineEnd();
            after.add(Selection.of(extending ? selection.anchor() : head, head));
            stops |= isInside;
        }
        if (stops) {
            editor.executor.select(Block.of(call), Selections.of(after, before.primaryIndex()));
        }
        return stops;
    }

    /** A step by a character, word or paragraph that ends in hidden lines goes on to the next shown one. */
    private void stepOverHiddenLines(Block script) {
        Dir dir = script.stepDirection();
        ShownLines shown = dir == null ? ShownLines.ALL : screen.shownLines(editor.buffer());
        if (shown == ShownLines.ALL) {
            return;
        }
        Text text = editor.buffer().text();
        Selections before = editor.pane().selections();
        Selections after = before.each(selection -> {
            long head = nearestShown(text.at(selection.head()), shown, dir == Dir.RIGHT);
            return head == selection.head()
                    ? selection
                    : Selection.of(selection.isEmpty() ? head : selection.anchor(), head);
        });
        if (!after.all().equals(before.all())) {
            editor.executor.select(after);
        }
    }

    private static long nearestShown(Text at, ShownLines shown, boolean forward) {
        long below = shown.offsetAtOrAfter(at);
        long above = shown.offsetAtOrBefore(at);
        long nearest = below != ShownLines.NONE && (forward || above == ShownLines.NONE) ? below : above;
        return nearest == ShownLines.NONE ? at.offset() : nearest;
    }

    private void cancel() {
        Job<?> running = editor.jobs.slowest();
        Selections selections = editor.pane().selections();
        boolean isBare = selections.size() == 1 && !selections.hasText();
        editor.announceCancel();
        if (running != null) {
            running.stop();
        } else if (!isBare) {
            editor.executor.run("single-cursor");
        } else if (editor.buffer().access() == Buffer.Access.PAGE) {
            editor.close(editor.buffer());
        }
    }

    private void page(int direction, boolean extending) {
        Pane pane = editor.pane();
        Layout layout = screen.layout(pane);
        // No line may go from below the screen straight to under the pinned ones.
        int rows = direction * Math.max(1, layout.height() - Math.max(ROWS_KEPT_IN_VIEW, layout.mostPinned()));
        move(rows, extending);
        pane.scrollTo(screen.layout(pane).scroll(pane.viewport(), rows, 0));
        pane.setFollowing(true);
        editor.workspace.jumps.skipMove();
    }

    private void move(long rows, boolean extending) {
        Registry registry = editor.registry();
        String name = rows < 0 ? "up" : "down";
        Call motion = Math.abs(rows) == 1 ? registry.call(name) : registry.call(name, Math.abs(rows));
        Block byLines = Block.of(extending ? registry.call("select", motion) : motion);
        LayoutOptions look = editor.buffer().layoutOptions();
        if (look.wrap()
                || screen.virtualText(editor.pane(), editor.buffer().text()) != VirtualText.NONE
                || screen.shownLines(editor.buffer()) != ShownLines.ALL) {
            Layout layout = screen.layout(editor.pane());
            editor.executor.select(
                    byLines, editor.pane().selections().each(selection -> moved(layout, selection, rows, extending)));
        } else {
            editor.executor.run(byLines);
        }
    }

    /** As {@code up} and {@code down} do, it starts from the edge of a selection, and goes on to the end of the last row. */
    private static Selection moved(Layout layout, Selection selection, long rows, boolean extending) {
        long from = extending ? selection.head() : rows < 0 ? selection.from() : selection.to();
        boolean aiming = selection.goal() != Selection.NO_GOAL && from == selection.head();
        long goal = aiming ? selection.goal() : layout.columnInRow(from);
        long head = layout.offsetBelow(from, rows, goal);
        return new Selection(extending ? selection.anchor() : head, head, goal);
    }
}

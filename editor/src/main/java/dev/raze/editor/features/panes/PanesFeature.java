package dev.raze.editor.features.panes;

import dev.raze.editor.display.view.Rect;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Splits;
import dev.raze.editor.workbench.buffer.Workspace;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Picker;
import dev.raze.editor.workbench.ui.Screen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The commands that move between buffers, and split the screen. */
public final class PanesFeature implements Feature {
    private static final int COLUMNS_PER_STEP = 4;

    private final Editor editor;
    private final Screen screen;

    public PanesFeature(Editor editor, Screen screen) {
        this.editor = editor;
        this.screen = screen;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Buffers and splits",
                List.of(
                        Action.of("pick-buffer", "Pick an open buffer by fuzzy name", this::pickBuffer),
                        Action.of("next-buffer", "Show the buffer of the next tab", () -> cycleBuffers(1)),
                        Action.of("previous-buffer", "Show the buffer of the previous tab", () -> cycleBuffers(-1)),
                        Action.of(
                                "split-right", "Show the buffer in a second pane, beside this one", () -> split(true)),
                        Action.of("split-down", "Show the buffer in a second pane, below this one", () -> split(false)),
                        Action.of("next-pane", "Go to the next pane", () -> cyclePanes(editor.workspace, 1)),
                        Action.of("previous-pane", "Go to the previous pane", () -> cyclePanes(editor.workspace, -1)),
                        Action.of("widen-pane", "Make the pane wider", () -> grow(true, COLUMNS_PER_STEP)),
                        Action.of("narrow-pane", "Make the pane narrower", () -> grow(true, -COLUMNS_PER_STEP)),
                        Action.of("heighten-pane", "Make the pane taller", () -> grow(false, 1)),
                        Action.of("shorten-pane", "Make the pane shorter", () -> grow(false, -1)),
                        Action.of(
                                "even-panes",
                                "Give the panes equal sizes",
                                () -> editor.workspace.layOut(
                                        editor.workspace.splits().evened(), editor.pane())),
                        Action.of(
                                "close-pane",
                                "Close the pane; its buffer stays open",
                                () -> editor.workspace.closePane())));
    }

    /** The one used before comes first, so that Enter alone goes back to it. */
    private void pickBuffer() {
        List<Picker.Item> items = new ArrayList<>();
        for (Buffer buffer : editor.workspace.recentBuffers()) {
            items.add(new Picker.Item(
                    buffer.name(), buffer.isModified() ? "modified" : "", "", () -> editor.workspace.show(buffer)));
        }
        Collections.rotate(items, -1);
        editor.overlays.open(new Picker(editor, "Buffer:", items));
    }

    private void cycleBuffers(int step) {
        editor.workspace.show(neighbour(editor.workspace.buffers(), editor.buffer(), step));
    }

    private static void cyclePanes(Workspace workspace, int step) {
        workspace.focus(neighbour(workspace.panes(), workspace.focused(), step));
    }

    private void split(boolean sideBySide) {
        Rect area = screen.areaOf(editor.pane());
        if (sideBySide ? area.width() < 2 * Splits.NARROWEST_PANE : area.height() < 2 * Splits.LOWEST_PANE) {
            throw new Failure("the pane is too small to split");
        }
        editor.workspace.split(sideBySide);
    }

    /** Moves the border after the pane, or if it is the last of its row, the one before. */
    private void grow(boolean sideBySide, int cells) {
        Rect area = screen.areaOf(editor.pane());
        int start = sideBySide ? area.x() : area.y();
        int end = start + (sideBySide ? area.width() : area.height());
        if (screen.moveBorderAfter(editor.pane(), sideBySide, end + cells)) {
            return;
        }
        Pane before = sideBySide ? screen.paneAt(start - 1, area.y()) : screen.paneAt(area.x(), start - 1);
        if (before == null) {
            throw new Failure("there is no pane " + (sideBySide ? "beside" : "above or below") + " this one");
        }
        screen.moveBorderAfter(before, sideBySide, start - cells);
    }

    private static <T> T neighbour(List<T> ring, T item, int step) {
        return ring.get(Math.floorMod(ring.indexOf(item) + step, ring.size()));
    }
}

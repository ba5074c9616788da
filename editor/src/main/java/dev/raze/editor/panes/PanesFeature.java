package dev.raze.editor.panes;

import dev.raze.editor.base.Failure;
import dev.raze.editor.command.Registry;
import dev.raze.editor.core.Action;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.ui.Picker;
import dev.raze.editor.ui.Screen;
import dev.raze.editor.view.Rect;
import dev.raze.editor.workspace.Buffer;
import dev.raze.editor.workspace.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The commands that move between buffers, and split the screen. */
public final class PanesFeature implements Feature {
    private static final int NARROWEST_PANE = 12;
    private static final int LOWEST_PANE = 2;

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
                    buffer.name, buffer.isModified() ? "modified" : "", "", () -> editor.workspace.show(buffer)));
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
        if (sideBySide ? area.width() < 2 * NARROWEST_PANE : area.height() < 2 * LOWEST_PANE) {
            throw new Failure("the pane is too small to split");
        }
        editor.workspace.split(sideBySide);
    }

    private static <T> T neighbour(List<T> ring, T item, int step) {
        return ring.get(Math.floorMod(ring.indexOf(item) + step, ring.size()));
    }
}

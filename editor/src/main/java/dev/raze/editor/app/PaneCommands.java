package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.command.Command;
import dev.raze.editor.view.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The commands that move between buffers, and split the screen. */
final class PaneCommands {
    private static final int NARROWEST_PANE = 12;
    private static final int LOWEST_PANE = 2;

    private PaneCommands() {}

    static List<Command> commands() {
        return List.of(
                Action.of("pick-buffer", "Pick an open buffer by fuzzy name", PaneCommands::pickBuffer),
                Action.of("next-buffer", "Show the buffer of the next tab", editor -> cycleBuffers(editor, 1)),
                Action.of("previous-buffer", "Show the buffer of the previous tab", editor -> cycleBuffers(editor, -1)),
                Action.of(
                        "split-right",
                        "Show the buffer in a second pane, beside this one",
                        editor -> split(editor, true)),
                Action.of(
                        "split-down",
                        "Show the buffer in a second pane, below this one",
                        editor -> split(editor, false)),
                Action.of("next-pane", "Go to the next pane", editor -> cyclePanes(editor.workspace, 1)),
                Action.of("previous-pane", "Go to the previous pane", editor -> cyclePanes(editor.workspace, -1)),
                Action.of(
                        "close-pane", "Close the pane; its buffer stays open", editor -> editor.workspace.closePane()));
    }

    /** The one used before comes first, so that Enter alone goes back to it. */
    private static void pickBuffer(Editor editor) {
        List<Picker.Item> items = new ArrayList<>();
        for (Buffer buffer : editor.workspace.recentBuffers()) {
            items.add(new Picker.Item(
                    buffer.name, buffer.isModified() ? "modified" : "", "", () -> editor.workspace.show(buffer)));
        }
        Collections.rotate(items, -1);
        editor.open(new Picker(editor, "Buffer:", items));
    }

    private static void cycleBuffers(Editor editor, int step) {
        editor.workspace.show(neighbour(editor.workspace.buffers(), editor.buffer(), step));
    }

    private static void cyclePanes(Workspace workspace, int step) {
        workspace.focus(neighbour(workspace.panes(), workspace.focused(), step));
    }

    private static void split(Editor editor, boolean sideBySide) {
        Rect area = editor.screen.areaOf(editor.pane());
        if (sideBySide ? area.width() < 2 * NARROWEST_PANE : area.height() < 2 * LOWEST_PANE) {
            throw new Failure("the pane is too small to split");
        }
        editor.workspace.split(sideBySide);
    }

    private static <T> T neighbour(List<T> ring, T item, int step) {
        return ring.get(Math.floorMod(ring.indexOf(item) + step, ring.size()));
    }
}

package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.KeyHandler;
import dev.raze.editor.workbench.ui.ShownPane;
import dev.raze.editor.workbench.ui.StatusProvider;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The places of the snippet that was last inserted. Tab and Shift-Tab go through them until the cursor leaves it. */
final class TabStops implements BufferListener, KeyHandler, StatusProvider {
    private final Editor editor;
    private @Nullable Buffer buffer;
    private List<List<Selection>> stops = List.of();
    private int current;

    TabStops(Editor editor) {
        this.editor = editor;
    }

    /** The cursor is at the first of the stops. With only one, an earlier snippet around it goes on. */
    void begin(Buffer inserted, List<List<Selection>> places) {
        if (places.size() < 2) {
            return;
        }
        // A snippet inside another's stop is gone through first, and then the rest of the outer one.
        List<List<Selection>> all = new ArrayList<>(places);
        if (buffer == inserted) {
            all.addAll(stops.subList(current + 1, stops.size()));
        }
        buffer = inserted;
        stops = all;
        current = 0;
    }

    @Override
    public void changed(BufferChange change) {
        if (change.buffer() != buffer) {
            return;
        }
        Delta delta = change.delta();
        if (!delta.isEmpty()) {
            for (int i = 0; i < stops.size(); i++) {
                boolean grows = i == current;
                stops.set(
                        i,
                        stops.get(i).stream()
                                .map(range -> map(range, delta, grows))
                                .toList());
            }
        }
        long cursor = change.after().selections().primary().head();
        History history = change.after().document().history();
        boolean isUndone = history.current().id() != history.newest().id();
        if (isUndone
                || stops.get(current).stream().noneMatch(range -> range.from() <= cursor && cursor <= range.to())) {
            buffer = null;
        }
    }

    @Override
    public void closed(Buffer closed) {
        buffer = buffer == closed ? null : buffer;
    }

    @Override
    public boolean press(Key key) {
        if (buffer != editor.buffer()) {
            return false;
        }
        switch (key.name()) {
            case "tab" -> go(current + 1);
            case "shift-tab" -> go(Math.max(0, current - 1));
            default -> {
                buffer = key.cancels() ? null : buffer;
                return false;
            }
        }
        return true;
    }

    @Override
    public List<StatusItem> items(ShownPane shown) {
        return shown.buffer() == buffer && shown.focused()
                ? List.of(new StatusItem("Tab: next", Role.SELECTION))
                : List.of();
    }

    private void go(int stop) {
        current = stop;
        buffer = current == stops.size() - 1 ? null : buffer;
        editor.executor.select(
                Selections.of(stops.get(current), 0).within(editor.buffer().text()));
    }

    /** What is typed at the edge of the current stop joins it, and pushes the others along. */
    private static Selection map(Selection range, Delta delta, boolean grows) {
        long from = grows ? delta.mapBefore(range.from()) : delta.mapAfter(range.from());
        return Selection.of(from, Math.max(from, grows ? delta.mapAfter(range.to()) : delta.mapBefore(range.to())));
    }
}

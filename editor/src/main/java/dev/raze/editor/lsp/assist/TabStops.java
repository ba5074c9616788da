package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.RangeSet.Range;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.KeyHandler;
import dev.raze.editor.workbench.ui.ShownPane;
import dev.raze.editor.workbench.ui.StatusProvider;
import java.util.ArrayList;
import java.util.List;

/** The places of the snippet that was last inserted. Tab and Shift-Tab go through them until the cursor leaves it. */
final class TabStops implements KeyHandler, StatusProvider {
    private static final Stops NONE = new Stops(RangeSet.empty(), 0, 0);
    private static final BufferField<Stops> STOPS =
            BufferField.of(buffer -> NONE).mappedBy(Stops::after);

    /** Each range has the number of its stop. Reaching the last stop ends the snippet. */
    private record Stops(RangeSet<Integer> ranges, int current, int last) {
        boolean isActive() {
            return current < last;
        }

        Stops after(BufferChange change) {
            History history = change.after().document().history();
            if (!isActive() || history.current().id() != history.newest().id()) {
                return NONE;
            }
            RangeSet<Integer> moved = ranges.map(change.delta(), this::map);
            long cursor = change.after().selections().primary().head();
            return moved.touching(cursor, cursor).stream().anyMatch(range -> range.value() == current)
                    ? new Stops(moved, current, last)
                    : NONE;
        }

        /** What is typed at the edge of the current stop joins it, and pushes the others along. */
        private Range<Integer> map(Range<Integer> range, Delta delta) {
            boolean grows = range.value() == current;
            long from = grows ? delta.mapBefore(range.from()) : delta.mapAfter(range.from());
            long to = grows ? delta.mapAfter(range.to()) : delta.mapBefore(range.to());
            return new Range<>(from, Math.max(from, to), range.value());
        }
    }

    private final Editor editor;

    TabStops(Editor editor) {
        this.editor = editor;
    }

    /** The cursor is at the first stop. The stops that remain of an enclosing snippet come after the new ones. */
    static void begin(Buffer buffer, List<List<Selection>> places) {
        if (places.size() < 2) {
            return;
        }
        List<Range<Integer>> ranges = new ArrayList<>();
        for (int stop = 0; stop < places.size(); stop++) {
            for (Selection place : places.get(stop)) {
                ranges.add(new Range<>(place.from(), place.to(), stop));
            }
        }
        Stops outer = buffer.get(STOPS);
        int shift = places.size() - 1 - outer.current;
        for (Range<Integer> range : outer.ranges.all()) {
            if (range.value() > outer.current) {
                ranges.add(new Range<>(range.from(), range.to(), range.value() + shift));
            }
        }
        buffer.set(STOPS, new Stops(RangeSet.of(ranges), 0, outer.last + shift));
    }

    @Override
    public boolean press(Key key) {
        Stops stops = editor.buffer().get(STOPS);
        if (key.cancels()) {
            editor.buffer().remove(STOPS);
        }
        if (!stops.isActive() || !(key.name().equals("tab") || key.name().equals("shift-tab"))) {
            return false;
        }
        int next = key.name().equals("tab") ? stops.current + 1 : Math.max(0, stops.current - 1);
        editor.buffer().set(STOPS, new Stops(stops.ranges, next, stops.last));
        List<Selection> places = stops.ranges.all().stream()
                .filter(range -> range.value() == next)
                .map(range -> Selection.of(range.from(), range.to()))
                .toList();
        editor.executor.select(Selections.of(places, 0).within(editor.buffer().text()));
        return true;
    }

    @Override
    public List<StatusItem> items(ShownPane shown) {
        return shown.focused() && shown.buffer().get(STOPS).isActive()
                ? List.of(new StatusItem("Tab: next", Role.SELECTION))
                : List.of();
    }
}

package dev.raze.editor.features.completion;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.RangeSet.Range;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.completion.Snippet.Place;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.KeyHandler;
import dev.raze.editor.workbench.ui.ShownPane;
import dev.raze.editor.workbench.ui.StatusProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The places of the snippet that was last inserted. Tab and Shift-Tab go through them until the cursor leaves it. */
final class TabStops implements KeyHandler, StatusProvider {
    private static final Stops NONE = new Stops(RangeSet.empty(), 0, 0);
    private static final BufferField<Stops> STOPS =
            BufferField.of(buffer -> NONE).mappedBy(Stops::after);

    /** Reaching the last stop ends the snippet. */
    private record Stops(RangeSet<Place> ranges, int current, int last) {
        boolean isActive() {
            return current < last;
        }

        Stops after(BufferChange change) {
            History history = change.after().document().history();
            if (!isActive() || history.current().id() != history.newest().id()) {
                return NONE;
            }
            RangeSet<Place> moved = ranges.map(change.delta(), this::map);
            long cursor = change.after().selections().primary().head();
            return moved.touching(cursor, cursor).stream()
                            .anyMatch(range -> range.value().stop() == current)
                    ? new Stops(moved, current, last)
                    : NONE;
        }

        /** What is typed at the edge of the current stop joins it, and pushes the others along. */
        private Range<Place> map(Range<Place> range, Delta delta) {
            boolean grows = range.value().stop() == current && range.value().transform() == null;
            return grows
                    ? new Range<>(delta.mapBefore(range.from()), delta.mapAfter(range.to()), range.value())
                    : pushed(range, delta);
        }
    }

    private final Editor editor;

    TabStops(Editor editor) {
        this.editor = editor;
    }

    /** The cursor is at the first stop. The stops that remain of an enclosing snippet come after the new ones. */
    static void begin(Buffer buffer, List<Range<Place>> places) {
        int last = places.stream().mapToInt(place -> place.value().stop()).max().orElse(0);
        if (last == 0) {
            return;
        }
        List<Range<Place>> ranges = new ArrayList<>(places);
        Stops outer = buffer.get(STOPS);
        int shift = last - outer.current;
        for (Range<Place> range : outer.ranges.all()) {
            if (range.value().stop() > outer.current) {
                ranges.add(new Range<>(
                        range.from(),
                        range.to(),
                        new Place(range.value().stop() + shift, range.value().transform())));
            }
        }
        buffer.set(STOPS, new Stops(RangeSet.of(ranges), 0, outer.last + shift));
    }

    /** The places in which a stop is typed. */
    static Selections selectionsOf(List<Range<Place>> places, int stop) {
        return Selections.of(
                places.stream()
                        .filter(range -> range.value().equals(new Place(stop, null)))
                        .map(range -> Selection.of(range.from(), range.to()))
                        .toList(),
                0);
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
        RangeSet<Place> ranges = transform(stops);
        editor.buffer().set(STOPS, new Stops(ranges, next, stops.last));
        editor.executor.select(
                selectionsOf(ranges.all(), next).within(editor.buffer().text()));
        return true;
    }

    /** Rewrites the places that transform the stop which is being left, and gives all the places after that. */
    private RangeSet<Place> transform(Stops stops) {
        List<Range<Place>> all = stops.ranges.all();
        Predicate<Range<Place>> isDue =
                range -> range.value().stop() == stops.current && range.value().transform() != null;
        if (all.stream().noneMatch(isDue)) {
            return stops.ranges;
        }
        State before = editor.executor.awaitState();
        Selection typed = selectionsOf(all, stops.current).primary();
        Change.Builder change = Change.on(before.text());
        List<Range<Place>> rewritten = new ArrayList<>();
        for (Range<Place> range : all.stream().filter(isDue).toList()) {
            Text made = Text.of(Objects.requireNonNull(range.value().transform())
                    .apply(before.text().string(typed.from(), typed.to())));
            long start = change.shifted(range.from());
            change.replace(range.from(), range.to(), made);
            rewritten.add(new Range<>(start, start + made.length(), range.value()));
        }
        Change whole = change.build();
        editor.executor.commit(Block.of(), before.apply(whole));
        rewritten.addAll(
                stops.ranges.without(isDue).map(whole.delta(), TabStops::pushed).all());
        return RangeSet.of(rewritten);
    }

    /** Text that is inserted at either end stays outside, and an empty range goes after it. */
    private static Range<Place> pushed(Range<Place> range, Delta delta) {
        long from = delta.mapAfter(range.from());
        return new Range<>(from, Math.max(from, delta.mapBefore(range.to())), range.value());
    }

    @Override
    public List<StatusItem> items(ShownPane shown) {
        return shown.focused() && shown.buffer().get(STOPS).isActive()
                ? List.of(new StatusItem("Tab: next", Role.SELECTION))
                : List.of();
    }
}

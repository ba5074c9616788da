package dev.raze.editor.features.find;

import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import java.util.ArrayList;
import java.util.List;

/** Where a search of the project matched in one file. Once anchored in a buffer, the places follow its edits. */
final class FileHits {
    /** Each range's value is the position that the search found. */
    private record Anchors(FileHits owner, RangeSet<Position> places) {}

    private static final BufferField<Anchors> ANCHORS = BufferField.<Anchors>optional()
            .mappedBy((anchors, change) ->
                    new Anchors(anchors.owner, anchors.places.map(change.delta(), RangeSet.Mapping.inclusive())));

    private final List<Position> found = new ArrayList<>();

    void add(Position position) {
        found.add(position);
    }

    /** Takes the buffer's text for the one that was searched. */
    RangeSet<Position> anchorIn(Buffer buffer) {
        Text text = buffer.text();
        List<RangeSet.Range<Position>> places = new ArrayList<>();
        for (Position position : found) {
            long offset = position.within(text).offsetIn(text, 1);
            places.add(new RangeSet.Range<>(offset, offset, position));
        }
        Anchors anchors = new Anchors(this, RangeSet.of(places));
        buffer.set(ANCHORS, anchors);
        return anchors.places;
    }

    /** Where a hit is now. A buffer that was opened after the search is anchored here. */
    Position locate(Position hit, Buffer buffer) {
        Anchors anchors = buffer.find(ANCHORS);
        RangeSet<Position> places = anchors != null && anchors.owner == this ? anchors.places : anchorIn(buffer);
        return places.all().stream()
                .filter(place -> place.value().equals(hit))
                .map(place -> Position.of(buffer.text(), place.to(), 1))
                .findFirst()
                .orElseThrow();
    }
}

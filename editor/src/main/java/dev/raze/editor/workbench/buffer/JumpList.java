package dev.raze.editor.workbench.buffer;

import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.text.Text;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The places that the cursor has jumped from, to go back and forward through as in a browser. */
public final class JumpList {
    private static final int MOST_PLACES = 100;
    private static final int FEWEST_LINES = 10;

    public record Place(Buffer buffer, long offset, long line, long version) {
        public static Place of(Buffer buffer) {
            return at(buffer, buffer.text());
        }

        private static Place at(Buffer buffer, Text text) {
            return new Place(
                    buffer,
                    text.offset(),
                    text.lineNumber(),
                    buffer.document().history().current().id());
        }
    }

    /** An entry of the list. Its offset is kept in its buffer, where it follows the edits. */
    private static final class Jump {
        static final BufferField<RangeSet<Jump>> OFFSETS = BufferField.<RangeSet<Jump>>of(buffer -> RangeSet.empty())
                .mappedBy((offsets, change) -> offsets.map(change.delta(), RangeSet.Mapping.exclusive()));

        final Buffer buffer;

        Jump(Place place) {
            buffer = place.buffer;
            buffer.set(OFFSETS, buffer.get(OFFSETS).with(new RangeSet.Range<>(place.offset, place.offset, this)));
        }

        /** Removes it from its buffer, and says where it has got to. */
        Place take() {
            RangeSet<Jump> offsets = buffer.get(OFFSETS);
            long offset = offsets.all().stream()
                    .filter(range -> range.value() == this)
                    .findAny()
                    .orElseThrow()
                    .from();
            buffer.set(OFFSETS, offsets.without(offset, offset, range -> range.value() == this));
            return Place.at(
                    buffer, buffer.text().at(Math.min(offset, buffer.text().length())));
        }
    }

    private final Workspace workspace;
    private final List<Jump> back = new ArrayList<>();
    private final List<Jump> forward = new ArrayList<>();
    private boolean skipsNext;
    private boolean keepsNext;

    JumpList(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Says that the move being made is no jump, however far it goes. */
    public void skipMove() {
        skipsNext = true;
    }

    /** Says that the move being made is a jump, however near it goes. */
    public void keepMove() {
        keepsNext = true;
    }

    public void noteMove(Place from, Buffer now) {
        Place to = Place.of(now);
        boolean jumped =
                from.buffer != now || (from.version == to.version && Math.abs(from.line - to.line) >= FEWEST_LINES);
        if ((jumped || (keepsNext && from.offset != to.offset)) && !skipsNext && workspace.holds(from.buffer)) {
            forward.forEach(Jump::take);
            forward.clear();
            back.add(new Jump(from));
            if (back.size() > MOST_PLACES) {
                back.remove(0).take();
            }
        }
        skipsNext = false;
        keepsNext = false;
    }

    /** Takes the place before or after the present one. */
    public @Nullable Place step(Dir dir, Buffer now) {
        List<Jump> places = dir == Dir.LEFT ? back : forward;
        if (places.isEmpty()) {
            return null;
        }
        skipMove();
        (dir == Dir.LEFT ? forward : back).add(new Jump(Place.of(now)));
        return places.remove(places.size() - 1).take();
    }

    void forget(Buffer buffer) {
        back.removeIf(jump -> jump.buffer == buffer);
        forward.removeIf(jump -> jump.buffer == buffer);
    }
}

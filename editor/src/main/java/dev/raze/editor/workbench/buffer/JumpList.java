package dev.raze.editor.workbench.buffer;

import dev.raze.editor.engine.change.Delta;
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
            Text text = buffer.text();
            return new Place(
                    buffer,
                    text.offset(),
                    text.lineNumber(),
                    buffer.document().history().current().id());
        }
    }

    private final List<Place> back = new ArrayList<>();
    private final List<Place> forward = new ArrayList<>();
    private boolean skipsNext;
    private boolean keepsNext;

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
        if ((jumped || (keepsNext && from.offset != to.offset)) && !skipsNext) {
            forward.clear();
            back.add(from);
            back.subList(0, Math.max(0, back.size() - MOST_PLACES)).clear();
        }
        skipsNext = false;
        keepsNext = false;
    }

    /** Takes the place before or after the present one. */
    public @Nullable Place step(Dir dir, Buffer now) {
        List<Place> places = dir == Dir.LEFT ? back : forward;
        if (places.isEmpty()) {
            return null;
        }
        skipMove();
        (dir == Dir.LEFT ? forward : back).add(Place.of(now));
        return places.remove(places.size() - 1);
    }

    void map(Buffer buffer, Delta delta) {
        for (List<Place> places : List.of(back, forward)) {
            for (int i = 0; i < places.size(); i++) {
                Place place = places.get(i);
                if (place.buffer == buffer) {
                    places.set(i, new Place(buffer, delta.mapBefore(place.offset), place.line, place.version));
                }
            }
        }
    }

    void forget(Buffer buffer) {
        skipMove();
        for (List<Place> places : List.of(back, forward)) {
            places.removeIf(place -> place.buffer == buffer);
        }
    }
}

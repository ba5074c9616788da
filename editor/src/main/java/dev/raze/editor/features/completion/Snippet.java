package dev.raze.editor.features.completion;

import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.text.Utf8;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text to insert, with the places that Tab goes through.
 *
 * @param places ranges of the text's bytes; the last stop is where the cursor ends
 */
record Snippet(String text, List<RangeSet.Range<Place>> places) {
    /**
     * One of the places of a stop. Stops count from 0, in Tab's order.
     *
     * @param transform if set, the place is not typed in, but gets what this makes of the stop's text
     */
    record Place(int stop, @Nullable SnippetTransform transform) {}

    static Snippet plain(String text) {
        long end = Utf8.encode(text).length;
        return new Snippet(text, List.of(new RangeSet.Range<>(end, end, new Place(0, null))));
    }
}

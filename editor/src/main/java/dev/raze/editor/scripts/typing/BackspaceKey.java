package dev.raze.editor.scripts.typing;

import dev.raze.editor.scripts.command.Splice;
import java.util.List;

/** What Backspace does beyond its command: an empty pair goes as one, and so does the marker that Enter has just added. */
public record BackspaceKey(KeyEdit edit, boolean autoClose) {
    /** If not, the key is left to its command. */
    public boolean applies() {
        List<LineMarker> markers = edit.added.markers();
        return isInEmptyPairs()
                || (!markers.isEmpty()
                        && edit.allCursors(place -> markers.stream()
                                .anyMatch(marker -> marker.next().equals(place.before()))));
    }

    public void press() {
        if (isInEmptyPairs()) {
            edit.splice(cursor -> {
                AddedText.Pair added = edit.added.closedAt(cursor.head());
                return Splice.removing(cursor.head() - 1, added == null ? cursor.head() + 1 : edit.closerEnd(added));
            });
        } else {
            edit.splice(cursor -> {
                CursorLine place = edit.at(cursor.head());
                return Splice.removing(place.start() + place.indentation().length(), cursor.head());
            });
        }
    }

    private boolean isInEmptyPairs() {
        return autoClose && edit.allCursors(place -> new Pairs(edit).isInEmptyPair(place.offset()));
    }
}

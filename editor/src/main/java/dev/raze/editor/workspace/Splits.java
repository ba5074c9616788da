package dev.raze.editor.workspace;

import dev.raze.editor.view.Rect;
import java.util.LinkedHashMap;
import java.util.Map;

/** How the screen is divided between panes. */
sealed interface Splits {
    record One(Pane pane) implements Splits {}

    record Two(boolean sideBySide, Splits first, Splits second) implements Splits {}

    /** Each pane's area, from left to right and top to bottom. Panes in a row get equal shares. */
    default Map<Pane, Rect> arrange(Rect area) {
        Map<Pane, Rect> areas = new LinkedHashMap<>();
        if (this instanceof Two two) {
            int length = two.sideBySide ? area.width() : area.height();
            int cut = length - length * two.second.count(two.sideBySide) / count(two.sideBySide);
            areas.putAll(two.first.arrange(two.sideBySide ? area.columns(0, cut) : area.rows(0, cut)));
            areas.putAll(two.second.arrange(two.sideBySide ? area.columns(cut, length) : area.rows(cut, length)));
        } else {
            areas.put(((One) this).pane, area);
        }
        return areas;
    }

    default Splits split(Pane old, Pane added, boolean sideBySide) {
        if (this instanceof Two two) {
            return new Two(
                    two.sideBySide, two.first.split(old, added, sideBySide), two.second.split(old, added, sideBySide));
        }
        return is(old) ? new Two(sideBySide, this, new One(added)) : this;
    }

    /** The last pane stays. */
    default Splits without(Pane pane) {
        if (!(this instanceof Two two)) {
            return this;
        }
        if (two.first.is(pane) || two.second.is(pane)) {
            return two.first.is(pane) ? two.second : two.first;
        }
        return new Two(two.sideBySide, two.first.without(pane), two.second.without(pane));
    }

    private boolean is(Pane pane) {
        return this instanceof One one && one.pane == pane;
    }

    private int count(boolean sideBySide) {
        return this instanceof Two two && two.sideBySide == sideBySide
                ? two.first.count(sideBySide) + two.second.count(sideBySide)
                : 1;
    }
}

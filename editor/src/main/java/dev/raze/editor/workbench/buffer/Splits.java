package dev.raze.editor.workbench.buffer;

import dev.raze.editor.display.view.Rect;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the screen is divided between panes. */
public sealed interface Splits {
    int NARROWEST_PANE = 12;
    int LOWEST_PANE = 2;

    record One(Pane pane) implements Splits {}

    /** The share is the first one's part of the room, or {@link #EVEN} to give all the panes in a row the same. */
    record Two(boolean sideBySide, Splits first, Splits second, double share) implements Splits {
        public static final double EVEN = 0;

        private Two with(Splits newFirst, Splits newSecond) {
            return new Two(sideBySide, newFirst, newSecond, share);
        }

        private int length(Rect area) {
            return sideBySide ? area.width() : area.height();
        }

        private int cut(Rect area) {
            int length = length(area);
            int even = length - length * second.count(sideBySide) / ((Splits) this).count(sideBySide);
            int smallest = sideBySide ? NARROWEST_PANE : LOWEST_PANE;
            int least = smallest * first.count(sideBySide);
            int most = length - smallest * second.count(sideBySide);
            return share == EVEN || least > most
                    ? even
                    : Math.max(least, Math.min(most, (int) Math.round(share * length)));
        }

        private Rect firstArea(Rect area) {
            return sideBySide ? area.columns(0, cut(area)) : area.rows(0, cut(area));
        }

        private Rect secondArea(Rect area) {
            return sideBySide ? area.columns(cut(area), area.width()) : area.rows(cut(area), area.height());
        }
    }

    /** Each pane's area, from left to right and top to bottom. */
    default Map<Pane, Rect> arrange(Rect area) {
        Map<Pane, Rect> areas = new LinkedHashMap<>();
        if (this instanceof Two two) {
            areas.putAll(two.first.arrange(two.firstArea(area)));
            areas.putAll(two.second.arrange(two.secondArea(area)));
        } else {
            areas.put(((One) this).pane, area);
        }
        return areas;
    }

    default Splits split(Pane old, Pane added, boolean sideBySide) {
        if (this instanceof Two two) {
            return two.with(two.first.split(old, added, sideBySide), two.second.split(old, added, sideBySide));
        }
        return is(old) ? new Two(sideBySide, this, new One(added), Two.EVEN) : this;
    }

    /** The last pane stays. */
    default Splits without(Pane pane) {
        if (!(this instanceof Two two)) {
            return this;
        }
        if (two.first.is(pane) || two.second.is(pane)) {
            return two.first.is(pane) ? two.second : two.first;
        }
        return two.with(two.first.without(pane), two.second.without(pane));
    }

    /**
     * Moves the border on the right of a pane, or else the one below it.
     *
     * @param position the column or row at which the next pane then starts
     * @return null if the pane has no such border
     */
    default @Nullable Splits withBorderAfter(Pane pane, boolean sideBySide, int position, Rect area) {
        if (!(this instanceof Two two)) {
            return null;
        }
        Splits second = two.second.withBorderAfter(pane, sideBySide, position, two.secondArea(area));
        if (second != null) {
            return two.with(two.first, second);
        }
        Splits first = two.first.withBorderAfter(pane, sideBySide, position, two.firstArea(area));
        if (first != null) {
            return two.with(first, two.second);
        }
        if (two.sideBySide != sideBySide || !two.first.arrange(area).containsKey(pane)) {
            return null;
        }
        double cells = Math.max(1, position - (sideBySide ? area.x() : area.y()));
        return new Two(sideBySide, two.first, two.second, Math.min(1, cells / Math.max(1, two.length(area))));
    }

    default Splits evened() {
        return this instanceof Two two
                ? new Two(two.sideBySide, two.first.evened(), two.second.evened(), Two.EVEN)
                : this;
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

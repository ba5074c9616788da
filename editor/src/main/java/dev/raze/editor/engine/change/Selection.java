package dev.raze.editor.engine.change;

/**
 * A range of bytes with a cursor at one end, or only a cursor.
 *
 * @param anchor the end that stays when the selection is extended
 * @param head the cursor
 * @param goal the screen column that moving up and down aims for, or {@link #NO_GOAL}
 */
public record Selection(long anchor, long head, long goal) {
    public static final long NO_GOAL = -1;

    public static Selection at(long offset) {
        return new Selection(offset, offset, NO_GOAL);
    }

    public static Selection of(long anchor, long head) {
        return new Selection(anchor, head, NO_GOAL);
    }

    public long from() {
        return Math.min(anchor, head);
    }

    public long to() {
        return Math.max(anchor, head);
    }

    public boolean isEmpty() {
        return anchor == head;
    }

    /** The bare cursor at the head, with the same goal. */
    public Selection cursor() {
        return new Selection(head, head, goal);
    }

    /** The same text after an edit. What is inserted at its edges stays outside, and after a bare cursor. */
    public Selection map(Delta delta) {
        long to = delta.mapBefore(to());
        long from = isEmpty() ? to : Math.min(to, delta.mapAfter(from()));
        return anchor <= head ? of(from, to) : of(to, from);
    }

    /** As {@link #map}, but what is inserted at its edges goes inside. */
    public Selection around(Delta delta) {
        long from = delta.mapBefore(from());
        long to = delta.mapAfter(to());
        return anchor <= head ? of(from, to) : of(to, from);
    }
}

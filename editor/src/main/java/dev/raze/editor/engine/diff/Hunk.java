package dev.raze.editor.engine.diff;

/** Lines of the saved text, and the lines that now stand in their place. They count from 0; one range may be empty. */
public record Hunk(long from, long to, long newFrom, long newTo) {
    /** What the gutter shows beside a line. */
    public enum Mark {
        NONE,
        ADDED,
        CHANGED,
        /** Lines were removed just above this one. */
        REMOVED
    }

    public Mark mark() {
        return newFrom == newTo ? Mark.REMOVED : from == to ? Mark.ADDED : Mark.CHANGED;
    }

    /** The line after the last that bears its mark. */
    long markEnd() {
        return Math.max(newTo, newFrom + 1);
    }
}

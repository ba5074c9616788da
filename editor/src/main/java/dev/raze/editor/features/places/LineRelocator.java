package dev.raze.editor.features.places;

import dev.raze.editor.engine.text.Text;

/** Finds the lines of one file's places in a text that another program may have changed since they were seen. */
public final class LineRelocator {
    private static final int FURTHEST_MOVE = 500;

    /** After this many lines that are nowhere near, the file counts as rewritten, and no more are looked for. */
    private static final int MOST_MISSES = 10;

    private Text text;

    /** How far the last line had moved. The next has likely moved as far. */
    private long moved;

    private int misses;

    public LineRelocator(Text text) {
        this.text = text;
    }

    /** The nearest line that reads as the place's did, or else the one that it is expected on. */
    public long lineOf(Locator locator, long expected) {
        long guess = Math.max(0, Math.min(expected + moved, text.lineCount() - 1));
        Locator.SeenLine seen = locator.seen();
        if (seen == null || misses == MOST_MISSES) {
            return guess;
        }
        for (int tries = 0; tries <= 2 * FURTHEST_MOVE; tries++) {
            long line = guess + (tries % 2 == 0 ? -tries / 2 : tries / 2 + 1);
            if (line >= 0 && line < text.lineCount()) {
                text = text.atLine(line);
                if (Locator.SeenLine.of(text).hash() == seen.hash()) {
                    moved = line - expected;
                    return line;
                }
            }
        }
        misses++;
        return guess;
    }
}

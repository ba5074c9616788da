package dev.raze.editor.display.terminal;

import dev.raze.editor.display.view.Frame;

/** Rows {@code top} to {@code bottom} move up by {@code distance}, or down if that is negative. */
record Scroll(int top, int bottom, int distance) {
    static final Scroll NONE = new Scroll(0, -1, 0);

    /** Stands for the blank row that a scroll brings in. */
    static final int BLANK = -1;

    /** A scroll is used only if it saves drawing this many rows. */
    static final int MIN_ROWS_SAVED = 3;

    /** The scroll that puts most rows in their new place. It goes by hashes: a wrong guess costs only bytes. */
    static Scroll between(Frame before, Frame after) {
        int[] old = hashes(before);
        int[] now = hashes(after);
        Scroll best = NONE;
        int mostSaved = MIN_ROWS_SAVED - 1;
        for (int distance = 1 - now.length; distance < now.length; distance++) {
            int first = -1;
            int saved = 0;
            for (int y = Math.max(0, -distance); y < Math.min(now.length, now.length - distance); y++) {
                int gain = (now[y] == old[y + distance] ? 1 : 0) - (now[y] == old[y] ? 1 : 0);
                if (saved <= 0) {
                    first = y;
                    saved = 0;
                }
                saved += gain;
                if (saved > mostSaved) {
                    mostSaved = saved;
                    best = new Scroll(Math.min(first, first + distance), Math.max(y, y + distance), distance);
                }
            }
        }
        return best;
    }

    private static int[] hashes(Frame frame) {
        int[] hashes = new int[frame.height()];
        for (int y = 0; y < hashes.length; y++) {
            for (int x = 0; x < frame.width(); x++) {
                hashes[y] = hashes[y] * 31 + frame.glyph(x, y).hashCode();
            }
        }
        return hashes;
    }

    /** The row that is shown at {@code y} afterwards, or {@link #BLANK}. */
    int source(int y) {
        if (y < top || y > bottom) {
            return y;
        }
        return y + distance < top || y + distance > bottom ? BLANK : y + distance;
    }
}

package dev.raze.editor.syntax;

import java.util.ArrayList;
import java.util.List;

/** The windows that panes have asked for lately. Panes do not report scrolling away, so old windows expire. */
final class VisibleRanges {
    private static final int MAX = 32;

    /** The least recently asked for comes first. */
    private final List<LineRange> recent = new ArrayList<>();

    private int askedSinceEdit;

    /** Notes a request, and says whether the window is new. */
    boolean add(LineRange window) {
        int at = recent.size() - 1;
        while (at >= 0 && recent.get(at).compareTo(window) != 0) {
            at--;
        }
        if (at < recent.size() - askedSinceEdit) {
            askedSinceEdit = Math.min(askedSinceEdit + 1, MAX);
        }
        if (at >= 0 || recent.size() == MAX) {
            recent.remove(Math.max(at, 0));
        }
        recent.add(window);
        return at < 0;
    }

    /** At an edit, drops the windows that no frame has shown since the edit before. */
    void dropStale() {
        if (askedSinceEdit > 0) {
            recent.subList(0, recent.size() - askedSinceEdit).clear();
        }
        askedSinceEdit = 0;
    }

    List<LineRange> inOrder() {
        List<LineRange> sorted = new ArrayList<>(recent);
        sorted.sort(null);
        return sorted;
    }

    /** Whether any line of the windows, which must be in order, looks different. */
    static boolean differ(List<LineRange> windows, Highlights one, Highlights other) {
        long line = 0;
        for (LineRange window : windows) {
            for (line = Math.max(line, window.first()); line <= window.last(); line++) {
                if (!orPlain(one, line).looksLike(orPlain(other, line))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static LineTokens orPlain(Highlights highlights, long line) {
        LineTokens tokens = highlights.line(line);
        return tokens == null ? LineTokens.PLAIN : tokens;
    }
}

package dev.raze.editor.storage.project;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the best way to place one word's characters in a name. It reuses its tables, so it serves one thread. */
final class FuzzyScorer {
    static final int NONE = Integer.MIN_VALUE / 2;

    private static final int WORD_START = 16;
    private static final int NAME_START = 20;
    private static final int RUN = 18;
    private static final int IN_LAST_PART = 4;
    private static final int SAME_CASE = 1;
    private static final int GAP = 6;

    private final String word;
    private final char[] folded;
    private final boolean fromWordStart;

    /** The earliest place that each character can have. */
    private final int[] earliest;

    // One cell for each place that a character can have, character by character: the place, the best score of the
    // word up to there, and the cell of the character before.
    private int[] places = new int[64];
    private int[] scores = new int[64];
    private int[] previous = new int[64];
    private int cells;
    private int bestCell;

    FuzzyScorer(String word, boolean fromWordStart) {
        this.fromWordStart = fromWordStart;
        this.word = word;
        folded = word.toCharArray();
        for (int i = 0; i < folded.length; i++) {
            folded[i] = fold(folded[i]);
        }
        earliest = new int[folded.length];
    }

    int score(String name) {
        if (!occursIn(name)) {
            return NONE;
        }
        cells = 0;
        int lastPart = name.lastIndexOf('/', name.length() - 2) + 1;
        int row = 0;
        for (int i = 0; i < folded.length; i++) {
            int rowAbove = row;
            row = cells;
            fillRow(name, lastPart, i, rowAbove);
        }
        bestCell = row;
        for (int cell = row; cell < cells; cell++) {
            bestCell = scores[cell] > scores[bestCell] ? cell : bestCell;
        }
        return scores[bestCell];
    }

    void mark(String name, BitSet positions) {
        if (score(name) != NONE) {
            for (int cell = bestCell; cell >= 0; cell = previous[cell]) {
                positions.set(places[cell]);
            }
        }
    }

    private boolean occursIn(String name) {
        int found = 0;
        for (int at = 0; at < name.length() && found < folded.length; at++) {
            if (fits(found, name, at)) {
                earliest[found++] = at;
            }
        }
        return found == folded.length;
    }

    private boolean fits(int i, String name, int at) {
        return fold(name.charAt(at)) == folded[i] && (i > 0 || !fromWordStart || startBonus(name, at) > 0);
    }

    private void fillRow(String name, int lastPart, int i, int rowAbove) {
        int row = cells;
        int above = rowAbove;
        int jumpFrom = -1; // The best cell above to jump from. Each skipped character costs 1.
        for (int at = earliest[i]; at < name.length(); at++) {
            if (!fits(i, name, at)) {
                continue;
            }
            for (; above < row && places[above] < at - 1; above++) {
                jumpFrom = jumpFrom < 0 || scores[above] + places[above] > scores[jumpFrom] + places[jumpFrom]
                        ? above
                        : jumpFrom;
            }
            int start = startBonus(name, at);
            int extra = (at >= lastPart ? IN_LAST_PART : 0) + (name.charAt(at) == word.charAt(i) ? SAME_CASE : 0);
            int byLeap = jumpFrom < 0 ? NONE : scores[jumpFrom] - GAP - (at - places[jumpFrom]) + start;
            int byRun = above < row && places[above] == at - 1 ? scores[above] + RUN : NONE;
            if (i == 0) {
                add(at, start + extra, -1);
            } else {
                add(at, Math.max(byRun, byLeap) + extra, byRun >= byLeap ? above : jumpFrom);
            }
        }
    }

    private void add(int place, int score, int from) {
        if (cells == places.length) {
            places = Arrays.copyOf(places, cells * 2);
            scores = Arrays.copyOf(scores, cells * 2);
            previous = Arrays.copyOf(previous, cells * 2);
        }
        places[cells] = place;
        scores[cells] = score;
        previous[cells++] = from;
    }

    private static int startBonus(String name, int at) {
        char before = at == 0 ? '/' : name.charAt(at - 1);
        if (before == '/') {
            return NAME_START;
        }
        // The capital in getUser, the P in URLParser, and the d in utf8decode.
        boolean beforeLower = at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1));
        boolean starts = Character.isUpperCase(name.charAt(at)) && (beforeLower || !Character.isUpperCase(before));
        starts |= Character.isDigit(before) && Character.isLetter(name.charAt(at));
        return starts || !Character.isLetterOrDigit(before) ? WORD_START : 0;
    }

    private static char fold(char c) {
        if (c < 0x80) {
            return c >= 'A' && c <= 'Z' ? (char) (c | 0x20) : c;
        }
        return Character.toLowerCase(c);
    }
}

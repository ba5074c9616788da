package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.text.Clusters;

/** Fits words into a number of cells. */
final class Labels {
    private Labels() {}

    static String cut(String words, int cells) {
        if (cells < 1 || Clusters.width(words) <= cells) {
            return cells < 1 ? "" : words;
        }
        int count = BinarySearch.first(
                words.codePointCount(0, words.length()), kept -> Clusters.width(start(words, kept + 1)) >= cells);
        return start(words, count) + "…";
    }

    /** Cuts or pads. */
    static String fit(String words, int cells) {
        String cut = cut(words, cells);
        return cut + " ".repeat(Math.max(0, cells - Clusters.width(cut)));
    }

    private static String start(String words, int codePoints) {
        return words.substring(0, words.offsetByCodePoints(0, codePoints));
    }
}

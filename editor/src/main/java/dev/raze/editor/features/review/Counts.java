package dev.raze.editor.features.review;

import java.util.Locale;

/** Words for a number of things. */
final class Counts {
    private Counts() {}

    static String of(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}

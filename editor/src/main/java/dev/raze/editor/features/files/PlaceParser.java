package dev.raze.editor.features.files;

import dev.raze.editor.features.files.Launch.Target;
import java.util.function.Predicate;

/** Reads {@code FILE:LINE:COL}. A file that exists under the whole name always wins. */
public final class PlaceParser {
    private static final int MOST_DIGITS = 18;

    private PlaceParser() {}

    /** Compilers and grep end a position with a colon, which may get pasted too. */
    public static Target parse(String arg, Predicate<String> exists) {
        String whole = arg.endsWith(":") ? arg.substring(0, arg.length() - 1) : arg;
        int last = colonBeforeNumber(whole);
        if (last < 0 || exists.test(arg)) {
            return new Target(arg, 0, 0);
        }
        String rest = whole.substring(0, last);
        int first = colonBeforeNumber(rest);
        return first < 0 || exists.test(rest)
                ? new Target(rest, number(whole, last), 0)
                : new Target(rest.substring(0, first), number(rest, first), number(whole, last));
    }

    /** -1 unless the text is a name, a colon and digits. */
    private static int colonBeforeNumber(String text) {
        int colon = text.lastIndexOf(':');
        for (int at = colon + 1; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return -1;
            }
        }
        return colon > 0 && colon < text.length() - 1 ? colon : -1;
    }

    private static long number(String text, int colon) {
        String digits = text.substring(colon + 1);
        return digits.length() > MOST_DIGITS ? Long.MAX_VALUE : Long.parseLong(digits);
    }
}

package dev.raze.editor.cli;

import dev.raze.editor.base.Failure;
import dev.raze.editor.files.Launch.Target;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code +LINE FILE} and {@code FILE:LINE:COL}. A file that exists under the whole name always wins. */
final class TargetParser {
    private static final int MOST_DIGITS = 18;

    private TargetParser() {}

    /** A +LINE goes with the file after it, or else the one before it, or else standard input. */
    static List<Target> parse(List<String> args) {
        List<Target> targets = new ArrayList<>();
        Target pending = null;
        for (String arg : args) {
            Target place = arg.startsWith("+") && !exists(arg) ? split("+:".concat(arg.substring(1))) : null;
            if (place != null && place.path().equals("+")) {
                if (pending != null) {
                    throw new Failure("only one +LINE can go with a file");
                }
                pending = place;
            } else {
                targets.add(pending == null ? split(arg) : placed(split(arg).path(), pending));
                pending = null;
            }
        }
        if (pending != null) {
            targets.add(placed(
                    targets.isEmpty() ? "-" : targets.remove(targets.size() - 1).path(), pending));
        }
        return targets;
    }

    /** Compilers and grep end a position with a colon, which may get pasted too. */
    private static Target split(String arg) {
        String whole = arg.endsWith(":") ? arg.substring(0, arg.length() - 1) : arg;
        int last = colonBeforeNumber(whole);
        if (last < 0 || exists(arg)) {
            return new Target(arg, 0, 0);
        }
        String rest = whole.substring(0, last);
        int first = colonBeforeNumber(rest);
        return first < 0 || exists(rest)
                ? new Target(rest, number(whole, last), 0)
                : new Target(rest.substring(0, first), number(rest, first), number(whole, last));
    }

    private static Target placed(String path, Target place) {
        return new Target(path, place.line(), place.column());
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

    private static boolean exists(String name) {
        return new File(name).exists();
    }
}

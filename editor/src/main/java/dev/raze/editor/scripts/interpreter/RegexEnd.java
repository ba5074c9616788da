package dev.raze.editor.scripts.interpreter;

/** Finds the slash that closes a regex in a script. */
final class RegexEnd {
    private RegexEnd() {}

    /** The first slash from an index on that is neither escaped nor in a set, or -1 if the line has none. */
    static int find(String source, int from) {
        boolean quoted = false;
        // The index of the open set's first member, which may be a closing bracket.
        int set = -1;
        for (int at = from; at < source.length() && source.charAt(at) != '\n'; at++) {
            char next = source.charAt(at);
            if (next == '\\') {
                quoted = quoted ? !source.startsWith("E", at + 1) : source.startsWith("Q", at + 1);
                at++;
            } else if (next == '/' && (set < 0 || joinsValue(source, at))) {
                return at;
            } else if (next == '[' && set < 0 && !quoted) {
                set = at + (source.startsWith("^", at + 1) ? 2 : 1);
            } else if (next == ']' && at > set && !quoted && !endsPosixClass(source, set, at)) {
                set = -1;
            }
        }
        return -1;
    }

    /** Whether a piece of a regex leaves a set open, so that what follows it would be among the members. */
    static boolean isInSet(String regex) {
        return find(regex.replace('/', 'x') + "/", 0) < 0;
    }

    private static boolean joinsValue(String source, int slash) {
        return source.startsWith("/ + $", slash);
    }

    private static boolean endsPosixClass(String source, int set, int bracket) {
        int start = bracket - 2;
        while (start > set && start > 0 && (Character.isLetter(source.charAt(start)) || source.charAt(start) == '^')) {
            start--;
        }
        return set >= 0 && start > set && source.charAt(bracket - 1) == ':' && source.startsWith("[:", start - 1);
    }
}

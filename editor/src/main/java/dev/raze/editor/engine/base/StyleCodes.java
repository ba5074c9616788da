package dev.raze.editor.engine.base;

/** Finds the escape sequences with which programs style their output: colours, erasing to the line's end, and links. */
public final class StyleCodes {
    public static final byte ESCAPE = 033;

    /** In bytes. A longer line is shown with its codes, and so is searched with them too. */
    public static final int LONGEST_LINE = 16 * 1024;

    private static final byte BELL = 7;
    private static final int MOST_PARAMETER_BYTES = 125;

    private StyleCodes() {}

    /** The end of the code that starts at an index, or that same index if none does. No code holds a line ending. */
    public static int endOf(byte[] bytes, int start) {
        if (bytes[start] != ESCAPE) {
            return start;
        }
        if (holds(bytes, start + 1, "(B")) {
            return start + 3;
        }
        if (holds(bytes, start + 1, "]8;")) {
            return endOfLink(bytes, start);
        }
        if (!holds(bytes, start + 1, "[")) {
            return start;
        }
        int at = start + 2;
        while (at < bytes.length && at - start - 2 < MOST_PARAMETER_BYTES && bytes[at] >= '0' && bytes[at] <= ';') {
            at++;
        }
        return holds(bytes, at, "m") || holds(bytes, at, "K") ? at + 1 : start;
    }

    private static int endOfLink(byte[] bytes, int start) {
        int at = start + 1;
        while (at < bytes.length && (bytes[at] & 0xff) >= ' ') {
            at++;
        }
        return at < bytes.length && bytes[at] == BELL ? at + 1 : holds(bytes, at, "\033\\") ? at + 2 : start;
    }

    private static boolean holds(byte[] bytes, int at, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (at + i >= bytes.length || bytes[at + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}

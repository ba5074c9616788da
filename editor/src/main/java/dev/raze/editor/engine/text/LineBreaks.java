package dev.raze.editor.engine.text;

/** Finds line endings in an array. A CR just before {@code end} counts as one by itself. */
final class LineBreaks {
    private LineBreaks() {}

    /** The index just after the first ending from {@code from} on, or -1. */
    static int afterNext(byte[] bytes, int from, int end) {
        for (int at = from; at < end; at++) {
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                return bytes[at] == '\r' && at + 1 < end && bytes[at + 1] == '\n' ? at + 2 : at + 1;
            }
        }
        return -1;
    }

    /** The index just after the last ending, or 0. */
    static int afterLast(byte[] bytes, int end) {
        int at = end;
        while (at > 0 && bytes[at - 1] != '\n' && bytes[at - 1] != '\r') {
            at--;
        }
        return at;
    }
}

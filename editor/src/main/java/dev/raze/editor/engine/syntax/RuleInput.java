package dev.raze.editor.engine.syntax;

import java.nio.charset.StandardCharsets;

/**
 * Part of a line as a rule's regex sees it, with one character for each byte. It counts the calls made to it,
 * and so stops a regex that would backtrack without end. For one thread.
 */
final class RuleInput implements CharSequence {
    /** About 20 ms. It is twice the cost of a regex that reads its whole look-ahead from every byte of a block. */
    private static final int MAX_STEPS = 4 << 20;

    /** Unwinds a regex that has used up the steps. */
    static final class TooCostly extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooCostly() {
            super(null, null, false, false);
        }
    }

    private byte[] bytes = {};
    private int start;
    private int length;
    int steps;

    RuleInput show(byte[] line, int from, int to) {
        bytes = line;
        start = from;
        length = to - from;
        return this;
    }

    @Override
    public int length() {
        step();
        return length;
    }

    @Override
    public char charAt(int index) {
        step();
        return (char) (bytes[start + index] & 0xFF);
    }

    private void step() {
        if (++steps > MAX_STEPS) {
            throw new TooCostly();
        }
    }

    @Override
    public String subSequence(int from, int to) {
        return new String(bytes, start + from, to - from, StandardCharsets.ISO_8859_1);
    }

    @Override
    public String toString() {
        return subSequence(0, length);
    }
}

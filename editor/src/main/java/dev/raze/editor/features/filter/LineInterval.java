package dev.raze.editor.features.filter;

import dev.raze.editor.engine.text.Text;

/** The lines from one number up to, but without, another. */
record LineInterval(long from, long to) {
    long size() {
        return to - from;
    }

    /** With so many more lines on each side, as far as a text has them. */
    LineInterval widened(long margin, Text text) {
        return new LineInterval(Math.max(0, from - margin), Math.min(text.lineCount(), to + margin));
    }

    /** Where a line starts, or the text's end for the number after its last line. */
    static long offsetOf(long line, Text text) {
        return line == text.lineCount() ? text.length() : text.atLine(line).offset();
    }
}

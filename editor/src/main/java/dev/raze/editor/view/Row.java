package dev.raze.editor.view;

import dev.raze.editor.text.Line;
import dev.raze.editor.text.Spot;
import dev.raze.editor.text.Text;

/**
 * One screen row of text: a whole line, or a part of a wrapped one.
 *
 * @param text with its cursor somewhere in the line
 * @param end the offset in the line where the row ends
 */
record Row(Text text, Line line, Spot start, long end) {
    /** Where the row starts in the whole text. */
    long offset() {
        return text.lineStart() + start.offset();
    }

    boolean startsLine() {
        return start.offset() == 0;
    }

    boolean endsLine() {
        return end == line.length();
    }
}

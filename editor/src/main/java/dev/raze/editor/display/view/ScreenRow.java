package dev.raze.editor.display.view;

import dev.raze.editor.engine.text.CharBoundary;
import dev.raze.editor.engine.text.Line;
import dev.raze.editor.engine.text.Text;

/**
 * One screen row of text: a whole line, or a part of a wrapped one.
 *
 * @param text with its cursor somewhere in the line
 * @param end the offset in the line where the row ends
 * @param indent the empty cells before it
 */
record ScreenRow(Text text, Line line, CharBoundary start, long end, int indent) {
    /** Where the row starts in the whole text. */
    long offset() {
        return text.lineStart() + start.offset();
    }

    /** The column of the line that the pane's first cell stands for. */
    long origin() {
        return start.column() - indent;
    }

    boolean startsLine() {
        return start.offset() == 0;
    }

    boolean endsLine() {
        return end == line.length();
    }
}

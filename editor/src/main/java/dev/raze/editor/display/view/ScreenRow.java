package dev.raze.editor.display.view;

import dev.raze.editor.display.view.VirtualText.Row;
import dev.raze.editor.engine.text.CharBoundary;
import dev.raze.editor.engine.text.Text;
import java.util.List;

/**
 * One screen row: a whole line, a part of a wrapped one, or a virtual row. A row of text and the virtual rows that
 * touch it are a group, whose rows differ only in their index.
 *
 * @param text with its cursor somewhere in the line
 * @param end the offset in the line where the row ends
 * @param indent the empty cells before it
 * @param index which row of the group this is, from 0
 */
record ScreenRow(
        Text text,
        DecoratedLine line,
        CharBoundary start,
        long end,
        int indent,
        List<Row> above,
        List<Row> below,
        int index) {
    ScreenRow(Text text, DecoratedLine line, CharBoundary start, long end, int indent) {
        this(text, line, start, end, indent, List.of(), List.of(), 0);
    }

    /** This row of text, in its group. */
    ScreenRow among(VirtualText virtual) {
        if (virtual == VirtualText.NONE) {
            return this;
        }
        List<Row> over = startsLine() ? virtual.rowsAbove(text.lineNumber()) : List.of();
        List<Row> under = endsLine() ? virtual.rowsBelow(text.lineNumber()) : List.of();
        return new ScreenRow(text, line, start, end, indent, over, under, over.size());
    }

    /** Another row of the group, or the nearest that there is. */
    ScreenRow withIndex(int wanted) {
        return new ScreenRow(text, line, start, end, indent, above, below, Math.min(wanted, lastIndex()));
    }

    int lastIndex() {
        return above.size() + below.size();
    }

    /** Negative above the group's row of text, 0 for that row, and positive below it. */
    int side() {
        return index - above.size();
    }

    /** What a virtual row shows. */
    Row virtual() {
        return side() < 0 ? above.get(index) : below.get(side() - 1);
    }

    boolean isAbove(ScreenRow other) {
        return offset() != other.offset() ? offset() < other.offset() : index < other.index;
    }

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

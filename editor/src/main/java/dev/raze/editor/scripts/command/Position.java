package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.CharBoundary;
import dev.raze.editor.engine.text.Text;

/** A place as people name it: a line, and a character in it. Both count from 1. */
public record Position(long line, long column) {
    /**
     * Where an offset is. The tab width does not affect the result, but a long line's measurements are cached for each
     * width. O(log n).
     */
    public static Position of(Text text, long offset, int tabWidth) {
        Text at = text.at(offset);
        CharBoundary spot = at.line().spotAtOffset(offset - at.lineStart(), tabWidth);
        return new Position(at.lineNumber() + 1, spot.index() + 1);
    }

    /**
     * The offset of this place. A column past the line's end means that end. O(log n).
     *
     * @throws Failure if the text has no such line
     */
    public long offsetIn(Text text, int tabWidth) {
        if (line < 1 || column < 1) {
            throw new Failure("lines and columns count from 1");
        }
        if (line > text.lineCount()) {
            throw new Failure("line " + line + " is past the end; the last line is " + text.lineCount());
        }
        Text at = text.atLine(line - 1);
        return at.lineStart() + at.line().spotAtIndex(column - 1, tabWidth).offset();
    }

    /** This place, or the nearest one on a line that the text has. */
    public Position within(Text text) {
        return new Position(Math.max(1, Math.min(line, text.lineCount())), Math.max(1, column));
    }

    @Override
    public String toString() {
        return column == 1 ? Long.toString(line) : line + ":" + column;
    }
}

package dev.raze.editor.display.view;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Which lines of a text are shown, by their numbers from 0. It is asked a few times for each row of each frame. */
public interface ShownLines {
    /** The answer when no line on that side is shown. */
    long NONE = -1;

    ShownLines ALL = new ShownLines() {
        @Override
        public long atOrAfter(long line) {
            return line;
        }

        @Override
        public long atOrBefore(long line) {
            return line;
        }

        @Override
        public Selections within(Text text, Selections scope) {
            return scope;
        }
    };

    /** The first shown line from this one down. {@link #NONE}, or any number past the text's end, says there is none. */
    long atOrAfter(long line);

    /** The first shown line from this one up, or {@link #NONE}. */
    long atOrBefore(long line);

    default boolean shows(long line) {
        return atOrAfter(line) == line;
    }

    /** The line that stands for this one on the screen, as the first line of a fold does for the others. */
    default long standIn(long line) {
        return line;
    }

    /** The first hidden line from this one down, or any line from the limit on if there is none before it. */
    default long endOfShown(long line, long limit) {
        long end = line;
        while (end < limit && shows(end)) {
            end++;
        }
        return end;
    }

    /** A cursor's offset if its line is shown, or else the start of the next shown line, or {@link #NONE}. */
    default long offsetAtOrAfter(Text cursor) {
        long line = atOrAfter(cursor.lineNumber());
        if (line == NONE || line >= cursor.lineCount()) {
            return NONE;
        }
        return line == cursor.lineNumber()
                ? cursor.offset()
                : cursor.atLine(line).offset();
    }

    /** A cursor's offset if its line is shown, or else the end of the last shown line before it, or {@link #NONE}. */
    default long offsetAtOrBefore(Text cursor) {
        long line = atOrBefore(cursor.lineNumber());
        return line == NONE
                ? NONE
                : line == cursor.lineNumber()
                        ? cursor.offset()
                        : cursor.atLine(line).lineEnd();
    }

    /** The shown part of a scope, which is the whole text if nothing is selected. */
    default Selections within(Text text, Selections scope) {
        List<Selection> pieces = new ArrayList<>();
        Text cursor = text;
        for (Selection range : scope.ranges(text)) {
            cursor = cursor.at(range.from());
            pieces.addAll(piecesOf(cursor, range));
        }
        return pieces.isEmpty() ? Selections.START.as(Selections.Kind.NOWHERE) : Selections.of(pieces, 0);
    }

    /** The parts of a range that lie in shown lines. None is empty. */
    default List<Selection> piecesOf(Text text, Selection range) {
        List<Selection> pieces = new ArrayList<>();
        Text cursor = text.at(range.from());
        long limit = cursor.at(range.to()).lineNumber() + 1;
        for (long line = cursor.lineNumber(); line < limit; ) {
            long first = atOrAfter(line);
            if (first == NONE || first >= limit) {
                break;
            }
            line = endOfShown(first, limit);
            cursor = cursor.atLine(first);
            long from = Math.max(range.from(), cursor.offset());
            long to = line >= limit ? range.to() : cursor.atLine(line).offset();
            if (from < to) {
                pieces.add(Selection.of(from, to));
            }
        }
        return pieces;
    }
}

package dev.raze.editor.lsp;

import dev.raze.editor.base.BinarySearch;
import dev.raze.editor.change.Selection;
import dev.raze.editor.text.Text;
import dev.raze.editor.text.Utf8;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between the offsets of one text and a server's positions. It reads each line once. For one thread. */
public final class Positions {
    private final PositionEncoding encoding;
    private final Map<Long, int[]> columnsByLine = new HashMap<>();
    private Text at;

    Positions(Text text, PositionEncoding encoding) {
        this.encoding = encoding;
        at = text;
    }

    public Position position(long offset) {
        at = at.at(offset);
        int column = columns()[(int) (Math.min(offset, at.lineEnd()) - at.lineStart())];
        return new Position((int) at.lineNumber(), column);
    }

    public Range range(long from, long to) {
        return new Range(position(from), position(to));
    }

    /** A position past its line or past the text means the end of that, and one inside a character the end of it. */
    public long offset(Position position) {
        if (position.getLine() >= at.lineCount()) {
            return at.length();
        }
        at = at.atLine(Math.max(0, position.getLine()));
        int[] columns = columns();
        return at.lineStart() + BinarySearch.first(columns.length - 1, i -> columns[i] >= position.getCharacter());
    }

    public Selection selection(Range range) {
        return Selection.of(offset(range.getStart()), offset(range.getEnd()));
    }

    /** For each byte of the cursor's line, and for its end, the column of the character that it is in. */
    private int[] columns() {
        return columnsByLine.computeIfAbsent(at.lineNumber(), unused -> {
            String line = at.line().toString();
            int[] columns = new int[(int) at.line().length() + 1];
            int offset = 0;
            int column = 0;
            for (int i = 0; i < line.length(); ) {
                int codePoint = line.codePointAt(i);
                int end = offset + Utf8.length(codePoint);
                Arrays.fill(columns, offset, end, column);
                offset = end;
                column += encoding.units(codePoint);
                i += Character.charCount(codePoint);
            }
            columns[offset] = column;
            return columns;
        });
    }
}

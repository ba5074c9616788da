package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Line;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** Converts between the offsets of one text and a server's positions. It reads a long line once. For one thread. */
public final class Positions {
    /** A line is decoded in pieces of this many bytes, and the column where each begins is kept. */
    private static final int PIECE = 1024;

    private static final int LONGEST_CHARACTER = 4;

    /** The start of a character, counted from that of its line. */
    private record Spot(long offset, int column) {}

    private final PositionEncoding encoding;
    private final Map<Long, List<Spot>> piecesByLine = new HashMap<>();
    private Text at;

    Positions(Text text, PositionEncoding encoding) {
        this.encoding = encoding;
        at = text;
    }

    /** Whether a range that a server has sent has both its ends. */
    static boolean isWhole(@Nullable Range range) {
        return range != null && range.getStart() != null && range.getEnd() != null;
    }

    public Position position(long offset) {
        at = at.at(offset);
        return new Position((int) at.lineNumber(), seek(offset - at.lineStart(), Integer.MAX_VALUE).column);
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
        return at.lineStart() + seek(Long.MAX_VALUE, position.getCharacter()).offset;
    }

    public Selection selection(Range range) {
        return Selection.of(offset(range.getStart()), offset(range.getEnd()));
    }

    /** The first spot of the cursor's line that has reached either an offset or a column, or else the line's end. */
    private Spot seek(long wantedOffset, int wantedColumn) {
        Line line = at.line();
        long end = Math.min(line.length(), wantedOffset);
        List<Spot> pieces =
                piecesByLine.computeIfAbsent(at.lineNumber(), unused -> new ArrayList<>(List.of(new Spot(0, 0))));
        int past = BinarySearch.first(
                pieces.size(), i -> pieces.get(i).offset > end || pieces.get(i).column > wantedColumn);
        Spot spot = pieces.get(Math.max(0, past - 1));
        while (spot.offset < end && spot.column < wantedColumn) {
            long pieceEnd = spot.offset + PIECE;
            String piece = line.string(spot.offset, Math.min(line.length(), pieceEnd + LONGEST_CHARACTER));
            long offset = spot.offset;
            int column = spot.column;
            for (int i = 0; offset < Math.min(end, pieceEnd) && column < wantedColumn; ) {
                int codePoint = piece.codePointAt(i);
                i += Character.charCount(codePoint);
                offset += Utf8.length(codePoint);
                column += encoding.units(codePoint);
            }
            spot = new Spot(offset, column);
            if (offset >= pieceEnd && offset > pieces.get(pieces.size() - 1).offset) {
                pieces.add(spot);
            }
        }
        return spot;
    }
}

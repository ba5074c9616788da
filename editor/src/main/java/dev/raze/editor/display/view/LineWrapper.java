package dev.raze.editor.display.view;

import dev.raze.editor.engine.text.CharBoundary;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Line;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one version of a text into screen rows, at word boundaries if it wraps. A line's rows share its indentation.
 *
 * <p>Where a row breaks depends on all the rows before it, so wrapping starts afresh every {@link #STRETCH} bytes of a
 * line. That costs one short row there, and makes any row of a huge line as cheap to find as the first.
 */
final class LineWrapper {
    private static final int STRETCH = 8192;

    private final int tabWidth;
    private final int wrapWidth;
    private final ShownLines shown;
    private final Text cursor;
    private final long cursorLine;
    private final boolean colourCodes;

    /** The rows of the stretch last wrapped, since neighbouring rows are asked for together. */
    private List<ScreenRow> wrapped = List.of();

    /** A {@code wrapWidth} of 0 means no wrapping. The cursor's line has rows even if it is not among those shown. */
    LineWrapper(LayoutOptions look, int wrapWidth, ShownLines shown, Text cursor) {
        this.shown = shown;
        this.cursor = cursor;
        this.cursorLine = cursor.lineNumber();
        this.colourCodes = look.colourCodes();
        this.tabWidth = look.tabWidth();
        this.wrapWidth = wrapWidth;
    }

    /** The line of the text's cursor, as it is laid out. */
    Line lineOf(Text text) {
        long revealed = text.lineNumber() == cursorLine ? cursor.offset() - cursor.lineStart() : 0;
        return colourCodes ? text.line().hidingColourCodes(revealed) : text.line();
    }

    /** The row that holds the text's cursor. */
    ScreenRow at(Text text) {
        return holding(text, lineOf(text), text.offset() - text.lineStart());
    }

    /** The row that holds the text's cursor, or if that line is hidden the next row, or else the last. */
    ScreenRow near(Text text) {
        long line = text.lineNumber();
        if (line == cursorLine || shown.shows(line)) {
            return at(text);
        }
        long below = lineBelow(text, line);
        return below != ShownLines.NONE ? at(text.atLine(below)) : lastRowOf(text.atLine(lineAbove(line)));
    }

    @Nullable
    ScreenRow next(ScreenRow row) {
        if (!row.endsLine()) {
            return holding(row.text(), row.line(), row.end());
        }
        long number = lineBelow(row.text(), row.text().lineNumber());
        return number != ShownLines.NONE ? at(row.text().atLine(number)) : null;
    }

    @Nullable
    ScreenRow previous(ScreenRow row) {
        if (!row.startsLine()) {
            return holding(row.text(), row.line(), row.start().offset() - 1);
        }
        long number = lineAbove(row.text().lineNumber());
        return number != ShownLines.NONE ? lastRowOf(row.text().atLine(number)) : null;
    }

    /** The row so many below, or above if negative, stopping at the text's ends. */
    ScreenRow step(ScreenRow row, long count) {
        if (wrapWidth == 0) {
            Text text = row.text();
            return at(text.atLine(stepLines(text, count)));
        }
        for (long i = 0; i < Math.abs(count); i++) {
            ScreenRow further = count < 0 ? previous(row) : next(row);
            if (further == null) {
                break;
            }
            row = further;
        }
        return row;
    }

    /** The row's line and the {@code count} shown ones after it. */
    List<LineRun> linesFrom(ScreenRow row, int count) {
        List<LineRun> runs = new ArrayList<>();
        long first = row.text().lineNumber();
        long last = first;
        for (int i = 0; i < count; i++) {
            long below = lineBelow(row.text(), last);
            if (below == ShownLines.NONE) {
                break;
            }
            if (below > last + 1) {
                runs.add(new LineRun(first, last));
                first = below;
            }
            last = below;
        }
        runs.add(new LineRun(first, last));
        return runs;
    }

    private long stepLines(Text text, long count) {
        long line = text.lineNumber();
        if (shown == ShownLines.ALL) {
            return Math.max(0, Math.min(text.lineCount() - 1, line + count));
        }
        for (long i = 0; i < Math.abs(count); i++) {
            long further = count < 0 ? lineAbove(line) : lineBelow(text, line);
            if (further == ShownLines.NONE) {
                break;
            }
            line = further;
        }
        return line;
    }

    private long lineBelow(Text text, long line) {
        long below = line + 1 < text.lineCount() ? shown.atOrAfter(line + 1) : ShownLines.NONE;
        boolean exists = below != ShownLines.NONE && below < text.lineCount();
        return line < cursorLine && (!exists || cursorLine < below) ? cursorLine : exists ? below : ShownLines.NONE;
    }

    private long lineAbove(long line) {
        long above = line > 0 ? shown.atOrBefore(line - 1) : ShownLines.NONE;
        return cursorLine < line ? Math.max(above, cursorLine) : above;
    }

    private ScreenRow lastRowOf(Text text) {
        return holding(text, lineOf(text), text.line().length());
    }

    private ScreenRow holding(Text text, Line line, long offset) {
        if (wrapWidth == 0) {
            return new ScreenRow(text, line, CharBoundary.START, line.length(), 0);
        }
        long inside = Math.max(0, Math.min(offset, line.length() - 1));
        if (!covers(text, inside)) {
            long stretch = inside / STRETCH;
            // A character that straddles two stretches belongs to the later one.
            while (line.length() > (stretch + 1) * STRETCH
                    && edge(line, stretch + 1).offset() <= inside) {
                stretch++;
            }
            wrapped = wrap(text, line, edge(line, stretch), endOf(line, stretch));
        }
        for (ScreenRow row : wrapped) {
            if (inside < row.end()) {
                return row;
            }
        }
        return wrapped.get(wrapped.size() - 1);
    }

    private boolean covers(Text text, long offset) {
        return !wrapped.isEmpty()
                && wrapped.get(0).text().lineNumber() == text.lineNumber()
                && offset >= wrapped.get(0).start().offset()
                && offset < wrapped.get(wrapped.size() - 1).end();
    }

    private CharBoundary edge(Line line, long stretch) {
        return line.spotAtOffset(stretch * STRETCH, tabWidth);
    }

    private long endOf(Line line, long stretch) {
        return line.length() <= (stretch + 1) * STRETCH
                ? line.length()
                : edge(line, stretch + 1).offset();
    }

    private List<ScreenRow> wrap(Text text, Line line, CharBoundary from, long to) {
        List<ScreenRow> rows = new ArrayList<>();
        CharBoundary start = from;
        CharBoundary wordStart = from;
        CharBoundary firstWord = firstWord(line);
        int hanging = firstWord.column() < wrapWidth / 2 ? (int) firstWord.column() : 0;
        int indent = from.offset() == 0 ? 0 : hanging;
        boolean afterBreak = false;
        Clusters cluster = line.clusters(from, tabWidth);
        while (cluster.next() && cluster.start() < to) {
            boolean blank = isBlank(cluster);
            // Scripts with wide characters have no spaces, and may break anywhere.
            boolean wide = cluster.isWide();
            if (!blank && (afterBreak || wide) && cluster.start() > firstWord.offset()) {
                wordStart = cluster.spot();
            }
            afterBreak = blank || wide;
            // The last cell is kept for the space that ends a row, or for the cursor at the end of the line.
            int room = blank && cluster.end() < line.length() ? wrapWidth : wrapWidth - 1;
            while (cluster.column() + cluster.width() - start.column() > room - indent
                    && cluster.start() > start.offset()) {
                CharBoundary next = wordStart.offset() > start.offset() ? wordStart : cluster.spot();
                rows.add(new ScreenRow(text, line, start, next.offset(), indent));
                indent = hanging;
                start = next;
            }
        }
        rows.add(new ScreenRow(text, line, start, to, indent));
        return rows;
    }

    /** Where the indentation ends, or else the first row. */
    private CharBoundary firstWord(Line line) {
        Clusters cluster = line.clusters(CharBoundary.START, tabWidth);
        while (cluster.next()) {
            if (!isBlank(cluster) || cluster.column() >= wrapWidth) {
                return cluster.spot();
            }
        }
        return CharBoundary.START;
    }

    private static boolean isBlank(Clusters cluster) {
        return cluster.firstCodePoint() == ' ' || cluster.firstCodePoint() == '\t';
    }
}

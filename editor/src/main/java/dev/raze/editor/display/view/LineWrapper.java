package dev.raze.editor.display.view;

import dev.raze.editor.display.view.DecoratedLine.Steps;
import dev.raze.editor.engine.text.CharBoundary;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one version of a text into screen rows, at word boundaries if it wraps. A line's rows share its indentation.
 *
 * <p>Where a row breaks depends on all the rows before it, so wrapping starts afresh every {@link #STRETCH} bytes of a
 * line. That costs one short row there, and makes any row of a huge line as cheap to find as the first.
 */
final class LineWrapper {
    private static final int STRETCH = 8192;
    private static final int MOST_KEPT_LINES = 1000;

    private final int tabWidth;
    private final int wrapWidth;
    private final ShownLines shown;
    private final Text cursor;
    private final long cursorLine;
    private final VirtualText virtual;

    /** The rows of the stretch last wrapped, since neighbouring rows are asked for together. */
    private List<ScreenRow> wrapped = List.of();

    /** By their starts. Scrolling to the cursor and drawing go through the same lines. */
    private final Map<Long, DecoratedLine> lines = new HashMap<>();

    /** A {@code wrapWidth} of 0 means no wrapping. The cursor's line has rows even if it is not among those shown. */
    LineWrapper(LayoutOptions look, int wrapWidth, ShownLines shown, VirtualText virtual, Text cursor) {
        this.shown = shown;
        this.cursor = cursor;
        this.cursorLine = cursor.lineNumber();
        this.virtual = virtual;
        this.tabWidth = look.tabWidth();
        this.wrapWidth = wrapWidth;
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
        if (row.index() < row.lastIndex()) {
            return row.withIndex(row.index() + 1);
        }
        ScreenRow text = textBelow(row);
        return text == null ? null : text.withIndex(0);
    }

    @Nullable
    ScreenRow previous(ScreenRow row) {
        if (row.index() > 0) {
            return row.withIndex(row.index() - 1);
        }
        ScreenRow text = textAbove(row);
        return text == null ? null : text.withIndex(text.lastIndex());
    }

    /** The next row that is not virtual. */
    @Nullable
    ScreenRow textBelow(ScreenRow row) {
        if (row.side() < 0) {
            return row.withIndex(row.above().size());
        }
        if (!row.endsLine()) {
            return holding(row.text(), row.line(), row.end());
        }
        long number = lineBelow(row.text(), row.text().lineNumber());
        return number != ShownLines.NONE ? at(row.text().atLine(number)) : null;
    }

    /** The previous row that is not virtual. */
    @Nullable
    ScreenRow textAbove(ScreenRow row) {
        if (row.side() > 0) {
            return row.withIndex(row.above().size());
        }
        if (!row.startsLine()) {
            return holding(row.text(), row.line(), row.start().offset() - 1);
        }
        long number = lineAbove(row.text().lineNumber());
        return number != ShownLines.NONE ? lastRowOf(row.text().atLine(number)) : null;
    }

    /** The row so many below, or above if negative, stopping at the text's ends. */
    ScreenRow step(ScreenRow row, long count) {
        if (wrapWidth == 0 && virtual == VirtualText.NONE) {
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

    private DecoratedLine lineOf(Text text) {
        DecoratedLine line = lines.get(text.lineStart());
        if (line == null) {
            // Half a row may be indentation, and the rest must also hold a wide character and the cursor.
            int room = wrapWidth == 0 ? Integer.MAX_VALUE : Math.max(0, wrapWidth / 2 - 3);
            line = new DecoratedLine(text, virtual, cursor.offset(), tabWidth, room);
            if (lines.size() < MOST_KEPT_LINES) {
                lines.put(text.lineStart(), line);
            }
        }
        return line;
    }

    private ScreenRow lastRowOf(Text text) {
        return holding(text, lineOf(text), text.line().length());
    }

    private ScreenRow holding(Text text, DecoratedLine line, long offset) {
        if (wrapWidth == 0) {
            return new ScreenRow(text, line, CharBoundary.START, line.length(), 0).among(virtual);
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
                return row.among(virtual);
            }
        }
        return wrapped.get(wrapped.size() - 1).among(virtual);
    }

    private boolean covers(Text text, long offset) {
        return !wrapped.isEmpty()
                && wrapped.get(0).text().lineNumber() == text.lineNumber()
                && offset >= wrapped.get(0).start().offset()
                && offset < wrapped.get(wrapped.size() - 1).end();
    }

    private CharBoundary edge(DecoratedLine line, long stretch) {
        return line.spotAtOffset(stretch * STRETCH);
    }

    private long endOf(DecoratedLine line, long stretch) {
        return line.length() <= (stretch + 1) * STRETCH
                ? line.length()
                : edge(line, stretch + 1).offset();
    }

    private List<ScreenRow> wrap(Text text, DecoratedLine line, CharBoundary from, long to) {
        List<ScreenRow> rows = new ArrayList<>();
        CharBoundary start = from;
        CharBoundary wordStart = from;
        CharBoundary firstWord = firstWord(line);
        int hanging = firstWord.column() < wrapWidth / 2 ? (int) firstWord.column() : 0;
        int indent = from.offset() == 0 ? 0 : hanging;
        boolean afterBreak = false;
        Steps step = line.steps(from);
        while (step.next() && step.start() < to) {
            boolean blank = isBlank(step);
            // Scripts with wide characters have no spaces, and may break anywhere.
            boolean wide = step.cluster().isWide();
            if (!blank && (afterBreak || wide) && step.start() > firstWord.offset()) {
                wordStart = step.spot();
            }
            afterBreak = blank || wide;
            // The last cell is kept for the space that ends a row, or for the cursor at the end of the line.
            int room = blank && step.end() < line.length() ? wrapWidth : wrapWidth - 1;
            // The inlays at the line's end stay with its last character.
            long endColumn = step.end() < line.length() ? step.endColumn() : endColumn(line, step);
            while (endColumn - start.column() > room - indent && step.start() > start.offset()) {
                CharBoundary next = wordStart.offset() > start.offset() ? wordStart : step.spot();
                rows.add(new ScreenRow(text, line, start, next.offset(), indent));
                indent = hanging;
                start = next;
            }
        }
        rows.add(new ScreenRow(text, line, start, to, indent));
        return rows;
    }

    private static long endColumn(DecoratedLine line, Steps last) {
        Steps end = line.steps(new CharBoundary(last.end(), 0, last.endColumn()));
        end.next();
        return end.endColumn();
    }

    /** Where the indentation ends, or else the first row. */
    private CharBoundary firstWord(DecoratedLine line) {
        Steps step = line.steps(CharBoundary.START);
        while (step.next()) {
            if (!isBlank(step) || step.column() >= wrapWidth) {
                return step.spot();
            }
        }
        return CharBoundary.START;
    }

    private static boolean isBlank(Steps step) {
        return step.cluster().firstCodePoint() == ' ' || step.cluster().firstCodePoint() == '\t';
    }
}

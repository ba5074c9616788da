package dev.raze.editor.view;

import dev.raze.editor.text.Clusters;
import dev.raze.editor.text.Line;
import dev.raze.editor.text.Spot;
import dev.raze.editor.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one version of a text into screen rows, at word boundaries if it wraps. A line's rows share its indentation.
 *
 * <p>Where a row breaks depends on all the rows before it, so wrapping starts afresh every {@link #STRETCH} bytes of a
 * line. That costs one short row there, and makes any row of a huge line as cheap to find as the first.
 */
final class Rows {
    private static final int STRETCH = 8192;

    private final int tabWidth;
    private final int wrapWidth;

    /** The rows of the stretch last wrapped, since neighbouring rows are asked for together. */
    private List<Row> wrapped = List.of();

    /** A {@code wrapWidth} of 0 means no wrapping. */
    Rows(int tabWidth, int wrapWidth) {
        this.tabWidth = tabWidth;
        this.wrapWidth = wrapWidth;
    }

    /** The row that holds the text's cursor. */
    Row at(Text text) {
        return holding(text, text.line(), text.offset() - text.lineStart());
    }

    @Nullable
    Row next(Row row) {
        if (!row.endsLine()) {
            return holding(row.text(), row.line(), row.end());
        }
        long number = row.text().lineNumber() + 1;
        return number < row.text().lineCount() ? at(row.text().atLine(number)) : null;
    }

    @Nullable
    Row previous(Row row) {
        if (!row.startsLine()) {
            return holding(row.text(), row.line(), row.start().offset() - 1);
        }
        if (row.text().lineNumber() == 0) {
            return null;
        }
        Text above = row.text().atLine(row.text().lineNumber() - 1);
        return holding(above, above.line(), above.line().length());
    }

    /** The row so many below, or above if negative, stopping at the text's ends. */
    Row step(Row row, long count) {
        if (wrapWidth == 0) {
            Text text = row.text();
            return at(text.atLine(Math.max(0, Math.min(text.lineCount() - 1, text.lineNumber() + count))));
        }
        for (long i = 0; i < Math.abs(count); i++) {
            Row further = count < 0 ? previous(row) : next(row);
            if (further == null) {
                break;
            }
            row = further;
        }
        return row;
    }

    private Row holding(Text text, Line line, long offset) {
        if (wrapWidth == 0) {
            return new Row(text, line, Spot.START, line.length(), 0);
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
        for (Row row : wrapped) {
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

    private Spot edge(Line line, long stretch) {
        return line.spotAtOffset(stretch * STRETCH, tabWidth);
    }

    private long endOf(Line line, long stretch) {
        return line.length() <= (stretch + 1) * STRETCH
                ? line.length()
                : edge(line, stretch + 1).offset();
    }

    private List<Row> wrap(Text text, Line line, Spot from, long to) {
        List<Row> rows = new ArrayList<>();
        Spot start = from;
        Spot wordStart = from;
        Spot firstWord = firstWord(line);
        int hanging = firstWord.column() < wrapWidth / 2 ? (int) firstWord.column() : 0;
        int indent = from.offset() == 0 ? 0 : hanging;
        boolean afterBreak = false;
        Clusters cluster = line.clusters(from, tabWidth);
        while (cluster.next() && cluster.start() < to) {
            boolean blank = isBlank(cluster);
            // Scripts with wide characters have no spaces, and may break anywhere.
            boolean wide = cluster.width() == 2 && !cluster.isEscaped();
            if (!blank && (afterBreak || wide) && cluster.start() > firstWord.offset()) {
                wordStart = cluster.spot();
            }
            afterBreak = blank || wide;
            // The last cell is kept for the space that ends a row, or for the cursor at the end of the line.
            int room = blank && cluster.end() < line.length() ? wrapWidth : wrapWidth - 1;
            while (cluster.column() + cluster.width() - start.column() > room - indent
                    && cluster.start() > start.offset()) {
                Spot next = wordStart.offset() > start.offset() ? wordStart : cluster.spot();
                rows.add(new Row(text, line, start, next.offset(), indent));
                indent = hanging;
                start = next;
            }
        }
        rows.add(new Row(text, line, start, to, indent));
        return rows;
    }

    /** Where the indentation ends, or else the first row. */
    private Spot firstWord(Line line) {
        Clusters cluster = line.clusters(Spot.START, tabWidth);
        while (cluster.next()) {
            if (!isBlank(cluster) || cluster.column() >= wrapWidth) {
                return cluster.spot();
            }
        }
        return Spot.START;
    }

    private static boolean isBlank(Clusters cluster) {
        return cluster.firstCodePoint() == ' ' || cluster.firstCodePoint() == '\t';
    }
}

package dev.raze.editor.display.view;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of a text laid out in a pane: converts between offsets and cells, and scrolls. For one thread. */
public final class Layout {
    private static final int FEWEST_DIGITS = 3;
    private static final int NARROWEST_WITH_GUTTER = 16;
    private static final int SIDE_MARGIN = 8;

    final Text text;
    final LayoutOptions look;
    final Rect area;
    final int gutter;
    private final VirtualText.@Nullable LineNumbers numbers;
    private final int width;
    private final LineWrapper rows;

    /** A popup asks for the rows that the pane has just drawn. */
    private @Nullable Viewport lastView;

    private List<ScreenRow> lastVisible = List.of();

    /** The area is the pane's, without its status line. The line of the text's cursor is always shown. */
    public Layout(Text text, LayoutOptions look, Rect area, ShownLines shown, VirtualText virtual) {
        this.text = text;
        this.look = virtual.staysLevel() ? look.level() : look;
        this.area = area;
        numbers = virtual.lineNumbers();
        int digits = Math.max(
                FEWEST_DIGITS,
                Long.toString(numbers == null ? text.lineCount() : numbers.largest())
                        .length());
        gutter = area.width() < NARROWEST_WITH_GUTTER ? 0 : look.lineNumbers() ? digits + 2 : 1;
        width = Math.max(1, area.width() - gutter);
        rows = new LineWrapper(look, this.look.wrap() ? width : 0, shown, virtual, text);
    }

    public int height() {
        return Math.max(1, area.height());
    }

    /** Scrolls as little as shows the text's cursor, or centres it if it has jumped far. */
    public Viewport follow(Viewport view) {
        int margin = margin();
        ScreenRow cursor = rows.at(text);
        ScreenRow top = top(view);
        ScreenRow highest = rows.step(rows.step(cursor, margin), 1L - height());
        ScreenRow lowest = rows.step(cursor, -margin);
        if (!cursor.above().isEmpty() && rows.textAbove(cursor) == null) {
            // No key leads further up, so the rows above the first line come into view with it.
            lowest = rows.step(cursor, margin + 1L - height());
        }
        if (lowest.isAbove(top)) {
            top = rows.step(cursor, height()).isAbove(top) ? higher(middle(cursor), lowest) : lowest;
        } else if (top.isAbove(highest)) {
            top = top.isAbove(rows.step(highest, -height())) ? middle(cursor) : highest;
        }
        return new Viewport(top.offset(), top.index(), look.wrap() ? 0 : followSideways(view.left()));
    }

    /** How many of the first rows may show pinned lines. */
    public int mostPinned() {
        return Math.min(look.pinnedLines(), height() / 4);
    }

    /** Scrolls by rows and columns, but not past the text's last row. */
    public Viewport scroll(Viewport view, long down, long right) {
        return scroll(view, down, right, height());
    }

    /** Scrolls on until only the last rows of the text are left at the top. */
    public Viewport scrollPastEnd(Viewport view, long down, long right) {
        return scroll(view, down, right, Math.max(mostPinned(), margin()) + 1);
    }

    private Viewport scroll(Viewport view, long down, long right, int rowsLeft) {
        ScreenRow top = top(view);
        ScreenRow last = rows.near(text.at(text.length()));
        ScreenRow lastPage = rows.step(last.withIndex(last.lastIndex()), 1L - rowsLeft);
        ScreenRow limit = lastPage.isAbove(top) ? top : lastPage;
        ScreenRow scrolled = higher(rows.step(top, down), limit);
        return new Viewport(scrolled.offset(), scrolled.index(), look.wrap() ? 0 : Math.max(0, view.left() + right));
    }

    /**
     * The offset that a cell of the screen stands for. A cell outside the pane counts as if the text went on, and one in
     * a virtual row as if it were in the row of text that this belongs to.
     */
    public long offsetAt(Viewport view, int x, int y) {
        ScreenRow row = rows.step(top(view), y - area.y());
        return offsetIn(row, columnAt(view, x));
    }

    /** The column of the text that a column of the screen shows. */
    public long columnAt(Viewport view, int x) {
        return Math.max(0, left(view) + x - area.x() - gutter);
    }

    /** The offset at a column of the row that shows another offset, or the last of that row. */
    public long offsetBeside(long offset, long column) {
        return offsetIn(rows.at(text.at(offset)), column);
    }

    public boolean inGutter(int x) {
        return x < area.x() + gutter - 1;
    }

    /** How many cells an offset is from the left edge of the text. */
    public long columnInRow(long offset) {
        Text at = text.at(offset);
        ScreenRow row = rows.at(at);
        return row.line().cursorColumn(offset - at.lineStart()) - row.origin();
    }

    /**
     * The offset so many rows below another, or above if negative, at a column in that row; or the end of the last. If
     * that row is virtual, it goes on to the next row of text.
     */
    public long offsetBelow(long offset, long count, long column) {
        ScreenRow before = rows.step(rows.at(text.at(offset)), count - Long.signum(count));
        ScreenRow row = count < 0 ? rows.textAbove(before) : rows.textBelow(before);
        return row != null
                ? offsetIn(row, column)
                : count < 0 ? before.offset() : before.text().lineEnd();
    }

    /** The lines on the screen, in order, and if they wrap some after those. There is at least one. */
    public List<LineRun> visibleLines(Viewport view) {
        return rows.linesFrom(top(view), height());
    }

    public boolean holdsRow(int y) {
        return y >= area.y() && y < area.y() + area.height();
    }

    /** Whether a cell of the screen is on the rim of the text, or beyond it. */
    public boolean isAtEdge(int x, int y) {
        return y <= area.y()
                || y >= area.y() + area.height() - 1
                || x < area.x() + gutter
                || x >= area.x() + area.width() - 1;
    }

    /** The bytes that each row of text shows. */
    public List<Selection> visibleRanges(Viewport view) {
        List<Selection> ranges = new ArrayList<>();
        for (ScreenRow row : visible(view)) {
            if (row.side() != 0) {
                continue;
            }
            long from = offsetIn(row, left(view));
            long to = Math.min(row.text().lineStart() + row.end(), offsetIn(row, left(view) + width) + 1);
            ranges.add(Selection.of(from, Math.max(from, to)));
        }
        return ranges;
    }

    /** The cell of the screen that shows an offset, or the nearest in its row; null if that row is not on the screen. */
    @Nullable
    Rect cellOf(Viewport view, long offset) {
        long place = Math.min(offset, text.length());
        long rowStart = rows.at(text.at(place)).offset();
        int y = area.y();
        for (ScreenRow row : visible(view)) {
            if (row.offset() == rowStart && row.side() == 0) {
                long x = Math.max(0, Math.min(width - 1, columnInRow(place) - left(view)));
                return new Rect(area.x() + gutter + (int) x, y, 1, 1);
            }
            y++;
        }
        return null;
    }

    @SuppressWarnings("ReferenceEquality") // A frame passes one object round, and a record's equals is slow to link.
    List<ScreenRow> visible(Viewport view) {
        if (view != lastView) {
            lastView = view;
            lastVisible = new ArrayList<>();
            for (ScreenRow row = top(view); row != null && lastVisible.size() < area.height(); row = rows.next(row)) {
                lastVisible.add(row);
            }
        }
        return lastVisible;
    }

    /** What the gutter calls a line. */
    String numberOf(long line) {
        long number = numbers == null ? line + 1 : numbers.ofLine().applyAsLong(line);
        return number == 0 ? "" : Long.toString(number);
    }

    long left(Viewport view) {
        return look.wrap() ? 0 : view.left();
    }

    ScreenRow rowAt(Text cursor) {
        return rows.at(cursor);
    }

    private int margin() {
        return Math.min(look.scrollMargin(), (height() - 1) / 2);
    }

    private ScreenRow top(Viewport view) {
        return rows.near(text.at(Math.min(view.top(), text.length()))).withIndex(view.skipped());
    }

    /** The top row that puts a row in the middle, or lower if the text would not fill the pane. */
    private ScreenRow middle(ScreenRow row) {
        return rows.step(rows.step(row, height() / 2), 1L - height());
    }

    private static ScreenRow higher(ScreenRow one, ScreenRow other) {
        return one.isAbove(other) ? one : other;
    }

    private long followSideways(long left) {
        long column = columnInRow(text.offset());
        int margin = Math.min(SIDE_MARGIN, (width - 1) / 2);
        if (column < left + margin) {
            return column < width - margin ? 0 : column - width / 2;
        }
        long ahead = Math.max(1, Math.min(Math.min(margin, width / 4), text.lineEnd() - text.offset()));
        // Jumping by a third of the pane spares a redraw of every row on every key.
        return column < left + width - ahead ? left : column - width * 2L / 3;
    }

    private long offsetIn(ScreenRow row, long column) {
        long offset = row.line()
                .spotAtColumn(Math.max(row.start().column(), row.origin() + column))
                .offset();
        if (offset >= row.end() && !row.endsLine()) {
            offset = row.line().spotAtOffset(row.end() - 1).offset();
        }
        return row.text().lineStart() + offset;
    }
}

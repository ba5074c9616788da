package dev.raze.editor.display.view;

import dev.raze.editor.engine.text.Clusters;
import java.util.List;

/**
 * A box of rows in a border, which is drawn over the text, beside a place in it. It takes no keys.
 *
 * @param anchor the offset that the rows' labels line up with; while that is off the screen, nothing is drawn
 * @param above whether it goes above the anchor's row if there is room, and not below
 * @param notes shown beside the rows, or in their place if there are none
 */
public record Popup(long anchor, List<Row> rows, boolean above, TextBox notes) {
    public static final int WIDEST = 80;
    private static final int BORDERS = 2;
    private static final int NARROWEST_NOTES = 34;
    private static final int MOST_NOTE_ROWS = 16;

    public Popup(long anchor, List<Row> rows, boolean above) {
        this(anchor, rows, above, TextBox.EMPTY);
    }

    /**
     * One row.
     *
     * @param matched the indexes of the label's chars that stand out
     * @param detail shown faintly after the label
     */
    public record Row(String label, List<Integer> matched, String detail, boolean chosen) {}

    /** Which of its rows is in a cell of the screen, or -1. */
    public int rowAt(Layout layout, Viewport view, Rect bounds, int x, int y) {
        Rect box = place(layout, view, bounds);
        Rect inside = box.rows(1, box.height() - BORDERS);
        return inside.contains(x, y) ? firstRow(inside.height()) + y - inside.y() : -1;
    }

    /** Where it goes within some bounds. It is cut short if neither side has room, and empty if its anchor is not shown. */
    Rect place(Layout layout, Viewport view, Rect bounds) {
        Rect cell = layout.cellOf(view, anchor);
        if (cell == null) {
            return new Rect(0, 0, 0, 0);
        }
        int x = cell.x();
        int y = cell.y();
        int roomAbove = y - bounds.y();
        int roomBelow = bounds.y() + bounds.height() - y - 1;
        int wanted = rows.isEmpty() ? 0 : rows.size() + BORDERS;
        boolean fits = wanted <= (above ? roomAbove : roomBelow);
        boolean goesAbove = fits ? above : roomAbove > roomBelow;
        int height = Math.min(wanted, goesAbove ? roomAbove : roomBelow);
        int details = 0;
        for (Row row : rows) {
            details = Math.max(details, row.detail.isEmpty() ? 0 : Clusters.width(row.detail) + 2);
        }
        int width = Math.min(Math.min(WIDEST, bounds.width()), labelWidth() + details + TextBox.FRAME_WIDTH);
        int left = Math.max(bounds.x(), Math.min(x - 2, bounds.x() + bounds.width() - width));
        return new Rect(left, goesAbove ? y - height : y + 1, width, height);
    }

    void draw(Canvas screen, Layout layout, Viewport view) {
        Rect box = place(layout, view, screen.area());
        if (box.height() > BORDERS) {
            drawRows(screen.in(box).bordered(screen.style(Role.POPUP)));
        }
        Rect cell = notes.isEmpty() ? null : layout.cellOf(view, anchor);
        if (cell != null) {
            drawNotes(screen, rows.isEmpty() ? new Rect(cell.x() - 2, cell.y(), 0, 1) : box, cell.y());
        }
    }

    /** They go beside the list if there is room, and else beyond it or across the anchor's row, which stays clear. */
    private void drawNotes(Canvas screen, Rect list, int anchorRow) {
        Rect bounds = screen.area();
        int right = list.x() + list.width();
        int roomRight = bounds.x() + bounds.width() - right;
        int roomLeft = list.x() - bounds.x();
        boolean isBeside = !rows.isEmpty() && Math.max(roomLeft, roomRight) >= NARROWEST_NOTES;
        int top = isBeside ? anchorRow : Math.min(anchorRow, list.y());
        int bottom = isBeside ? anchorRow + 1 : Math.max(anchorRow + 1, list.y() + list.height());
        int roomAbove = top - bounds.y();
        int roomBelow = bounds.y() + bounds.height() - bottom;

        int room = Math.min(WIDEST, isBeside ? Math.max(roomLeft, roomRight) : bounds.width());
        TextBox wrapped = notes.wrapped(room - TextBox.FRAME_WIDTH, MOST_NOTE_ROWS);
        int wanted = wrapped.paragraphs().size() + BORDERS;
        boolean prefersAbove = isBeside && list.y() < anchorRow;
        boolean goesAbove = wanted <= (prefersAbove ? roomAbove : roomBelow) ? prefersAbove : roomAbove > roomBelow;
        int height = Math.min(wanted, goesAbove ? roomAbove : roomBelow);
        int width = Math.min(room, wrapped.width());
        int x = isBeside
                ? roomRight >= roomLeft ? right : list.x() - width
                : Math.max(bounds.x(), Math.min(list.x(), bounds.x() + bounds.width() - width));
        if (height > BORDERS) {
            wrapped.draw(screen.in(new Rect(x, goesAbove ? top - height : bottom, width, height)));
        }
    }

    private void drawRows(Canvas box) {
        int first = firstRow(box.height());
        int detailStart = labelWidth() + 2;
        for (int y = 0; y < box.height(); y++) {
            draw(box.row(y), rows.get(first + y), detailStart);
        }
    }

    private static void draw(Canvas canvas, Row row, int detailStart) {
        Style style = canvas.style(row.chosen ? Role.MENU_SELECTED : Role.POPUP);
        canvas.fill(" ", style);
        Canvas inside = canvas.columns(1, canvas.width() - 2);
        inside.writeHead(row.label, style);
        List<Long> matched = StyledRow.Choice.offsets(row.label, row.matched);
        Clusters label = Clusters.of(row.label);
        while (label.next() && label.column() < inside.width() - 1) {
            if (matched.contains(label.start())) {
                inside.put(
                        (int) label.column(),
                        0,
                        label,
                        canvas.style(Role.MENU_MATCH).over(style));
            }
        }
        Style faint = canvas.style(Role.MENU_DETAIL).over(style);
        inside.columns(detailStart, inside.width()).writeHead(row.detail, row.chosen ? style : faint);
    }

    /** A box that is too low for all the rows still shows the chosen one. */
    private int firstRow(int height) {
        for (int i = height; i < rows.size(); i++) {
            if (rows.get(i).chosen) {
                return i - height + 1;
            }
        }
        return 0;
    }

    private int labelWidth() {
        int width = 0;
        for (Row row : rows) {
            width = Math.max(width, Clusters.width(row.label));
        }
        return width;
    }
}

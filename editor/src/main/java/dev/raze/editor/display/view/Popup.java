package dev.raze.editor.display.view;

import dev.raze.editor.engine.text.Clusters;
import java.util.ArrayList;
import java.util.List;

/**
 * A box of rows that is drawn over the text, beside a place in it. It takes no keys.
 *
 * @param anchor the offset that the rows' labels line up with; while that is off the screen, nothing is drawn
 * @param above whether it goes above the anchor's row if there is room, and not below
 */
public record Popup(long anchor, List<Row> rows, boolean above) {
    private static final int WIDEST = 80;

    /**
     * One row.
     *
     * @param matched the indexes of the label's chars that stand out
     * @param detail shown faintly after the label
     */
    public record Row(String label, List<Integer> matched, String detail, boolean chosen) {
        public static Row plain(String label) {
            return new Row(label, List.of(), "", false);
        }
    }

    /** Some lines of text, with the long ones broken at spaces to fit a width. */
    public static Popup ofText(long anchor, String text, int width, boolean above) {
        int room = Math.max(1, Math.min(width, WIDEST) - 2);
        List<Row> rows = new ArrayList<>();
        for (String line : text.replace("\t", "    ").lines().toList()) {
            String row = null;
            for (String word : line.split(" ", -1)) {
                if (row != null && !row.isBlank() && Clusters.width(row + " " + word) > room) {
                    rows.add(Row.plain(row));
                    row = null;
                }
                row = row == null ? word : row + " " + word;
            }
            rows.add(Row.plain(row == null ? "" : row));
        }
        return new Popup(anchor, rows, above);
    }

    /** Which of its rows is in a cell of the screen, or -1. */
    public int rowAt(Layout layout, Viewport view, Rect bounds, int x, int y) {
        Rect box = place(layout, view, bounds);
        return box.contains(x, y) ? firstRow(box.height()) + y - box.y() : -1;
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
        boolean fits = rows.size() <= (above ? roomAbove : roomBelow);
        boolean goesAbove = fits ? above : roomAbove > roomBelow;
        int height = Math.min(rows.size(), goesAbove ? roomAbove : roomBelow);
        int details = 0;
        for (Row row : rows) {
            details = Math.max(details, row.detail.isEmpty() ? 0 : Clusters.width(row.detail) + 2);
        }
        int width = Math.min(Math.min(WIDEST, bounds.width()), labelWidth() + details + 2);
        int left = Math.max(bounds.x(), Math.min(x - 1, bounds.x() + bounds.width() - width));
        return new Rect(left, goesAbove ? y - height : y + 1, width, height);
    }

    void draw(Canvas box) {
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
        Style faint = new Style(Style.DEFAULT, Style.DEFAULT, Style.DIM).over(style);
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

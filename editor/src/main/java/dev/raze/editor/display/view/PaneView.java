package dev.raze.editor.display.view;

import dev.raze.editor.display.view.DecoratedLine.SizedInlay;
import dev.raze.editor.display.view.DecoratedLine.Steps;
import dev.raze.editor.display.view.Decorations.Mark;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.LineTokens;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.CharBoundary;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A pane as it is drawn: gutter, text and status line. The layout's text has its cursor at the primary head. */
public record PaneView(
        Rect area, Layout layout, Viewport viewport, Selections selections, Decorations decorations, StatusBar status) {

    void draw(Canvas screen) {
        Canvas body = screen.in(layout.area);
        List<ScreenRow> rows = layout.visible(viewport);
        List<Text> pinned = pinnedLines(rows);
        for (int y = 0; y < rows.size(); y++) {
            if (y < pinned.size()) {
                drawPinned(body.row(y), pinned.get(y), y == pinned.size() - 1);
            } else {
                drawRow(body.row(y), rows.get(y));
            }
        }
        Guides guides = decorations.guides();
        if (guides != null) {
            guides.draw(
                    screen.in(layout.area.rows(0, rows.size())).columns(layout.gutter, body.width()),
                    layout.left(viewport));
        }
        screen.in(area).columns(layout.area.width(), 1).fill("│", screen.style(Role.BORDER));
        status.draw(screen.in(area).row(layout.area.height()));
    }

    /** Popups may lie over other panes, so they are drawn after all of those. */
    void drawPopups(Canvas screen) {
        for (Popup popup : decorations.popups()) {
            popup.draw(screen, layout, viewport);
        }
    }

    /** The lines that are drawn in place of the first rows. */
    public List<Text> pinnedLines() {
        return pinnedLines(layout.visible(viewport));
    }

    /** A line is pinned once its own row is hidden, while its block goes on below the pins. None hides the cursor. */
    private List<Text> pinnedLines(List<ScreenRow> rows) {
        List<Text> pinned = List.of();
        for (int y = 0; y < layout.mostPinned() && y + 1 < rows.size() && !holdsCursor(rows.get(y)); y++) {
            List<Text> openers = decorations.pinnedFor(rows.get(y + 1).text().lineNumber());
            if (openers.size() <= y
                    || openers.get(y).lineNumber() >= rows.get(y).text().lineNumber()
                    || (y > 0
                            && openers.get(y - 1).lineNumber()
                                    != pinned.get(y - 1).lineNumber())) {
                break;
            }
            pinned = openers.subList(0, y + 1);
        }
        return pinned;
    }

    private boolean holdsCursor(ScreenRow row) {
        return row.text().lineNumber() == layout.text.lineNumber();
    }

    /** Where a theme has no tint for them, a rule sets the pinned lines off. */
    private void drawPinned(Canvas canvas, Text line, boolean isLast) {
        drawRow(canvas, layout.rowAt(line));
        Style tint = canvas.style(Role.PINNED_LINE);
        boolean isRuled = isLast && tint.equals(canvas.style(Role.TEXT));
        canvas.tint(isRuled ? new Style(Style.DEFAULT, Style.DEFAULT, Style.UNDERLINE).over(tint) : tint);
    }

    private void drawRow(Canvas canvas, ScreenRow row) {
        Canvas text = canvas.columns(layout.gutter, canvas.width());
        if (row.side() != 0) {
            Style style = text.style(row.virtual().role());
            text.fill(" ", style);
            text.writeHead(row.virtual().text(), style);
            return;
        }

        drawGutter(canvas.columns(0, layout.gutter), row);
        drawText(text, row);
        Role tint = decorations.tint(row.text().lineNumber());
        if (tint != null) {
            text.tint(text.style(tint));
        }
    }

    private void drawGutter(Canvas canvas, ScreenRow row) {
        long line = row.text().lineNumber();
        if (layout.look.lineNumbers() && row.startsLine()) {
            String number = layout.numberOf(line);
            Role role = line == layout.text.lineNumber() ? Role.CURRENT_LINE_NUMBER : Role.LINE_NUMBER;
            canvas.write(canvas.width() - 1 - number.length(), number, canvas.style(role));
        }
        Decorations.GutterMark mark = decorations.gutterMark(line);
        if (mark != null && (mark.everyRow() || row.startsLine())) {
            canvas.put(0, 0, mark.sign(), 1, canvas.style(mark.role()));
        }
    }

    private void drawText(Canvas canvas, ScreenRow row) {
        long left = layout.left(viewport);
        long origin = row.origin() + left;
        CharBoundary first = left == 0 ? row.start() : row.line().spotAtColumn(origin);
        long lineStart = row.text().lineStart();
        // No cell shows more bytes than this, bar a pile of combining marks.
        long reach = Math.min(row.end(), first.offset() + 32L * canvas.width());
        List<Mark> marks = marks(lineStart + first.offset(), lineStart + reach);
        LineTokens tokens = decorations.tokens(lineStart);

        Steps step = row.line().steps(first);
        while (step.next() && step.start() < row.end() && step.column() - origin < canvas.width()) {
            drawInlays(canvas, step, origin);
            placeCursor(canvas, step.cursorColumn() - origin, lineStart + step.start(), lineStart + step.end());
            if (step.isConcealed()) {
                continue;
            }
            int x = (int) (step.characterColumn() - origin);
            Clusters cluster = step.cluster();
            Style coded = step.style();
            String blank = layout.look.whitespace() ? visibleBlank(cluster.firstCodePoint()) : "";
            Style plain = cluster.isEscaped() || !blank.isEmpty()
                    ? canvas.style(blank.isEmpty() ? Role.CONTROL : Role.WHITESPACE)
                    : canvas.theme().style(tokens == null ? Token.PLAIN : tokens.at(cluster.start()));
            Style style = marked(
                    canvas, coded.equals(Style.PLAIN) ? plain : coded.over(plain), marks, lineStart + cluster.start());
            canvas.put(x, 0, cluster, style);
            if (!blank.isEmpty()) {
                canvas.put(x, 0, blank, 1, style);
            }
        }
        if (step.start() < row.end() && !layout.look.wrap()) {
            canvas.put(canvas.width() - 1, 0, "›", 1, canvas.style(Role.WHITESPACE));
        } else if (row.endsLine() && step.start() == row.end() && step.endColumn() >= origin) {
            drawInlays(canvas, step, origin);
            int x = (int) Math.min(step.endColumn() - origin, canvas.width());
            canvas.put(
                    x,
                    0,
                    " ",
                    1,
                    marked(canvas, canvas.style(Role.TEXT), marks, row.text().lineEnd()));
            placeCursor(
                    canvas,
                    step.cursorColumn() - origin,
                    row.text().lineEnd(),
                    Math.max(row.text().nextLineStart(), row.text().lineEnd() + 1));
            Decorations.LineNote note = decorations.lineNote(row.text().lineNumber());
            if (note != null) {
                canvas.columns(x + 1, canvas.width()).writeHead(note.text(), canvas.style(note.role()));
            }
        }
    }

    private static void drawInlays(Canvas canvas, Steps step, long origin) {
        int x = (int) (step.column() - origin);
        for (SizedInlay sized : step.inlays()) {
            Style style = canvas.style(sized.inlay().role());
            int end = x + sized.width();
            Canvas before = canvas.columns(0, Math.max(0, end));
            before.write(x, sized.inlay().text(), style);
            if (sized.width() > 0
                    && sized.width() < Clusters.width(sized.inlay().text())) {
                before.put(end - 1, 0, "…", 1, style);
            }
            x = end;
        }
    }

    /** Later marks are drawn over earlier ones. */
    private List<Mark> marks(long from, long to) {
        List<Mark> marks = new ArrayList<>(decorations.marks(from, to));
        List<Selection> all = selections.all();
        for (int i = selections.firstReaching(from);
                i < all.size() && all.get(i).from() <= to;
                i++) {
            Selection selection = all.get(i);
            if (!selection.isEmpty()) {
                marks.add(new Mark(selection.from(), selection.to(), Role.SELECTION));
            } else if (i != selections.primaryIndex()) {
                marks.add(new Mark(selection.head(), selection.head() + 1, Role.EXTRA_CURSOR));
            }
        }
        return marks;
    }

    private static Style marked(Canvas canvas, Style plain, List<Mark> marks, long offset) {
        for (int i = marks.size() - 1; i >= 0; i--) {
            Mark mark = marks.get(i);
            if (offset >= mark.from() && offset < mark.to()) {
                return canvas.style(mark.role()).over(plain);
            }
        }
        return plain;
    }

    private void placeCursor(Canvas canvas, long x, long from, long to) {
        long head = layout.text.offset();
        if (status.focused() && head >= from && head < to) {
            canvas.placeCursor((int) (layout.look.wrap() ? Math.min(x, canvas.width() - 1) : x), 0);
        }
    }

    private static String visibleBlank(int codePoint) {
        return switch (codePoint) {
            case ' ' -> "·";
            case '\t' -> "→";
            case '\u00A0' -> "°";
            default -> "";
        };
    }
}

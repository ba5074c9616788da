package dev.raze.editor.display.view;

import dev.raze.editor.engine.text.Clusters;
import java.util.List;

/** Draws a {@link StyledRow}. */
final class StyledRowPainter {
    private StyledRowPainter() {}

    static void draw(Canvas canvas, StyledRow row) {
        if (row instanceof StyledRow.Hints hints) {
            drawHints(canvas, hints);
        } else if (row instanceof StyledRow.Message message) {
            canvas.fill(" ", canvas.style(Role.TEXT));
            canvas.write(1, message.text(), canvas.style(message.role()).over(canvas.style(Role.TEXT)));
        } else if (row instanceof StyledRow.Field field) {
            drawField(canvas, field);
        } else if (row instanceof StyledRow.Choice choice) {
            drawChoice(canvas, choice);
        } else if (row instanceof StyledRow.Spans spans) {
            drawSpans(canvas, spans);
        } else if (row instanceof StyledRow.Bordered bordered) {
            draw(canvas.columns(0, bordered.width()), bordered.row());
            canvas.put(bordered.width(), 0, "│", 1, canvas.style(Role.BORDER));
        }
    }

    private static void drawSpans(Canvas canvas, StyledRow.Spans row) {
        Style background = canvas.style(row.background());
        canvas.fill(" ", background);
        int x = 0;
        for (StyledRow.Span span : row.spans()) {
            canvas.write(x, span.text(), canvas.style(span.role()).over(background));
            x += Clusters.width(span.text());
        }
        if (x > canvas.width()) {
            canvas.put(canvas.width() - 1, 0, "›", 1, canvas.style(Role.WHITESPACE));
        }
    }

    private static void drawHints(Canvas canvas, StyledRow.Hints hints) {
        canvas.fill(" ", canvas.style(Role.HINT));
        int x = 1;
        for (StyledRow.Hint hint : hints.hints()) {
            if (x + Clusters.width(hint.key() + " " + hint.action()) > canvas.width()) {
                return;
            }
            x = canvas.write(x, hint.key(), canvas.style(Role.HINT_KEY));
            x = canvas.write(x + 1, hint.action(), canvas.style(Role.HINT)) + 2;
        }
    }

    private static void drawField(Canvas canvas, StyledRow.Field field) {
        int start = canvas.write(1, field.label(), canvas.style(Role.PROMPT)) + 1;
        int noteWidth = Math.min(Clusters.width(field.note().text()), (canvas.width() - start) * 2 / 3);
        int end = canvas.width() - noteWidth - 1;
        canvas.columns(end, noteWidth)
                .writeHead(
                        field.note().text(), canvas.style(field.note().role()).over(canvas.style(Role.TEXT)));
        Canvas input = canvas.columns(start, end - start - 1);
        int cursor = Clusters.width(field.beforeCursor());
        int hidden = Math.max(0, cursor - input.width() + 1);
        Style plain = canvas.style(Role.TEXT);
        Style selected = canvas.style(Role.SELECTION).over(plain);
        int anchor = Clusters.width(field.beforeAnchor());
        input.write(-hidden, field.value(), plain);
        input.write(-hidden, anchor < cursor ? field.beforeCursor() : field.beforeAnchor(), selected);
        input.write(-hidden, anchor < cursor ? field.beforeAnchor() : field.beforeCursor(), plain);
        input.placeCursor(cursor - hidden, 0);
    }

    private static void drawChoice(Canvas canvas, StyledRow.Choice choice) {
        Style style = canvas.style(choice.chosen() ? Role.MENU_SELECTED : Role.MENU);
        Style faint = choice.chosen() ? style : canvas.style(Role.MENU_DETAIL).over(style);
        canvas.fill(" ", style);
        int keyStart = canvas.width() - Clusters.width(choice.key()) - 1;
        canvas.write(keyStart, choice.key(), faint);
        Canvas rest = canvas.columns(1, keyStart - (choice.key().isEmpty() ? 1 : 2));
        // A long path leaves room for what is said about it.
        boolean shares = choice.label().contains("/") && !choice.detail().isEmpty();
        int room = shares ? Math.max(choice.column(), rest.width() * 2 / 5) : rest.width();
        int hidden = Math.max(0, Clusters.width(choice.label()) - room);
        List<Long> matched = StyledRow.Choice.offsets(choice.label(), choice.matched());
        Clusters label = Clusters.of(choice.label());
        while (label.next()) {
            Style letter = matched.contains(label.start())
                    ? canvas.style(Role.MENU_MATCH).over(style)
                    : style;
            rest.put((int) label.column() - hidden, 0, label, letter);
        }
        if (hidden > 0) {
            rest.put(0, 0, "…", 1, style);
        }
        int detailStart = Math.max(choice.column(), (int) label.column() - hidden + 2);
        rest.columns(detailStart, rest.width()).writeHead(choice.detail(), faint);
    }
}

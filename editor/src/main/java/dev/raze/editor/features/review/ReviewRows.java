package dev.raze.editor.features.review;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.storage.edits.LineEdit;
import dev.raze.editor.workbench.ui.Ellipsis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** Draws the part of a review that is in view. Its cost does not depend on the size of the review. */
final class ReviewRows {
    private static final int LEAST_DIGITS = 3;

    private final ReviewItems items;
    private final int width;
    private final int columnsHidden;

    ReviewRows(ReviewItems items, int width, int columnsHidden) {
        this.items = items;
        this.width = width;
        this.columnsHidden = columnsHidden;
    }

    /** Exactly {@code height} rows. The first is the heading of whatever is there. */
    List<StyledRow> from(long top, int height, int chosen) {
        List<StyledRow> rows = new ArrayList<>();
        for (int index = items.at(top); index < items.size() && rows.size() < height; index++) {
            ReviewItem item = items.get(index);
            long row = top + rows.size() - items.firstRow(index);
            if ((rows.isEmpty() && height > 1) || (row == 0 && item.hasHeading())) {
                rows.add(heading(item));
                row++;
            }
            LongFunction<StyledRow> body = body(item, index == chosen);
            for (; row < item.height() && rows.size() < height; row++) {
                rows.add(body.apply(row - (item.hasHeading() ? 1 : 0)));
            }
        }
        while (rows.size() < height) {
            rows.add(row(List.of()));
        }
        return rows;
    }

    private StyledRow heading(ReviewItem item) {
        if (!(item instanceof ReviewItem.Proposal proposal)) {
            return row(List.of(
                    new StyledRow.Span(" Failed on " + Counts.of(items.problems(), "file") + ", which ", Role.ERROR),
                    new StyledRow.Span(items.problems() == 1 ? "stays as it is" : "stay as they are", Role.ERROR)));
        }
        int all = proposal.finding().size();
        int accepted = proposal.file().accepted();
        String count = "  " + (accepted == all ? "" : Counts.number(accepted) + " of ") + Counts.of(all, "change");
        return row(List.of(
                new StyledRow.Span(
                        " " + Ellipsis.keepingEnd(item.finding().name(), width - count.length() - 1), Role.PROMPT),
                new StyledRow.Span(count, Role.MENU_DETAIL)));
    }

    /** An item's rows below any heading. */
    private LongFunction<StyledRow> body(ReviewItem item, boolean isChosen) {
        if (!(item instanceof ReviewItem.Proposal proposal)) {
            String text = ((ReviewItem.Problem) item).finding().describe();
            return row -> note(new StyledRow.Span(isChosen ? " ▸ " : "   ", boxRole(isChosen)), text, Role.TEXT);
        }
        LineEdit edit = proposal.edit();
        if (edit == null) {
            String text = proposal.file().note();
            return row ->
                    note(box(proposal, isChosen, true), text, proposal.isAccepted() ? Role.CHANGED : Role.MENU_DETAIL);
        }
        DiffSides sides = new DiffSides(proposal.patch(), edit);
        return row -> diffRow(proposal, edit, sides, row - (edit.hasLineAbove() ? 1 : 0), isChosen);
    }

    /** The index counts from the first line that differs. */
    private StyledRow diffRow(
            ReviewItem.Proposal proposal, LineEdit edit, DiffSides sides, long index, boolean isChosen) {
        FilePatch patch = proposal.patch();
        long olds = edit.removedLines();
        if (index < 0) {
            return context(patch, edit.line() - 1, edit.aboveAt(), edit.removedAt());
        }
        if (index == olds + edit.addedLines()) {
            return context(patch, edit.line() + olds, edit.belowAt(), edit.end());
        }
        boolean isOld = index < olds;
        Role plain = isOld ? Role.REMOVED : Role.ADDED;
        Role mark = isOld ? Role.REMOVED_TEXT : Role.CHANGED_TEXT;
        return line(
                box(proposal, isChosen, index == 0),
                gutter(patch, isOld ? Long.toString(edit.line() + index + 1) : ""),
                isOld ? "- " : "+ ",
                sides.line(index),
                proposal.isAccepted() ? plain : Role.MENU_DETAIL,
                proposal.isAccepted() ? mark : Role.MENU_DETAIL);
    }

    private StyledRow context(FilePatch patch, long number, long from, long to) {
        return line(
                new StyledRow.Span("     ", Role.TEXT),
                gutter(patch, Long.toString(number + 1)),
                "  ",
                new DiffLine(DiffLine.read(patch.excerpts().slice(from, to), 0, 0)),
                Role.TEXT,
                Role.TEXT);
    }

    private StyledRow line(StyledRow.Span box, String gutter, String sign, DiffLine line, Role plain, Role mark) {
        List<StyledRow.Span> spans = new ArrayList<>(
                List.of(box, new StyledRow.Span(gutter, Role.LINE_NUMBER), new StyledRow.Span(sign, plain)));
        int room = width - box.text().length() - gutter.length() - sign.length();
        spans.addAll(line.spans(plain, mark, room, columnsHidden));
        return row(spans);
    }

    private StyledRow note(StyledRow.Span box, String text, Role role) {
        return line(box, " ", "", new DiffLine(text), role, role);
    }

    private static String gutter(FilePatch patch, String number) {
        LineEdit last = patch.edits().get(patch.edits().size() - 1);
        int digits = Math.max(
                LEAST_DIGITS,
                Long.toString(last.line() + last.removedLines() + 1).length());
        return " ".repeat(Math.max(0, digits + 1 - number.length())) + number + " ";
    }

    private static StyledRow.Span box(ReviewItem.Proposal proposal, boolean isChosen, boolean isFirstRow) {
        String box = proposal.isAccepted() ? " [x] " : " [ ] ";
        return new StyledRow.Span(isFirstRow ? box : "     ", boxRole(isChosen));
    }

    private static Role boxRole(boolean isChosen) {
        return isChosen ? Role.MENU_SELECTED : Role.TEXT;
    }

    private static StyledRow row(List<StyledRow.Span> spans) {
        return new StyledRow.Spans(spans, Role.TEXT);
    }
}

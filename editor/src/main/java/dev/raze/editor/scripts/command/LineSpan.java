package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Whole lines that selections touch.
 *
 * @param first the number of the first line
 * @param last the number of the last
 * @param start the offset of the first line
 * @param end the offset of the last line's ending
 * @param next the offset after that ending
 * @param selections those that touch these lines
 */
public record LineSpan(long first, long last, long start, long end, long next, List<Selection> selections) {
    /** The lines of each selection; selections that share a line share a span. */
    public static List<LineSpan> apart(Selections selections, TextCursor textCursor) {
        return of(selections, textCursor, 0);
    }

    /** The lines of the selections, with neighbouring lines in one span. */
    public static List<LineSpan> joined(Selections selections, TextCursor textCursor) {
        return of(selections, textCursor, 1);
    }

    /** The joined lines of the scope. */
    public static List<LineSpan> selectedOrAll(State state, TextCursor textCursor) {
        Selections scope = state.scope();
        return joined(
                scope.isScope()
                        ? scope
                        : Selections.of(Selection.of(0, state.text().length())),
                textCursor);
    }

    /** Whether the last line has an ending, as all but the text's last have. */
    public boolean isEnded() {
        return next > end;
    }

    /** The lines with an ending after the last, which is this one if it has none of its own. */
    public Text endedText(Text text, Ending ending) {
        Text lines = text.slice(start, next);
        return isEnded() ? lines : lines.concat(Text.of(ending.string()));
    }

    private static List<LineSpan> of(Selections selections, TextCursor textCursor, int reach) {
        List<Selection> all = new ArrayList<>(selections.all());
        all.removeIf(one -> selections.holdsNoLine(one, textCursor.here()));
        List<LineSpan> spans = new ArrayList<>();
        for (int index = 0; index < all.size(); ) {
            int firstIndex = index;
            Text first = textCursor.to(all.get(index).from());
            Text last;
            do {
                // A selection that ends in column 1 has nothing of that line.
                Selection selection = all.get(index++);
                last = textCursor.to(Math.max(selection.from(), selection.to() - 1));
            } while (index < all.size()
                    && textCursor.to(all.get(index).from()).lineNumber() <= last.lineNumber() + reach);
            spans.add(new LineSpan(
                    first.lineNumber(),
                    last.lineNumber(),
                    first.lineStart(),
                    last.lineEnd(),
                    last.nextLineStart(),
                    all.subList(firstIndex, index)));
        }
        return spans;
    }
}

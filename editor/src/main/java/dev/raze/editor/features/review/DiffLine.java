package dev.raze.editor.features.review;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A line of a diff as the list shows it, with its ending.
 *
 * @param marked the indexes of the chars that differ from the other side
 * @param gap in a line with no mark, the index at which the other side has more text; otherwise outside it
 */
record DiffLine(String text, BitSet marked, int gap) {
    /** No more of a line is read. */
    private static final int MOST_BYTES = 4000;

    private static final int TAB_WIDTH = 4;

    /** How many chars stay beside a mark when the text between two is left out, at least. */
    private static final int LEAST_KEPT = 12;

    DiffLine(String text) {
        this(text, new BitSet(), -1);
    }

    /** A line of a text, from an offset in it. */
    static String read(Text lines, long number, long skipped) {
        Text at = lines.atLine(Math.min(number, lines.lineCount() - 1));
        long from = at.at(Math.min(at.lineStart() + skipped, at.lineEnd()))
                .snapped()
                .offset();
        boolean isCut = at.lineEnd() - from > MOST_BYTES;
        long to = isCut ? at.at(from + MOST_BYTES).snapped().offset() : at.nextLineStart();
        return (from > at.lineStart() ? "…" : "") + at.string(from, to) + (isCut ? "…" : "");
    }

    /**
     * Its pieces. If they are wider than the room, what is far from any mark is left out, unless the user has moved
     * sideways to read it.
     */
    List<StyledRow.Span> spans(Role plain, Role mark, int room, int columnsHidden) {
        List<String> runs = runs();
        int kept = Math.max(room, LEAST_KEPT);
        while (columnsHidden == 0 && kept > LEAST_KEPT && runs.size() > 1 && reach(runs, kept) > room) {
            kept = Math.max(LEAST_KEPT, kept * 2 / 3);
        }
        boolean shortens = columnsHidden == 0 && runs.size() > 1 && reach(runs, Integer.MAX_VALUE / 4) > room;
        List<StyledRow.Span> spans = new ArrayList<>();
        int toHide = columnsHidden;
        for (int i = 0; i < runs.size(); i++) {
            String run = shortens ? shortened(runs, i, kept) : runs.get(i);
            int hidden = Math.min(toHide, run.codePointCount(0, run.length()));
            toHide -= hidden;
            spans.add(new StyledRow.Span(run.substring(run.offsetByCodePoints(0, hidden)), i % 2 == 0 ? plain : mark));
        }
        return spans;
    }

    /** Unmarked and marked runs by turns. The first and the last are unmarked and may be empty, as a gap's mark is. */
    private List<String> runs() {
        List<String> runs = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        int column = 0;
        for (int i = 0; i < text.length(); i++) {
            if (i == gap) {
                runs.addAll(List.of(run.toString(), ""));
                run.setLength(0);
            }
            if (marked.get(i) != (runs.size() % 2 == 1)) {
                runs.add(run.toString());
                run.setLength(0);
            }
            String shown =
                    switch (text.charAt(i)) {
                        case '\t' -> (marked.get(i) ? "→" : " ") + " ".repeat(TAB_WIDTH - 1 - column % TAB_WIDTH);
                        case '\r' -> marked.get(i) ? "^M" : "";
                        case '\n' -> marked.get(i) ? "⏎" : "";
                        default -> text.substring(i, i + 1);
                    };
            run.append(shown);
            column += shown.length();
        }
        runs.add(run.toString());
        if (gap == text.length()) {
            runs.add("");
        }
        if (runs.size() % 2 == 0) {
            runs.add("");
        }
        return runs;
    }

    /** The column at which the last mark ends, with a little after it. */
    private static int reach(List<String> runs, int kept) {
        int width = Math.min(LEAST_KEPT, runs.get(runs.size() - 1).length());
        for (int i = 0; i < runs.size() - 1; i++) {
            width += Clusters.width(shortened(runs, i, kept));
        }
        return width;
    }

    private static String shortened(List<String> runs, int index, int kept) {
        String run = runs.get(index);
        int head = index == 0 ? 0 : kept;
        if (index % 2 == 1 || index == runs.size() - 1 || run.codePointCount(0, run.length()) <= head + kept + 1) {
            return run;
        }
        return run.substring(0, run.offsetByCodePoints(0, head)) + "…"
                + run.substring(run.offsetByCodePoints(run.length(), -kept));
    }
}

package dev.raze.editor.syntax;

import dev.raze.editor.base.BinarySearch;
import dev.raze.editor.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * The lexer's state at the start of some lines, in order. After an edit, lexing resumes from the checkpoint before it
 * and stops at the first checkpoint whose state is unchanged.
 */
final class Checkpoints {
    /**
     * The state at the start of a line.
     *
     * @param verified whether lexing from the checkpoint before is known to give this state
     */
    record Checkpoint(long line, int state, boolean verified) {
        Checkpoint unverified() {
            return new Checkpoint(line, state, false);
        }
    }

    private final int spacing;
    private List<Checkpoint> points = new ArrayList<>(List.of(new Checkpoint(0, Lexer.START, true)));

    /** The number of leading checkpoints that are all verified, and so exact. */
    private int exact = 1;

    Checkpoints(int spacing) {
        this.spacing = spacing;
    }

    void apply(EditedLines editedLines, Text before, Text after) {
        List<Checkpoint> kept = new ArrayList<>();
        for (Checkpoint point : points) {
            long line = editedLines.map(point.line, before, after);
            if (point.line <= editedLines.from()) {
                kept.add(point);
            } else if (line > editedLines.from()) {
                boolean firstAfter = kept.get(kept.size() - 1).line <= editedLines.from();
                kept.add(new Checkpoint(line, point.state, point.verified && !firstAfter));
            }
        }
        points = kept;
        exact = 1;
        extendExact();
    }

    Checkpoint lastExact() {
        return points.get(exact - 1);
    }

    /** The line whose state is wanted next, after {@link #lastExact}. */
    long nextLine() {
        long line = lastExact().line;
        return exact < points.size() && points.get(exact).line - line <= 2L * spacing
                ? points.get(exact).line
                : line + spacing;
    }

    /** Records the state at {@link #nextLine}. */
    void reached(int state) {
        Checkpoint point = new Checkpoint(nextLine(), state, true);
        if (exact == points.size() || points.get(exact).line != point.line) {
            points.add(exact, point);
        } else if (points.set(exact, point).state != state && exact + 1 < points.size()) {
            points.set(exact + 1, points.get(exact + 1).unverified());
        }
        extendExact();
    }

    /** The last checkpoint at or above a line, exact or not. */
    Checkpoint above(long line) {
        int below = BinarySearch.first(points.size(), index -> points.get(index).line > line);
        return points.get(Math.max(0, below - 1));
    }

    private void extendExact() {
        while (exact < points.size() && points.get(exact).verified) {
            exact++;
        }
    }
}

package dev.raze.editor.syntax;

import dev.raze.editor.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * The lexer's state at the start of some lines, in order. An edit breaks the chain; lexing on from the break mends it,
 * and stops at the first checkpoint whose state turns out the same.
 */
final class Checkpoints {
    /**
     * The state at the start of a line.
     *
     * @param follows whether lexing from the checkpoint before is known to give this state
     */
    record Checkpoint(long line, int state, boolean follows) {
        Checkpoint broken() {
            return new Checkpoint(line, state, false);
        }
    }

    private final int spacing;
    private List<Checkpoint> points = new ArrayList<>(List.of(new Checkpoint(0, Lexer.START, true)));

    /** How many checkpoints at the front are exact: each of them follows. */
    private int exact = 1;

    Checkpoints(int spacing) {
        this.spacing = spacing;
    }

    void apply(EditedLines damage, Text before, Text after) {
        List<Checkpoint> kept = new ArrayList<>();
        for (Checkpoint point : points) {
            long line = damage.map(point.line, before, after);
            if (point.line <= damage.from()) {
                kept.add(point);
            } else if (line > damage.from()) {
                boolean firstAfter = kept.get(kept.size() - 1).line <= damage.from();
                kept.add(new Checkpoint(line, point.state, point.follows && !firstAfter));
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

    /** Takes the state at {@link #nextLine}. */
    void reached(int state) {
        Checkpoint point = new Checkpoint(nextLine(), state, true);
        if (exact == points.size() || points.get(exact).line != point.line) {
            points.add(exact, point);
        } else if (points.set(exact, point).state != state && exact + 1 < points.size()) {
            points.set(exact + 1, points.get(exact + 1).broken());
        }
        extendExact();
    }

    /** The last checkpoint at or above a line, exact or not. */
    Checkpoint above(long line) {
        int low = 0;
        for (int beyond = points.size(); low + 1 < beyond; ) {
            int middle = (low + beyond) >>> 1;
            if (points.get(middle).line <= line) {
                low = middle;
            } else {
                beyond = middle;
            }
        }
        return points.get(low);
    }

    private void extendExact() {
        while (exact < points.size() && points.get(exact).follows) {
            exact++;
        }
    }
}

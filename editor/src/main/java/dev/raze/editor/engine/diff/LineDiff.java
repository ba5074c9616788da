package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Line;
import dev.raze.raz.Raz;
import java.util.HashMap;
import java.util.Map;

/** Splits ranges of lines that differ somewhere into the lines that do, for as long as a budget of lines lasts. */
final class LineDiff {
    /** A longer line is not decoded to be compared. */
    private static final int LONG_LINE = 1024;

    /** This many lines at each end of a range are compared even when the budget is spent. */
    private static final int ALWAYS_TRIMMED = 64;

    private final Raz<Line> saved;
    private final Raz<Line> now;
    private final Delta.Builder hunks = new Delta.Builder();
    private long budget;

    LineDiff(Raz<Line> saved, Raz<Line> now, long budget) {
        this.saved = saved;
        this.now = now;
        this.budget = budget;
    }

    /** Looks again at the hunks that the last step has touched. */
    Delta refine(Delta coarse, Delta step) {
        int next = 0;
        for (int part = 0; part < coarse.size(); part++) {
            Hunk hunk = new Hunk(coarse.from(part), coarse.to(part), coarse.newFrom(part), coarse.newTo(part));
            while (next < step.size() && step.newTo(next) < hunk.newFrom()) {
                next++;
            }
            if (next < step.size() && step.newFrom(next) <= hunk.newTo()) {
                split(trimmed(hunk));
            } else {
                add(hunk);
            }
        }
        return hunks.build();
    }

    private Hunk trimmed(Hunk hunk) {
        long most = Math.min(hunk.to() - hunk.from(), hunk.newTo() - hunk.newFrom());
        long limit = Math.max(budget, ALWAYS_TRIMMED);
        long head = 0;
        while (head < Math.min(most, limit) && agree(hunk.from() + head, hunk.newFrom() + head)) {
            head++;
        }
        long tail = 0;
        while (tail < Math.min(most - head, limit) && agree(hunk.to() - tail - 1, hunk.newTo() - tail - 1)) {
            tail++;
        }
        budget -= head + tail;
        return new Hunk(hunk.from() + head, hunk.to() - tail, hunk.newFrom() + head, hunk.newTo() - tail);
    }

    private boolean agree(long line, long newLine) {
        return saved.get(line).equals(now.get(newLine));
    }

    private void split(Hunk hunk) {
        long removed = hunk.to() - hunk.from();
        long added = hunk.newTo() - hunk.newFrom();
        if (removed == 0 || added == 0 || removed + added == 2 || removed + added > budget) {
            add(hunk);
            return;
        }
        budget -= removed + added;
        Map<Object, Integer> numbers = new HashMap<>();
        int[] olds = numbered(saved.slice(hunk.from(), hunk.to()), numbers);
        int[] news = numbered(now.slice(hunk.newFrom(), hunk.newTo()), numbers);
        for (Hunk part : SequenceDiff.of(olds, news)) {
            hunks.add(hunk.from() + part.from(), hunk.from() + part.to(), part.newTo() - part.newFrom());
        }
    }

    private void add(Hunk hunk) {
        hunks.add(hunk.from(), hunk.to(), hunk.newTo() - hunk.newFrom());
    }

    /** Equal lines get equal numbers. */
    private static int[] numbered(Raz<Line> lines, Map<Object, Integer> numbers) {
        int[] numbered = new int[(int) lines.size()];
        int index = 0;
        for (Line line : lines) {
            Object key = line.length() > LONG_LINE ? line : line + line.ending().string();
            numbered[index++] = numbers.computeIfAbsent(key, unseen -> numbers.size());
        }
        return numbered;
    }
}

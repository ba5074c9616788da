package dev.raze.editor.features.filter;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.LineCounter;

/** Steps through the lines that each part of a change touches. Inserting or removing whole lines leaves the next alone. */
final class TouchedLines {
    /** Work on more parts or cursors than this is too slow for the editor's thread. */
    static final int FEW_PARTS = 200;

    private final Delta delta;
    private final LineCounter before;
    private final LineCounter after;
    private int part;

    /** The lines of the old text. */
    long first;

    long end;

    /** The lines in their place in the new text. */
    long newFirst;

    long newEnd;

    TouchedLines(Change change) {
        delta = change.delta();
        before = new LineCounter(change.before());
        after = new LineCounter(change.after());
    }

    /**
     * A set for the text after a change.
     *
     * @param typed whether the touched lines are shown whatever they hold now; if not, they become unknown
     */
    static LineSet follow(LineSet set, Change change, boolean typed, Progress progress) {
        LineSet.Builder moved = new LineSet.Builder();
        TouchedLines touched = new TouchedLines(typed ? change : coarse(change));
        long done = 0;
        while (touched.next()) {
            progress.report(touched.part, change.delta().size());
            boolean isInPlace = touched.end == touched.first + 1 && touched.newEnd == touched.end;
            if (typed && change.delta().size() == 1 && isInPlace) {
                return set.showing(touched.first);
            }
            moved.copy(set, done, touched.first);
            long lines = touched.newEnd - moved.size();
            if (typed) {
                moved.shown(lines);
            } else {
                moved.unknown(lines);
            }
            done = touched.end;
        }
        return moved.copy(set, done, set.size()).build();
    }

    /** Whether a line of the new text is one that the change has made or altered. */
    static boolean includes(Change change, long newLine) {
        TouchedLines touched = new TouchedLines(change);
        while (touched.next() && touched.newFirst <= newLine) {
            if (newLine < touched.newEnd) {
                return true;
            }
        }
        return false;
    }

    /** With many parts, scanning all the lines between them in the background is quicker than finding each part's. */
    private static Change coarse(Change change) {
        Delta delta = change.delta();
        int last = delta.size() - 1;
        return last < FEW_PARTS
                ? change
                : new Change(
                        change.before(),
                        change.after(),
                        Delta.of(delta.from(0), delta.to(last), delta.newTo(last) - delta.from(0)));
    }

    boolean next() {
        if (part == delta.size()) {
            return false;
        }
        first = before.lineOf(delta.from(part));
        newFirst = first + newEnd - end;
        while (part + 1 < delta.size() && delta.from(part + 1) == delta.to(part)) {
            part++;
        }
        long to = delta.to(part);
        long newTo = delta.newTo(part++);
        int reach = before.isLineStart(to) && after.isLineStart(newTo) ? 0 : 1;
        end = before.lineOf(to) + reach;
        newEnd = after.lineOf(newTo) + reach;
        return true;
    }
}

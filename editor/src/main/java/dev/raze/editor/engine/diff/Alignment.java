package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.RangeSet.Range;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Which lines of one text stand for which of another, kept true through edits of either. It is seen from the first text:
 * a {@link Hunk}'s old lines are that one's, and {@link #mirrored} gives the other view. At least one equal line lies
 * between two hunks. It is immutable.
 */
public final class Alignment {
    /** After an edit, a hunk of more bytes than this is not compared again. */
    private static final int MOST_BYTES_AT_ONCE = 32 << 10;

    private final Side own;
    private final Side other;
    private final boolean ignoresEndings;
    private final boolean isCoarse;

    /** The offsets of the ranges are line numbers. */
    private record Side(Text text, RangeSet<Boolean> ranges) {
        /** With other ranges in place of all that touch some lines, which have grown to a new end. */
        Side spliced(Text edited, long from, long to, long newTo, Side found) {
            RangeSet<Boolean> spliced = ranges.without(from, to, range -> true)
                    .map(Delta.of(from, to, newTo - from), RangeSet.Mapping.exclusive());
            for (Range<Boolean> range : found.ranges.all()) {
                spliced = spliced.with(new Range<>(from + range.from(), from + range.to(), true));
            }
            return new Side(edited, spliced);
        }
    }

    private Alignment(Side own, Side other, boolean ignoresEndings, boolean isCoarse) {
        this.own = own;
        this.other = other;
        this.ignoresEndings = ignoresEndings;
        this.isCoarse = isCoarse;
    }

    /** O(n), at the speed of comparing bytes where the texts are equal. */
    public static Alignment of(Text text, Text other, boolean ignoresEndings, Progress progress) {
        HunkFinder finder = ignoresEndings
                ? new HunkFinder(Ending.LF.applyTo(text, progress), Ending.LF.applyTo(other, progress))
                : new HunkFinder(text, other);
        List<Hunk> hunks = finder.find(progress);
        return of(text, other, hunks, ignoresEndings, !finder.wantsDetail());
    }

    private static Alignment of(Text text, Text other, List<Hunk> hunks, boolean ignoresEndings, boolean isCoarse) {
        List<Range<Boolean>> owns = new ArrayList<>();
        List<Range<Boolean>> others = new ArrayList<>();
        for (Hunk hunk : hunks) {
            owns.add(new Range<>(hunk.from(), hunk.to(), true));
            others.add(new Range<>(hunk.newFrom(), hunk.newTo(), true));
        }
        return new Alignment(
                new Side(text, RangeSet.of(owns)), new Side(other, RangeSet.of(others)), ignoresEndings, isCoarse);
    }

    public Alignment mirrored() {
        return new Alignment(/* own= */ other, /* other= */ own, ignoresEndings, isCoarse);
    }

    public Text text() {
        return own.text;
    }

    public Text otherText() {
        return other.text;
    }

    public boolean ignoresEndings() {
        return ignoresEndings;
    }

    /** Whether a hunk may hold many equal lines, because comparing them would have taken too long. */
    public boolean isCoarse() {
        return isCoarse;
    }

    /** The number of hunks. */
    public int size() {
        return own.ranges.size();
    }

    /** O(log hunks). */
    public Hunk hunk(int index) {
        Range<Boolean> lines = own.ranges.get(index);
        Range<Boolean> others = other.ranges.get(index);
        return new Hunk(lines.from(), lines.to(), others.from(), others.to());
    }

    /** How many hunks start at or above a line. O(log hunks). */
    public int countThrough(long line) {
        return own.ranges.indexAtOrAfter(line + 1);
    }

    /** The other text's line that is level with one of this, or else the nearest in its hunk. */
    public long counterpart(long line) {
        int count = countThrough(line);
        if (count == 0) {
            return line;
        }
        Hunk above = hunk(count - 1);
        return line >= above.to()
                ? above.newTo() + line - above.to()
                : Math.min(above.newFrom() + line - above.from(), Math.max(above.newFrom(), above.newTo() - 1));
    }

    /** The edit that gives this text the other's lines in some hunks, and with an ending of its own if those are ignored. */
    public Change taking(List<Hunk> hunks, Ending ending, Progress progress) {
        Change.Builder change = Change.on(own.text);
        for (Hunk hunk : hunks) {
            Text lines = lines(other.text, hunk.newFrom(), hunk.newTo());
            change.replace(
                    startOf(own.text, hunk.from()),
                    startOf(own.text, hunk.to()),
                    ignoresEndings ? ending.applyTo(lines, progress) : lines);
        }
        return change.build();
    }

    /** After an edit of this text. It compares only the edited lines, and the hunks that touch them. */
    public Alignment edited(Text after, Delta delta) {
        if (delta.isEmpty()) {
            return this;
        }
        // An LF at the start of a line can join the CR that ends the line above.
        long from = own.text.at(Math.max(0, delta.from(0) - 1)).lineNumber();
        long to = own.text.at(delta.to(delta.size() - 1)).lineNumber() + 1;
        int first = countThrough(from);
        if (first > 0 && hunk(first - 1).to() >= from) {
            from = hunk(--first).from();
        }
        int end = countThrough(to);
        to = end > first ? Math.max(to, hunk(end - 1).to()) : to;
        long otherFrom = from + shiftAfter(first);
        long otherTo = to + shiftAfter(end);
        long newTo = to + after.lineCount() - own.text.lineCount();
        Text ours = lines(after, from, newTo);
        Text theirs = lines(other.text, otherFrom, otherTo);
        Alignment found = ours.length() + theirs.length() <= MOST_BYTES_AT_ONCE
                ? of(ours, theirs, ignoresEndings, Progress.NONE)
                : of(ours, theirs, List.of(new Hunk(0, newTo - from, 0, otherTo - otherFrom)), ignoresEndings, true);
        return new Alignment(
                own.spliced(after, from, to, newTo, found.own),
                other.spliced(other.text, otherFrom, otherTo, otherTo, found.other),
                ignoresEndings,
                isCoarse || found.isCoarse);
    }

    /** Where a line starts, or the text's end for the line after the last. */
    public static long startOf(Text text, long line) {
        return line >= text.lineCount() ? text.length() : text.atLine(line).offset();
    }

    private static Text lines(Text text, long from, long to) {
        return text.slice(startOf(text, from), startOf(text, to));
    }

    /** How many more lines the other text has in so many hunks from the top. */
    private long shiftAfter(int count) {
        return count == 0
                ? 0
                : other.ranges.get(count - 1).to() - own.ranges.get(count - 1).to();
    }
}

package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.storage.edits.LineEdit;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits an edit of a text into the changes that a user can accept one by one. What touches one line is one change. So
 * are neighbouring lines that a single part of the edit rewrote, as a sort does; two matches of a replace are not.
 */
final class ChangeSplitter {
    /** The last change of a file takes in all that would come after this many. */
    static final int MOST_CHANGES = 100_000;

    private static final int LONGEST_CONTEXT = 400;

    private final Progress progress;
    private final Delta coarse;
    private final Delta fine;
    private final TextBuilder excerpts = new TextBuilder();
    private final List<LineEdit> edits = new ArrayList<>();

    // Their cursors follow the work, since a step to a nearby line is quicker than a seek.
    private Text before;
    private Text after;

    /** The end of the old text's last line that is in the excerpts. */
    private long shownUpTo;

    /** Ranges of whole lines in the old text and the new, and where in the old one they begin to differ. */
    private record Lines(long from, long to, long newFrom, long newTo, long difference) {}

    ChangeSplitter(Change change, Progress progress) {
        this.progress = progress;
        before = change.before();
        after = change.after();
        coarse = change.delta();
        fine = TextDiff.differences(change, progress);
        split();
    }

    Text excerpts() {
        return excerpts.build();
    }

    List<LineEdit> edits() {
        return List.copyOf(edits);
    }

    private void split() {
        Lines previous = null;
        for (int first = 0, last = 0; first < fine.size(); first = ++last) {
            progress.report(0, 0);
            last = edits.size() + 2 >= MOST_CHANGES ? fine.size() - 1 : last;
            long end = endOfLines(last);
            while (last + 1 < fine.size() && joins(last, end)) {
                last++;
                end = fine.to(last) < end ? end : endOfLines(last);
            }
            long start = lineStart(fine.from(first));
            Lines lines = trimmed(new Lines(
                    start,
                    end,
                    fine.newFrom(first) - (fine.from(first) - start),
                    fine.newTo(last) + (end - fine.to(last)),
                    fine.from(first)));
            if (lines.from < lines.to || lines.newFrom < lines.newTo) {
                if (previous != null) {
                    add(previous, lines.from);
                }
                previous = lines;
            }
        }
        if (previous != null) {
            add(previous, before.length());
        }
    }

    /** Whether the part after this one belongs to the same change, whose lines so far end at {@code end}. */
    private boolean joins(int part, long end) {
        long next = fine.from(part + 1);
        if (next < end || lineStart(next) < end) {
            return true;
        }
        int origin = BinarySearch.first(coarse.size(), index -> coarse.to(index) > fine.from(part));
        return lineStart(next) == end && origin < coarse.size() && next < coarse.to(origin);
    }

    /** Where the old lines that a part touches end. One that removes or adds whole lines leaves the next alone. */
    private long endOfLines(int part) {
        long to = fine.to(part);
        after = after.at(fine.newTo(part));
        return lineStart(to) == to && after.lineStart() == after.offset() ? to : before.nextLineStart();
    }

    private long lineStart(long offset) {
        before = before.at(offset);
        return before.lineStart();
    }

    /** A line that is put in at the end of another leaves that one as it was. */
    private Lines trimmed(Lines lines) {
        before = before.at(lines.from);
        after = after.at(lines.newFrom);
        long length = before.nextLineStart() - lines.from;
        boolean isKept = length > 0
                && lines.from + length <= lines.to
                && lines.newFrom + length <= lines.newTo
                && after.nextLineStart() == lines.newFrom + length
                && after.lineStart() == lines.newFrom
                && before.line().equals(after.line());
        return isKept
                ? new Lines(lines.from + length, lines.to, lines.newFrom + length, lines.newTo, lines.from + length)
                : lines;
    }

    private void add(Lines lines, long nextChange) {
        long aboveAt = excerpts.length();
        if (lines.from > shownUpTo) {
            addContext(lines.from - 1);
        }
        long removedAt = excerpts.length();
        long addedAt = excerpts.append(before, lines.from, lines.to).length();
        long belowAt = excerpts.append(after, lines.newFrom, lines.newTo).length();
        shownUpTo = lines.to;
        if (lines.to < nextChange) {
            addContext(lines.to);
        }
        before = before.at(lines.from);
        after = after.at(lines.newFrom);
        edits.add(new LineEdit(
                lines.from,
                lines.difference - lines.from,
                before.lineNumber(),
                linesUpTo(before, lines.to),
                linesUpTo(after, lines.newTo),
                aboveAt,
                removedAt,
                addedAt,
                belowAt,
                excerpts.length()));
    }

    private void addContext(long inLine) {
        long start = lineStart(inLine);
        shownUpTo = before.nextLineStart();
        excerpts.append(before, start, Math.min(shownUpTo, start + LONGEST_CONTEXT));
    }

    private static long linesUpTo(Text from, long end) {
        return end == from.offset() ? 0 : from.at(end - 1).lineNumber() - from.lineNumber() + 1;
    }
}

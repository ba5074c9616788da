package dev.raze.editor.features.filter;

import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.LineCounter;
import dev.raze.editor.engine.text.Text;
import dev.raze.raz.Dir;

/** One version of a text under a filter. It scans unknown lines as it meets them, so its answers are exact. For one thread. */
final class FilteredText implements ShownLines {
    static final long FIRST_SCAN_BYTES = 256 * 1024;
    static final long MOST_SCAN_BYTES = 64 << 20;

    private final Filter filter;
    private final Progress progress;
    private final LineCounter counter;
    private Text text;
    private LineSet lines;
    private long scanBytes = FIRST_SCAN_BYTES;

    FilteredText(Filter filter, Text text, LineSet lines, Progress progress) {
        this.filter = filter;
        this.text = text;
        counter = new LineCounter(text);
        this.lines = lines;
        this.progress = progress;
    }

    /** The unknown lines to scan next, which hold about {@code bytes} bytes. */
    static LineInterval portion(Text text, LineSet lines, long line, Dir dir, long bytes) {
        return lines.unknownAt(line, dir, 1 + bytes / (1 + text.length() / text.lineCount()));
    }

    /** All that is known by now. */
    LineSet lines() {
        return lines;
    }

    /** The text after an edit of the user's, whose lines stay shown. */
    FilteredText edited(Text after, Delta delta) {
        return delta.isEmpty()
                ? this
                : new FilteredText(
                        filter,
                        after,
                        TouchedLines.follow(lines, new Change(text, after, delta), true, progress),
                        progress);
    }

    /** The text after an edit that has touched only shown lines, and left each in its place. */
    FilteredText editedInPlace(Text after) {
        return new FilteredText(filter, after, lines, progress);
    }

    /** The text after an undo or a redo. Its lines are filtered afresh, but the cursor's is shown if it has changed. */
    FilteredText restored(Text after, Delta delta) {
        Change change = new Change(text, after, delta);
        LineSet moved = TouchedLines.follow(lines, change, false, progress);
        long line = after.lineNumber();
        return new FilteredText(
                filter, after, TouchedLines.includes(change, line) ? moved.showing(line) : moved, progress);
    }

    @Override
    public long atOrAfter(long line) {
        long found = lines.next(line, true);
        for (; found != NONE && !lines.isKnown(found); found = lines.next(found, true)) {
            scan(found, Dir.RIGHT);
        }
        return found;
    }

    @Override
    public long atOrBefore(long line) {
        long found = lines.previous(line, true);
        for (; found != NONE && !lines.isKnown(found); found = lines.previous(found, true)) {
            scan(found, Dir.LEFT);
        }
        return found;
    }

    @Override
    public long endOfShown(long line, long limit) {
        progress.report(line, lines.size());
        long end = lines.endOfShown(line);
        for (; end < limit && !lines.isKnown(end); end = lines.endOfShown(end)) {
            scan(end, Dir.RIGHT);
        }
        return end;
    }

    boolean showsAll(long from, long to) {
        return (to == from + 1 && lines.isKnown(from)) ? lines.shows(from) : endOfShown(from, to) >= to;
    }

    boolean showsLineAt(long offset) {
        long line = lineOf(offset);
        return showsAll(line, line + 1);
    }

    /** Whether any of a range, or the place of an empty one, is in a shown line. */
    boolean showsPartOf(Selection range) {
        long last = lineOf(Math.max(range.from(), range.to() - 1));
        for (long line = lines.next(lineOf(range.from()), true);
                line != NONE && line <= last;
                line = lines.next(line, true)) {
            if (showsAll(line, line + 1)) {
                return true;
            }
        }
        return false;
    }

    /** The start of the nearest shown line on one side of a hidden one, or else on the other; if none, the text's end. */
    long nearestTo(long line, Dir dir) {
        long found = dir == Dir.RIGHT ? atOrAfter(line) : atOrBefore(line);
        // Below the last match, go back to it and not on to the empty last line.
        boolean isPast = found == NONE || (dir == Dir.RIGHT && startOf(found) == text.length());
        long other = !isPast ? NONE : dir == Dir.RIGHT ? atOrBefore(line) : atOrAfter(line);
        return other != NONE ? startOf(other) : found != NONE ? startOf(found) : text.length();
    }

    void scanAll() {
        for (long line = lines.nearestUnknown(0); line != NONE; line = lines.nearestUnknown(0)) {
            scan(line, Dir.RIGHT);
        }
    }

    Selections whole() {
        return within(text, Selections.START);
    }

    long lineOf(long offset) {
        return counter.lineOf(offset);
    }

    private long startOf(long line) {
        text = text.atLine(line);
        return text.offset();
    }

    private void scan(long line, Dir dir) {
        progress.report(lines.size() - lines.unknownCount(), lines.size());
        Progress stoppable = (done, total) -> progress.report(0, 0);
        lines = lines.with(filter.scan(text, portion(text, lines, line, dir, scanBytes), stoppable));
        scanBytes = Math.min(MOST_SCAN_BYTES, 4 * scanBytes);
    }
}

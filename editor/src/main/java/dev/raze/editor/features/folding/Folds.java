package dev.raze.editor.features.folding;

import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.RangeSet.Range;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.LineHider;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The closed folds of one text. Those inside another stay closed when it opens.
 *
 * @param ranges each runs from the end of a header to the end of the last hidden line, and has no value of its own
 */
record Folds(Text text, RangeSet<Boolean> ranges) implements LineHider, ShownLines {
    static final BufferField<Folds> FIELD = BufferField.<Folds>optional().mappedBy(Folds::after);

    static Folds none(Text text) {
        return new Folds(text, RangeSet.empty());
    }

    Folds with(List<Fold> more) {
        List<Range<Boolean>> both = new ArrayList<>(ranges.all());
        Text header = text;
        for (Fold fold : more) {
            header = header.atLine(fold.header());
            both.add(new Range<>(header.lineEnd(), header.atLine(fold.last()).lineEnd(), true));
        }
        return new Folds(text, RangeSet.of(both));
    }

    /** With some blocks that an edit may have opened. */
    Folds withAgain(List<Fold> blocks) {
        RangeSet<Boolean> all = ranges;
        for (Fold fold : blocks) {
            Range<Boolean> range = new Range<>(
                    text.atLine(fold.header()).lineEnd(),
                    text.atLine(fold.last()).lineEnd(),
                    true);
            all = all.without(range.from(), range.from(), range::equals).with(range);
        }
        return new Folds(text, all);
    }

    /** Those that lie in a run of lines, each moved down by some lines. */
    List<Fold> within(long first, long last, long shift) {
        long from = text.atLine(first).offset();
        long to = text.atLine(last).lineEnd();
        return ranges.touching(from, to).stream()
                .filter(range -> range.from() >= from && range.to() <= to)
                .map(range -> new Fold(
                        text.at(range.from()).lineNumber() + shift,
                        text.at(range.to()).lineNumber() + shift))
                .toList();
    }

    Folds openedUnder(long header) {
        long end = text.atLine(header).lineEnd();
        return new Folds(text, ranges.without(end, end, range -> range.from() == end));
    }

    /** Without those that hide a cursor. */
    Folds openedAt(Selections selections) {
        RangeSet<Boolean> kept = ranges;
        for (Selection selection : selections.all()) {
            long head = selection.head();
            if (kept.furthestEndBefore(head) >= head) {
                kept = kept.without(head, head, range -> range.from() < head);
            }
        }
        return new Folds(text, kept);
    }

    /** The fold that a cursor in a shown line would have closed, if there is one. */
    @Nullable
    Fold beside(Text cursor) {
        long line = cursor.lineNumber();
        for (long header : new long[] {line, line + 1, atOrBefore(line - 1)}) {
            Fold fold = under(header);
            if (fold != null && (fold.startsAt(cursor) || fold.holds(cursor))) {
                return fold;
            }
        }
        return null;
    }

    /** What is hidden under a shown line, if anything. */
    @Nullable
    Fold under(long line) {
        long last = atOrAfter(line + 1) - 1;
        return last > line && shows(line) ? new Fold(line, last) : null;
    }

    @Override
    public ShownLines shown() {
        return this;
    }

    /** The folds around a match are open while it is shown, and close again if the search is cancelled. */
    @Override
    public ShownLines shownWith(Selections tried) {
        return openedAt(tried);
    }

    @Override
    public long atOrAfter(long line) {
        long found = line;
        while (found < text.lineCount()) {
            Text start = text.atLine(found);
            long end = ranges.furthestEndBefore(start.offset());
            if (end < start.offset()) {
                break;
            }
            found = start.at(end).lineNumber() + 1;
        }
        return found;
    }

    @Override
    public long atOrBefore(long line) {
        long found = line;
        while (found > 0 && !shows(found)) {
            long start = text.atLine(found).offset();
            found = text.at(ranges.touching(start, start).get(0).from()).lineNumber();
        }
        return found;
    }

    @Override
    public long standIn(long line) {
        return atOrBefore(line);
    }

    /** A fold opens when a cursor lands in it, unless by a step, which goes on over the fold. */
    private Folds after(BufferChange change) {
        Text edited = change.after().text();
        Folds moved = new Folds(edited, ranges.map(change.delta(), (range, delta) -> touched(range, delta, edited)));
        return change.intent().stepDirection() != null
                ? moved
                : moved.openedAt(change.after().selections());
    }

    /** A fold that an edit touches opens, unless the edit lies within its header's line and adds no line. */
    private @Nullable Range<Boolean> touched(Range<Boolean> range, Delta delta, Text edited) {
        int part = BinarySearch.first(delta.size(), index -> delta.to(index) >= range.from());
        long from = delta.mapAfter(range.from());
        boolean staysClosed = !delta.touches(range.from() + 1, range.to())
                && text.at(delta.from(part)).lineEnd() == range.from()
                && edited.at(delta.newFrom(part)).lineEnd() == from;
        return staysClosed ? new Range<>(from, from + range.to() - range.from(), true) : null;
    }
}

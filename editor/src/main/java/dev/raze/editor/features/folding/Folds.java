package dev.raze.editor.features.folding;

import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The closed folds of one text; immutable. Those inside another stay closed when it opens. */
final class Folds implements ShownLines {
    static final Folds EMPTY = new Folds(List.of());

    /** By their headers. */
    private final List<Fold> all;

    /** What they hide together, in order. Each header is shown. */
    private final List<Fold> outermost = new ArrayList<>();

    private Folds(List<Fold> all) {
        this.all = all;
        for (Fold fold : all) {
            int end = outermost.size() - 1;
            Fold above = end < 0 ? null : outermost.get(end);
            if (above == null || fold.header() > above.last()) {
                outermost.add(fold);
            } else if (fold.last() > above.last()) {
                outermost.set(end, new Fold(above.header(), fold.last()));
            }
        }
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    Folds with(List<Fold> more) {
        List<Fold> both = new ArrayList<>(all);
        both.addAll(more);
        both.sort(Comparator.comparingLong(Fold::header));
        return new Folds(both);
    }

    Folds without(Predicate<Fold> opened) {
        return new Folds(all.stream().filter(opened.negate()).toList());
    }

    /** Without those that hide a cursor. */
    Folds openedAt(Text text, Selections selections) {
        NavigableSet<Long> hidden = new TreeSet<>();
        for (Selection selection : selections.all()) {
            long line = text.at(selection.head()).lineNumber();
            if (!shows(line)) {
                hidden.add(line);
            }
        }
        return hidden.isEmpty()
                ? this
                : without(fold ->
                        !hidden.subSet(fold.header(), false, fold.last(), true).isEmpty());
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
        Fold fold = reaching(line);
        return fold != null && fold.header() == line ? fold : null;
    }

    @Override
    public long atOrAfter(long line) {
        Fold fold = reaching(line);
        return fold != null && fold.hides(line) ? fold.last() + 1 : line;
    }

    @Override
    public long atOrBefore(long line) {
        Fold fold = reaching(line);
        return fold != null && fold.hides(line) ? fold.header() : line;
    }

    @Override
    public long standIn(long line) {
        return atOrBefore(line);
    }

    /** After an edit. A fold opens if its hidden lines change, or the end of its header is parted from them. */
    Folds map(Text before, Delta delta, Text after) {
        List<LineEdit> edits = new ArrayList<>();
        for (int part = 0; part < delta.size(); part++) {
            Text end = before.at(delta.to(part));
            long first = before.at(delta.from(part)).lineNumber();
            long shift = after.at(delta.newTo(part)).lineNumber() - end.lineNumber();
            boolean inOneLine =
                    first == end.lineNumber() && after.at(delta.newFrom(part)).lineNumber() == first + shift;
            if (!inOneLine || !shows(first)) {
                edits.add(new LineEdit(first, end.lineNumber(), end.offset() < end.lineEnd(), shift));
            }
        }
        return edits.isEmpty() ? this : map(edits);
    }

    /**
     * One part of an edit, by the old numbers of the lines where it starts and ends.
     *
     * @param sparesLast whether it leaves the end of its last line, where a header has its bracket
     * @param shift how far that line moves, by this part and all before it
     */
    private record LineEdit(long first, long last, boolean sparesLast, long shift) {
        boolean isAbove(Fold fold) {
            return last < fold.header() || (last == fold.header() && sparesLast);
        }
    }

    private Folds map(List<LineEdit> edits) {
        List<Fold> kept = new ArrayList<>(all.size());
        int next = 0;
        for (Fold fold : all) {
            while (next < edits.size() && edits.get(next).isAbove(fold)) {
                next++;
            }
            if (next == edits.size() || edits.get(next).first > fold.last()) {
                long shift = next == 0 ? 0 : edits.get(next - 1).shift;
                kept.add(shift == 0 ? fold : new Fold(fold.header() + shift, fold.last() + shift));
            }
        }
        return new Folds(kept);
    }

    private @Nullable Fold reaching(long line) {
        int index = BinarySearch.first(outermost.size(), i -> outermost.get(i).last() >= line);
        return index < outermost.size() ? outermost.get(index) : null;
    }
}

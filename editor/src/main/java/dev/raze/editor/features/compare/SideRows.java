package dev.raze.editor.features.compare;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.RangeSet.Range;
import dev.raze.editor.engine.diff.Alignment;
import dev.raze.editor.engine.diff.Hunk;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.compare.Stretch.Changed;
import dev.raze.editor.features.compare.Stretch.Equal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one side of a comparison: its lines, less the middle of each long equal run, and with filler where the other
 * side has more. Both sides get the same number of rows, so they stay level. For one thread.
 */
final class SideRows implements ShownLines, VirtualText {
    private static final int MOST_REMEMBERED = 256;
    private static final Row FILLER = new Row("", Role.HINT);

    final Alignment alignment;
    final boolean isLeft;

    /** Null if nothing is folded. */
    private final @Nullable RangeSet<Boolean> cuts;

    /** By their first lines. A layout asks about each row many times. */
    private final NavigableMap<Long, Stretch> known = new TreeMap<>();

    /** The cuts are lines of the left text at which an equal run is divided, each true if the part from there on is open. */
    SideRows(Alignment alignment, boolean isLeft, @Nullable RangeSet<Boolean> cuts) {
        this.alignment = alignment;
        this.isLeft = isLeft;
        this.cuts = cuts;
    }

    @Override
    public long atOrAfter(long line) {
        return stretchAt(line) instanceof Equal equal && equal.folds(line) ? equal.to() - Equal.CONTEXT : line;
    }

    @Override
    public long atOrBefore(long line) {
        return stretchAt(line) instanceof Equal equal && equal.folds(line) ? equal.aboveFold() : line;
    }

    @Override
    public boolean staysLevel() {
        return true;
    }

    @Override
    public List<Row> rowsAbove(long line) {
        return stretchAt(line) instanceof Equal equal && line == equal.from() && equal.above() != null
                ? filler(equal.above())
                : List.of();
    }

    @Override
    public List<Row> rowsBelow(long line) {
        Stretch stretch = stretchAt(line);
        if (stretch instanceof Changed changed) {
            return line == lineCount() - 1 ? filler(changed.hunk()) : List.of();
        }
        Equal equal = (Equal) stretch;
        return equal.foldable() > 0 && line == equal.aboveFold()
                ? List.of(new Row("··· " + equal.foldable() + " equal lines", Role.HINT_KEY))
                : List.of();
    }

    /** The view of this side that is level with one of the other. */
    Viewport levelWith(SideRows other, Viewport view) {
        Text text = other.alignment.text();
        long line = other.atOrAfter(text.at(Math.min(view.top(), text.length())).lineNumber());
        Stretch stretch = other.stretchAt(line);
        if (stretch instanceof Changed changed) {
            return viewIn(changed.hunk(), line - changed.from() + view.skipped(), view.left());
        }
        Equal equal = (Equal) stretch;
        int pastFiller = view.skipped() - other.rowsAbove(line).size();
        if (pastFiller < 0) {
            Hunk above = Objects.requireNonNull(equal.above());
            return viewIn(above, above.to() - above.from() + view.skipped(), view.left());
        }
        long level = equal.otherFrom() + line - equal.from();
        return viewAt(level, rowsAbove(level).size() + pastFiller, view.left());
    }

    /** The number that the left text has for a line of an equal run. */
    long onLeft(Equal equal, long line) {
        return isLeft ? line : equal.otherFrom() + line - equal.from();
    }

    Stretch stretchAt(long line) {
        Map.Entry<Long, Stretch> above = known.floorEntry(line);
        if (above != null && line < above.getValue().to()) {
            return above.getValue();
        }
        if (known.size() == MOST_REMEMBERED) {
            known.clear();
        }
        Stretch found = find(line);
        known.put(found.from(), found);
        return found;
    }

    private Stretch find(long line) {
        int count = alignment.countThrough(line);
        Hunk above = count == 0 ? null : alignment.hunk(count - 1);
        if (above != null && line < above.to()) {
            return new Changed(above);
        }
        long from = above == null ? 0 : above.to();
        long to =
                count == alignment.size() ? lineCount() : alignment.hunk(count).from();
        Equal run = new Equal(from, to, above == null ? 0 : above.newTo(), above, cuts == null);
        return cuts == null ? run : cut(run, line, cuts);
    }

    /** The part of a run that holds a line. */
    private Equal cut(Equal run, long line, RangeSet<Boolean> at) {
        long shift = onLeft(run, line) - line;
        int next = at.indexAtOrAfter(line + shift + 1);
        long to = next == at.size() ? run.to() : Math.min(run.to(), at.get(next).from() - shift);
        Range<Boolean> last = next == 0 ? null : at.get(next - 1);
        if (last == null || last.from() - shift < run.from()) {
            return new Equal(run.from(), to, run.otherFrom(), run.above(), false);
        }
        long skipped = last.from() - shift - run.from();
        return new Equal(
                run.from() + skipped, to, run.otherFrom() + skipped, skipped == 0 ? run.above() : null, last.value());
    }

    /** The view that starts at a row of a hunk, which is given as the other side sees it. */
    private Viewport viewIn(Hunk hunk, long row, long left) {
        long line = Math.min(hunk.newFrom() + row, Math.min(hunk.newTo(), lineCount() - 1));
        return viewAt(line, (int) (hunk.newFrom() + row - line), left);
    }

    private Viewport viewAt(long line, int skipped, long left) {
        return new Viewport(Alignment.startOf(alignment.text(), line), skipped, left);
    }

    private long lineCount() {
        return alignment.text().lineCount();
    }

    private static List<Row> filler(Hunk hunk) {
        long missing = hunk.newTo() - hunk.newFrom() - (hunk.to() - hunk.from());
        // A layout adds a few rows to these, and counts them in an int.
        return Collections.nCopies((int) Math.max(0, Math.min(missing, Integer.MAX_VALUE / 2)), FILLER);
    }
}

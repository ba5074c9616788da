package dev.raze.editor.engine.diff;

import static dev.raze.editor.engine.diff.Alignment.startOf;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Line;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.raz.Difference;
import dev.raze.raz.Raz;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which lines differ between two versions of a text. It compares their structure, so what they share costs nothing,
 * and then looks at the lines of what is left, within a budget. Past that a range stays one hunk.
 */
@SuppressWarnings("ReferenceEquality") // Comparing texts by their bytes would read them.
public final class LineChanges {
    public static final LineChanges NONE = new LineChanges(Text.EMPTY, Text.EMPTY, Delta.NONE);

    /** In lines. An edit of a few gets the least, even if it falls in a large hunk. */
    private static final long LEAST_BUDGET = 500;

    private static final long MOST_BUDGET = 200_000;

    private final Text saved;
    private final Text now;

    /** Its offsets are line numbers. */
    private final Delta lines;

    private LineChanges(Text saved, Text now, Delta lines) {
        this.saved = saved;
        this.now = now;
        this.lines = lines;
    }

    /** O(d log n) for d leaves that the texts do not share. */
    public static LineChanges between(Text saved, Text now) {
        return new LineChanges(saved, saved, Delta.NONE).movedTo(now);
    }

    /**
     * The changes of a document since its last save. It starts from these, so a keystroke costs little more after a
     * replace that rewrote every line than before.
     */
    public LineChanges update(Document document) {
        Text base = document.history().saved().text();
        Text text = document.history().current().text();
        if (base != saved || !document.isModified()) {
            return base == saved && text == now ? this : between(base, text);
        }
        return movedTo(text);
    }

    /** In order. It is a view, in which each costs O(1). */
    public List<Hunk> hunks() {
        return new AbstractList<>() {
            @Override
            public Hunk get(int index) {
                return hunk(Objects.checkIndex(index, size()));
            }

            @Override
            public int size() {
                return lines.size();
            }
        };
    }

    /** O(log hunks). */
    public Hunk.Mark markAt(long line) {
        Hunk hunk = at(line);
        return hunk == null ? Hunk.Mark.NONE : hunk.mark();
    }

    /** The hunk whose mark a line bears. */
    public @Nullable Hunk at(long line) {
        int index = firstBelow(line) - 1;
        return index >= 0 && line < hunk(index).markEnd() ? hunk(index) : null;
    }

    /** The first hunk that begins below a line, or else the first of all. */
    public @Nullable Hunk next(long line) {
        return lines.isEmpty() ? null : hunk(firstBelow(line) % lines.size());
    }

    /** The last hunk that ends above a line, or else the last of all. */
    public @Nullable Hunk previous(long line) {
        int index = firstBelow(line) - (at(line) == null ? 1 : 2);
        return lines.isEmpty() ? null : hunk(Math.floorMod(index, lines.size()));
    }

    /** Where a line of the saved text is now. One that was rewritten keeps its place in its hunk. */
    public long lineNow(long line) {
        int index = BinarySearch.first(lines.size(), part -> lines.to(part) > line);
        if (index == lines.size() || line < lines.from(index)) {
            return line + (index == 0 ? 0 : lines.newTo(index - 1) - lines.to(index - 1));
        }
        return Math.max(
                lines.newFrom(index),
                Math.min(lines.newFrom(index) + line - lines.from(index), lines.newTo(index) - 1));
    }

    /** The edit that gives a hunk its saved lines again. */
    public Change revert(Hunk hunk) {
        Text old = saved.slice(startOf(saved, hunk.from()), startOf(saved, hunk.to()));
        return Change.on(now)
                .replace(startOf(now, hunk.newFrom()), startOf(now, hunk.newTo()), old)
                .build();
    }

    /** A unified diff of some hunks, with a word for the older text. O(its length), which may be twice the text's. */
    public Text diff(String name, String older, List<Hunk> hunks, Progress progress) {
        if (hunks.isEmpty()) {
            return Text.EMPTY;
        }
        String oneLine = name.replace("\n", "\\n").replace("\r", "\\r");
        TextBuilder out =
                new TextBuilder().append("--- " + oneLine + "\t(" + older + ")\n+++ " + oneLine + "\t(now)\n");
        HunkWriter writer = new HunkWriter(out);
        long done = 0;
        for (int index = 0; index < hunks.size(); index++) {
            Hunk hunk = hunks.get(index);
            long above = Math.min(HunkWriter.CONTEXT, hunk.from() - done);
            if (index == 0 || hunk.from() - above > done) {
                writer.skipTo(hunk.from() - above, hunk.newFrom() - above);
            }
            long next = index + 1 < hunks.size() ? hunks.get(index + 1).from() : countOf(saved);
            done = Math.min(hunk.to() + HunkWriter.CONTEXT, next);
            eachLine(saved, hunk.from() - above, hunk.from(), writer::keep, progress);
            eachLine(saved, hunk.from(), hunk.to(), writer::remove, progress);
            eachLine(now, hunk.newFrom(), hunk.newTo(), writer::add, progress);
            eachLine(saved, hunk.to(), done, writer::keep, progress);
        }
        writer.close();
        return out.build();
    }

    private static void eachLine(Text text, long from, long to, Consumer<HunkWriter.Source> action, Progress progress) {
        Text cursor = text;
        for (long line = from; line < to; line++) {
            progress.report(line, text.lineCount());
            Text at = cursor.atLine(line);
            action.accept(out -> {
                out.append(text, at.lineStart(), at.nextLineStart());
                return at.line().ending() != Ending.NONE;
            });
            cursor = at;
        }
    }

    /** The empty rest after a final line ending is not a line here. */
    private static long countOf(Text text) {
        Raz<Line> all = text.lines();
        return all.get(all.size() - 1).length() == 0 ? all.size() - 1 : all.size();
    }

    /** The changes of a later version of the newer text. O(what the two versions do not share). */
    public LineChanges movedTo(Text text) {
        if (text == now) {
            return this;
        }
        Raz<Line> after = text.lines();
        Delta.Builder builder = new Delta.Builder();
        for (Difference range : now.lines().differences(after)) {
            builder.add(range.from(), range.to(), range.newTo() - range.newFrom());
        }
        Delta step = builder.build();
        long budget = Math.min(MOST_BUDGET, LEAST_BUDGET + 4 * (step.insertedBytes() + step.removedBytes()));
        return new LineChanges(saved, text, new LineDiff(saved.lines(), after, budget).refine(lines.then(step), step));
    }

    private Hunk hunk(int index) {
        long to = lines.to(index);
        long newTo = lines.newTo(index);
        return new Hunk(
                lines.from(index),
                to == saved.lineCount() ? countOf(saved) : to,
                lines.newFrom(index),
                newTo == now.lineCount() ? countOf(now) : newTo);
    }

    private int firstBelow(long line) {
        return BinarySearch.first(lines.size(), index -> lines.newFrom(index) > line);
    }
}

package dev.raze.editor.features.compare;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.diff.ChangedWords;
import dev.raze.editor.engine.diff.Hunk;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.compare.Stretch.Changed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tints the lines of one side that differ, marks the words that do, and names a line ending that does. For one thread. */
final class SideMarks implements Decorations {
    private static final int MOST_REMEMBERED = 256;
    private static final int MOST_COMPARED_LINES = 20;

    private final SideRows rows;
    private final Map<Hunk, List<Mark>> words = new HashMap<>();

    // Their cursors follow the rows, since a step to the next line is quicker than a seek.
    private Text text;
    private Text other;

    SideMarks(SideRows rows) {
        this.rows = rows;
        text = rows.alignment.text();
        other = rows.alignment.otherText();
    }

    @Override
    public @Nullable Role tint(long line) {
        return hunkAt(line) == null ? null : rows.isLeft ? Role.REMOVED_LINE : Role.ADDED_LINE;
    }

    @Override
    public @Nullable GutterMark gutterMark(long line) {
        return hunkAt(line) == null ? null : new GutterMark("▌", rows.isLeft ? Role.REMOVED : Role.ADDED, true);
    }

    @Override
    public List<Mark> marks(long from, long to) {
        text = text.at(from);
        Hunk hunk = hunkAt(text.lineNumber());
        if (hunk == null) {
            return List.of();
        }
        // Where each line has one partner, or there are too many to compare at once, it goes row by row.
        long lines = hunk.to() - hunk.from();
        long others = hunk.newTo() - hunk.newFrom();
        Hunk compared = lines != others && Math.max(lines, others) <= MOST_COMPARED_LINES
                ? hunk
                : rowOf(hunk, text.lineNumber());
        if (words.size() == MOST_REMEMBERED) {
            words.clear();
        }
        return compared == null ? List.of() : words.computeIfAbsent(compared, this::changedWords);
    }

    @Override
    public @Nullable LineNote lineNote(long line) {
        Hunk hunk = hunkAt(line);
        Hunk row = hunk == null ? null : rowOf(hunk, line);
        if (row == null) {
            return null;
        }
        text = text.atLine(line);
        other = other.atLine(row.newFrom());
        Ending ending = text.line().ending();
        Ending others = other.line().ending();
        if (ending == Ending.NONE) {
            return others == Ending.NONE || text.line().length() == 0
                    ? null
                    : new LineNote("no line ending", Role.HINT);
        }
        boolean differs = ending != others && others != Ending.NONE && !rows.alignment.ignoresEndings();
        return differs ? new LineNote(ending.name(), Role.HINT) : null;
    }

    private @Nullable Hunk hunkAt(long line) {
        return rows.stretchAt(line) instanceof Changed changed ? changed.hunk() : null;
    }

    /** A line of a hunk with the one that is level with it, or null if that is filler. */
    private static @Nullable Hunk rowOf(Hunk hunk, long line) {
        long level = hunk.newFrom() + line - hunk.from();
        return level < hunk.newTo() ? new Hunk(line, line + 1, level, level + 1) : null;
    }

    private List<Mark> changedWords(Hunk hunk) {
        if (hunk.newFrom() == hunk.newTo()) {
            return List.of();
        }
        other = other.atLine(hunk.newFrom());
        Selection ours = range(text, hunk.from(), hunk.to());
        Selection theirs = range(other, hunk.newFrom(), hunk.newTo());
        List<Selection> ranges = rows.isLeft
                ? ChangedWords.of(text, ours, other, theirs).removed()
                : ChangedWords.of(other, theirs, text, ours).added();
        Role role = rows.isLeft ? Role.REMOVED_TEXT : Role.CHANGED_TEXT;
        return ranges.stream()
                .map(range -> new Mark(range.from(), range.to(), role))
                .toList();
    }

    private static Selection range(Text text, long from, long to) {
        return Selection.of(text.atLine(from).offset(), text.atLine(to - 1).lineEnd());
    }
}

package dev.raze.editor.features.conflicts;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.RangeSet.Range;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.diff.ChangedWords;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Conflict;
import dev.raze.editor.workbench.buffer.BufferChange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conflicts of a text as they are drawn: coloured markers, tinted sides, and the words in which those differ.
 *
 * @param count how many there were when the text was last searched
 */
record ConflictMarks(Text text, int count, RangeSet<Role> tints, RangeSet<Role> ranges) implements Decorations {
    static final ConflictMarks EMPTY = new ConflictMarks(Text.EMPTY, 0, RangeSet.empty(), RangeSet.empty());

    /** The sides of later conflicts are not compared. */
    private static final int MOST_COMPARED = 200;

    static ConflictMarks of(Text text, Progress progress) {
        List<Conflict> conflicts = Conflict.all(text, progress);
        List<Range<Role>> tints = new ArrayList<>();
        List<Range<Role>> ranges = new ArrayList<>();
        for (Conflict conflict : conflicts) {
            progress.report(conflict.from(), text.length());
            for (long marker : List.of(conflict.from(), conflict.base(), conflict.divider(), conflict.closer())) {
                ranges.add(new Range<>(marker, text.at(marker).lineEnd(), Role.CONFLICT));
            }
            if (conflict.isInDoubt()) {
                tints.add(new Range<>(conflict.ours(), conflict.closer(), Role.CHANGED_LINE));
                continue;
            }
            tints.add(new Range<>(conflict.ours(), conflict.base(), Role.REMOVED_LINE));
            tints.add(new Range<>(conflict.theirs(), conflict.closer(), Role.ADDED_LINE));
            if (tints.size() <= 2 * MOST_COMPARED) {
                ChangedWords words = ChangedWords.of(
                        text, Selection.of(conflict.ours(), conflict.base()),
                        text, Selection.of(conflict.theirs(), conflict.closer()));
                words.removed().forEach(word -> ranges.add(new Range<>(word.from(), word.to(), Role.REMOVED_TEXT)));
                words.added().forEach(word -> ranges.add(new Range<>(word.from(), word.to(), Role.CHANGED_TEXT)));
            }
        }
        return new ConflictMarks(text, conflicts.size(), RangeSet.of(tints), RangeSet.of(ranges));
    }

    /** What is drawn after an edit, until the text has been searched again. */
    ConflictMarks after(BufferChange change) {
        return new ConflictMarks(
                change.after().text(),
                count,
                tints.map(change.delta(), RangeSet.Mapping.inclusive()),
                ranges.map(change.delta(), RangeSet.Mapping.exclusive()));
    }

    @Override
    public List<Mark> marks(long from, long to) {
        return ranges.touching(from, to).stream()
                .map(range -> new Mark(range.from(), range.to(), range.value()))
                .toList();
    }

    @Override
    public @Nullable Role tint(long line) {
        long start = text.atLine(line).offset();
        int index = tints.indexAtOrAfter(start + 1) - 1;
        return index >= 0 && start < tints.get(index).to() ? tints.get(index).value() : null;
    }
}

package dev.raze.editor.features.review;

import dev.raze.editor.engine.diff.WordDiff;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.storage.edits.LineEdit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The old and the new lines of one change. Only those that are asked for are read and compared. */
final class DiffSides {
    /** A change of more lines has marks only if each old line has one new one. */
    private static final int MOST_COMPARED_LINES = 40;

    /** How much of a very long line is read before its first difference. */
    private static final int MOST_LEAD = 2000;

    private final LineEdit edit;
    private final Text removed;
    private final Text added;
    private @Nullable List<DiffLine> compared;

    DiffSides(FilePatch patch, LineEdit edit) {
        this.edit = edit;
        removed = patch.removed(edit);
        added = patch.added(edit);
    }

    /** The old lines come first, and then the new ones. */
    DiffLine line(long index) {
        long olds = edit.removedLines();
        long news = edit.addedLines();
        boolean isOld = index < olds;
        long number = isOld ? index : index - olds;
        if (olds == news) {
            return compare(number, 1, 1).get(isOld ? 0 : 1);
        }
        if (olds == 0 || news == 0 || olds + news > MOST_COMPARED_LINES) {
            return new DiffLine(read(isOld ? removed : added, number));
        }
        if (compared == null) {
            compared = compare(0, olds, news);
        }
        return compared.get((int) index);
    }

    private List<DiffLine> compare(long first, long olds, long news) {
        List<String> before = read(removed, first, olds);
        List<String> after = read(added, first, news);
        WordDiff words = WordDiff.of(String.join("", before), String.join("", after));
        List<DiffLine> lines = marked(before, words.removed(), words.added());
        lines.addAll(marked(after, words.added(), words.removed()));
        return lines;
    }

    private List<String> read(Text side, long first, long count) {
        List<String> lines = new ArrayList<>();
        for (long number = first; number < first + count; number++) {
            lines.add(read(side, number));
        }
        return lines;
    }

    private String read(Text side, long number) {
        return DiffLine.read(side, number, number == 0 ? Math.max(0, edit.focus() - MOST_LEAD) : 0);
    }

    private static List<DiffLine> marked(List<String> texts, BitSet marks, BitSet otherMarks) {
        int gap = marks.isEmpty() ? otherMarks.nextSetBit(0) : -1;
        List<DiffLine> lines = new ArrayList<>();
        int start = 0;
        for (String text : texts) {
            lines.add(new DiffLine(text, marks.get(start, start + text.length()), gap - start));
            start += text.length();
        }
        return lines;
    }
}

package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The words in which two texts differ, as the byte ranges of each. */
public record ChangedWords(List<Selection> removed, List<Selection> added) {
    /** Longer ranges are compared by lines, and each line only from its two ends. */
    private static final int MOST_BYTES_BY_WORDS = 4 << 10;

    private static final int MOST_BYTES = 256 << 10;

    private static final ChangedWords NONE = new ChangedWords(List.of(), List.of());

    /** There are none if the ranges have little in common, since marks on nearly everything say nothing. */
    public static ChangedWords of(Text old, Selection before, Text fresh, Selection after) {
        long longer = Math.max(before.to() - before.from(), after.to() - after.from());
        if (longer > MOST_BYTES_BY_WORDS) {
            return longer > MOST_BYTES ? NONE : byLines(old, before, fresh, after);
        }
        String was = old.string(before.from(), before.to());
        String is = fresh.string(after.from(), after.to());
        WordDiff words = WordDiff.of(was, is);
        long kept = IntStream.range(0, was.length())
                .filter(index -> was.charAt(index) > ' ' && !words.removed().get(index))
                .count();
        return kept * 4 <= Math.min(was.strip().length(), is.strip().length())
                ? NONE
                : new ChangedWords(
                        ranges(was, words.removed(), before.from()), ranges(is, words.added(), after.from()));
    }

    private static ChangedWords byLines(Text old, Selection before, Text fresh, Selection after) {
        Text was = old.slice(before.from(), before.to());
        Text is = fresh.slice(after.from(), after.to());
        Delta delta = TextDiff.differences(new Change(was, is, Delta.of(0, was.length(), is.length())), Progress.NONE);
        ChangedWords words = new ChangedWords(new ArrayList<>(), new ArrayList<>());
        for (int part = 0; part < delta.size(); part++) {
            words.removed.add(Selection.of(before.from() + delta.from(part), before.from() + delta.to(part)));
            words.added.add(Selection.of(after.from() + delta.newFrom(part), after.from() + delta.newTo(part)));
        }
        return words;
    }

    private static List<Selection> ranges(String text, BitSet chars, long origin) {
        List<Selection> ranges = new ArrayList<>();
        long offset = origin;
        int done = 0;
        for (int start = chars.nextSetBit(0); start >= 0; start = chars.nextSetBit(done)) {
            long from = offset + Utf8.encode(text.substring(done, start)).length;
            done = chars.nextClearBit(start);
            offset = from + Utf8.encode(text.substring(start, done)).length;
            ranges.add(Selection.of(from, offset));
        }
        return ranges;
    }
}

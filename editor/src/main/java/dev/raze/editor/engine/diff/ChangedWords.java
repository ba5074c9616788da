package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The words in which two texts differ, as the byte ranges of each. */
public record ChangedWords(List<Selection> removed, List<Selection> added) {
    /** Longer texts are not compared word by word. */
    public static final int MOST_BYTES = 4 << 10;

    private static final ChangedWords NONE = new ChangedWords(List.of(), List.of());

    /** There are none if the ranges have little in common, since marks on nearly everything say nothing. */
    public static ChangedWords of(Text old, Selection before, Text fresh, Selection after) {
        if (Math.max(before.to() - before.from(), after.to() - after.from()) > MOST_BYTES) {
            return NONE;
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

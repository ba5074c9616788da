package dev.raze.editor.engine.diff;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which words differ between two short strings, as the indexes of their chars. */
public record WordDiff(BitSet removed, BitSet added) {
    /** A word, a run of blanks, a line ending, or any other character. */
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}\\p{M}_]+|[ \\t]+|\\X");

    public static WordDiff of(String before, String after) {
        Map<String, Integer> numbers = new HashMap<>();
        int[] oldStarts = starts(before);
        int[] newStarts = starts(after);
        WordDiff diff = new WordDiff(new BitSet(), new BitSet());
        for (Hunk hunk : SequenceDiff.of(numbered(before, oldStarts, numbers), numbered(after, newStarts, numbers))) {
            diff.removed.set(oldStarts[(int) hunk.from()], oldStarts[(int) hunk.to()]);
            diff.added.set(newStarts[(int) hunk.newFrom()], newStarts[(int) hunk.newTo()]);
        }
        return diff;
    }

    /** Where each token starts, and then the text's end. */
    private static int[] starts(String text) {
        IntStream.Builder starts = IntStream.builder();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            starts.add(token.start());
        }
        return starts.add(text.length()).build().toArray();
    }

    private static int[] numbered(String text, int[] starts, Map<String, Integer> numbers) {
        int[] numbered = new int[starts.length - 1];
        for (int i = 0; i < numbered.length; i++) {
            numbered[i] = numbers.computeIfAbsent(text.substring(starts[i], starts[i + 1]), unseen -> numbers.size());
        }
        return numbered;
    }
}

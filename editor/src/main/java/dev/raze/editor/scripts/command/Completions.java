package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finishes a word from the words near the cursors of some texts. */
public final class Completions {
    /** How many bytes are read on each side of a cursor. */
    private static final int REACH = 128 * 1024;

    private static final int LONGEST_WORD = 100;

    private Completions() {}

    private record Found(String word, int distance) {}

    /**
     * Longer words that start with a prefix: those of the first text before those of the second, and in each text the
     * nearest to its cursor first. The word that the first text's cursor is in does not count.
     *
     * @param extra what a word may hold besides letters, digits and underscores
     */
    public static List<String> of(String prefix, String extra, List<Text> texts, int limit) {
        Set<String> words = new LinkedHashSet<>();
        for (int i = 0; i < texts.size() && words.size() < limit; i++) {
            for (Found found : near(texts.get(i), prefix, extra)) {
                if (words.size() < limit && (i > 0 || found.distance > 0) && !found.word.equals(prefix)) {
                    words.add(found.word);
                }
            }
        }
        return List.copyOf(words);
    }

    /** Whether a word stands near the cursor of a text, apart from at the cursor itself. */
    public static boolean isKnown(String word, String extra, Text text) {
        return near(text, word, extra).stream().anyMatch(found -> found.distance > 0 && found.word.equals(word));
    }

    private static List<Found> near(Text text, String prefix, String extra) {
        long from = Math.max(0, text.offset() - REACH);
        long to = Math.min(text.length(), text.offset() + REACH);
        String before = text.string(from, text.offset());
        String sample = before + text.string(text.offset(), to);
        // A word at the sample's edge may be only part of one. The margin covers a character cut in two.
        int first = from > 0 ? 4 : 0;
        int last = sample.length() - (to < text.length() ? 4 : 0);
        List<Found> found = new ArrayList<>();
        for (int start = 0; start < sample.length(); ) {
            int end = wordEnd(sample, start, extra);
            boolean fits = end > start && end - start >= prefix.length() && end - start <= LONGEST_WORD;
            if (fits && start >= first && end <= last && sample.startsWith(prefix, start)) {
                int distance = Math.max(0, Math.max(start - before.length(), before.length() - end));
                found.add(new Found(sample.substring(start, end), distance));
            }
            start = end > start ? end : sample.offsetByCodePoints(start, 1);
        }
        found.sort(Comparator.comparingInt(Found::distance));
        return found;
    }

    private static int wordEnd(String sample, int start, String extra) {
        int end = start;
        while (end < sample.length() && Words.isWordPart(sample.codePointAt(end), extra)) {
            end += Character.charCount(sample.codePointAt(end));
        }
        return end;
    }
}

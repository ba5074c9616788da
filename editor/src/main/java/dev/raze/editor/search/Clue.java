package dev.raze.editor.search;

import dev.raze.editor.search.Node.Single;
import dev.raze.editor.text.Utf8;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that every match of a regex holds, so that a scan can skip to them. For {@code ([a-z]+) error} the needle is
 * " error", and the match starts within the run of letters before it.
 *
 * @param lead the bytes that a match may hold before the needle
 */
record Clue(Needle needle, ByteSet lead) {
    /** The best clue in a sequence of nodes: its longest string, or else its narrowest set. */
    static @Nullable Clue in(List<Node> sequence, Alphabet alphabet, boolean spansLines) {
        Needle best = null;
        int bestIndex = 0;
        int bestScore = Integer.MIN_VALUE;
        for (int index = 0; index < sequence.size(); ) {
            int end = index;
            while (end < sequence.size() && isComparable(sequence.get(end))) {
                end++;
            }
            if (end > index || !sequence.get(index).mayBeEmpty()) {
                Needle needle = end > index
                        ? string(sequence.subList(index, end))
                        : new Needle.OneOf(bytes(sequence.subList(index, index + 1), true, alphabet, spansLines));
                int score = needle instanceof Needle.OneOf one ? -one.set().size() : needle.length();
                if (score > bestScore) {
                    best = needle;
                    bestIndex = index;
                    bestScore = score;
                }
            }
            index = Math.max(end, index + 1);
        }
        return best == null ? null : new Clue(best, bytes(sequence.subList(0, bestIndex), false, alphabet, spansLines));
    }

    private static ByteSet bytes(List<Node> nodes, boolean onlyFirst, Alphabet alphabet, boolean spansLines) {
        ByteSet set = new ByteSet();
        for (Node node : nodes) {
            alphabet.collect(node, onlyFirst, set);
        }
        return set.withEndings(spansLines && set.has('\n'));
    }

    private static Needle string(List<Node> literals) {
        StringBuilder string = new StringBuilder();
        boolean foldCase = false;
        for (Node node : literals) {
            string.appendCodePoint(((Single) node).literal());
            foldCase |= ignoresCase((Single) node);
        }
        return new Needle.Bytes(Utf8.encode(string.toString()), foldCase);
    }

    /** Whether a node always matches the same bytes, but for the case of an ASCII letter. */
    private static boolean isComparable(Node node) {
        if (!(node instanceof Single single) || single.literal() == Single.NO_LITERAL) {
            return false;
        }
        int literal = single.literal();
        if (literal == '\n' || Character.getType(literal) == Character.SURROGATE) {
            return false;
        }
        // I, K and S have further cases beyond ASCII, such as the Kelvin sign.
        return !ignoresCase(single)
                || (literal < ByteSet.ASCII
                        ? "iksIKS".indexOf(literal) < 0
                        : Character.getType(literal) == Character.OTHER_LETTER);
    }

    private static boolean ignoresCase(Single single) {
        return (single.flags() & Pattern.CASE_INSENSITIVE) != 0;
    }
}

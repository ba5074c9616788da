package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.matching.RegexNode.Anchor;
import dev.raze.editor.engine.matching.RegexNode.Group;
import dev.raze.editor.engine.matching.RegexNode.Single;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks the {@link Prefilter} that is likely to be rarest in a text. */
record PrefilterChooser(MatchableBytes matchable, boolean spansLines) {
    private static final int MAX_ALTERNATIVES = 16;

    @Nullable
    Prefilter in(List<RegexNode> sequence) {
        Needle best = null;
        int bestIndex = 0;
        for (int index = 0; index < sequence.size(); ) {
            List<RegexNode> literals = literals(sequence.subList(index, sequence.size()));
            Needle needle = literals.isEmpty() ? needle(sequence.get(index)) : string(literals);
            if (needle != null && (best == null || score(needle) > score(best))) {
                best = needle;
                bestIndex = index;
            }
            index += Math.max(1, literals.size());
        }
        List<RegexNode> before = sequence.subList(0, bestIndex);
        return best == null ? null : new Prefilter(best, bytes(before, false), !Group.mayBeEmpty(before));
    }

    /** Longer strings score highest, then a line ending, then a set of bytes, the smaller the better. */
    private static int score(Needle needle) {
        if (needle instanceof Needle.OneOf one) {
            return -one.set().size();
        }
        return needle instanceof Needle.LineEnding ? 3 : 2 * needle.length() - (needle instanceof Needle.AnyOf ? 1 : 0);
    }

    private @Nullable Needle needle(RegexNode node) {
        if (node instanceof Anchor anchor && anchor.source().equals("$")) {
            return Needle.ENDING;
        }
        if (node.mayBeEmpty()) {
            return null;
        }
        Needle strings = node instanceof Group group ? beginnings(group) : null;
        return strings != null ? strings : new Needle.OneOf(bytes(List.of(node), true));
    }

    /** The strings that a group's alternatives begin with, if each has one. */
    private static @Nullable Needle beginnings(Group group) {
        List<Needle.Bytes> strings = new ArrayList<>();
        for (List<RegexNode> alternative : group.alternatives()) {
            List<RegexNode> literals = literals(alternative);
            if (literals.size() < 2 || strings.size() == MAX_ALTERNATIVES) {
                return null;
            }
            strings.add(string(literals));
        }
        return new Needle.AnyOf(strings);
    }

    private ByteSet bytes(List<RegexNode> nodes, boolean onlyFirst) {
        ByteSet set = new ByteSet();
        for (RegexNode node : nodes) {
            matchable.collect(node, onlyFirst, set);
        }
        return set.withEndings(spansLines && set.has('\n'));
    }

    private static List<RegexNode> literals(List<RegexNode> nodes) {
        int end = 0;
        while (end < nodes.size() && isComparable(nodes.get(end))) {
            end++;
        }
        return nodes.subList(0, end);
    }

    private static Needle.Bytes string(List<RegexNode> literals) {
        StringBuilder string = new StringBuilder();
        boolean foldCase = false;
        for (RegexNode node : literals) {
            string.appendCodePoint(((Single) node).literal());
            foldCase |= ignoresCase((Single) node);
        }
        return new Needle.Bytes(Utf8.encode(string.toString()), foldCase);
    }

    /** Whether a node always matches the same bytes, but for the case of an ASCII letter. */
    private static boolean isComparable(RegexNode node) {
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

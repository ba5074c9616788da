package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.matching.RegexNode.Anchor;
import dev.raze.editor.engine.matching.RegexNode.Group;
import dev.raze.editor.engine.matching.RegexNode.Opaque;
import dev.raze.editor.engine.matching.RegexNode.Repeat;
import dev.raze.editor.engine.matching.RegexNode.Single;
import dev.raze.editor.engine.matching.RegexNode.Switch;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a parsed regex out for {@link Pattern}, in a variant for one kind of {@link MatcherInput}. Groups keep their numbers. */
final class RegexTranslator {
    /** The window is all ASCII, so each set can be a table, which is much quicker than Unicode's properties. */
    static final int ASCII = 1;

    /**
     * The matcher's region bounds only where a match starts. The match itself lies in a look-ahead, and one more group
     * marks its end.
     */
    static final int OPEN_ENDED = 2;

    /** The window is long, so a failure should not be repeated from each character of a run. */
    static final int LONG = 4;

    static final int FIRST_LINE = 8;
    static final int LAST_LINE = 16;
    static final int VARIANTS = 32;

    private static final String NEVER = "(?!)";

    /** Always holds, but asks the window for its length, so that a loop which reads nothing is still counted. */
    private static final String STEP = "(?=)";

    /** Pattern starts and looks behind by whole code points only if its source has one beyond the BMP. */
    private static final String BY_CODE_POINTS = "(?x)#\uD800\uDC00";

    /** A look-behind goes further back than this only over characters that it can match. */
    private static final int NEAR = 64;
    /**
     * The total bound for the unbounded repeats of a look-behind. With more, Pattern's sum of their lengths overflows.
     */
    private static final int FAR = 1 << 29;

    private static final int UNBOUNDED = -1;

    private final int variant;
    private final boolean spansLines;
    private final MatchableBytes matchable;
    private final StringBuilder out = new StringBuilder();
    /** The bound that unbounded repeats get at this point. */
    private int bound = UNBOUNDED;

    RegexTranslator(int variant, boolean spansLines, MatchableBytes matchable) {
        this.variant = variant;
        this.spansLines = spansLines;
        this.matchable = matchable;
    }

    String of(Group root, @Nullable Single leadingRun) {
        if (is(LONG) && leadingRun != null) {
            // What failed from the first character of a run fails from the others too.
            out.append("(?:\\G|(?<!")
                    .append(flagsOf(leadingRun))
                    .append(set(leadingRun))
                    .append("))");
        }
        if (is(OPEN_ENDED)) {
            out.append("(?=");
            write(root);
            out.append("())");
        } else {
            alternatives(root, is(LONG));
        }
        return is(ASCII) ? out.toString() : out + BY_CODE_POINTS;
    }

    private void alternatives(Group group, boolean enclosed) {
        out.append(enclosed ? group.open() : "");
        String separator = "";
        for (List<RegexNode> alternative : group.alternatives()) {
            out.append(separator).append(Group.mayBeEmpty(alternative) ? STEP : "");
            for (RegexNode node : alternative) {
                write(node);
            }
            separator = "|";
        }
        out.append(enclosed ? ")" : "");
    }

    private void write(RegexNode node) {
        if (node instanceof Single single) {
            out.append(set(single));
        } else if (node instanceof Anchor anchor) {
            out.append(anchor(anchor.source()));
        } else if (node instanceof Switch flags) {
            out.append(flags.source());
        } else if (node instanceof Opaque opaque) {
            out.append(opaque.source());
        } else if (node instanceof Repeat repeat) {
            RegexNode body = repeat.body();
            write(body instanceof Single || body instanceof Group ? body : new Group("(?:", List.of(List.of(body))));
            out.append(repeat.endless() && bound != UNBOUNDED ? bounded(repeat.quantifier()) : repeat.quantifier());
        } else if (node instanceof Group group && group.looksAround()) {
            int outer = bound;
            lookAround(group);
            bound = outer;
        } else if (node instanceof Group group) {
            group(group);
        }
    }

    /** Pattern takes a look-behind of no fixed length, but then miscounts it, so each repeat gets a bound. */
    private void lookAround(Group group) {
        List<RegexNode> inside = new ArrayList<>();
        collect(group, inside);
        long endless = inside.stream()
                .filter(node -> node instanceof Repeat repeat && repeat.endless())
                .count();
        if (endless == 0 || !group.open().startsWith("(?<")) {
            bound = UNBOUNDED;
            group(group);
            return;
        }
        Group positive = new Group("(?<=", group.alternatives());
        out.append(group.open().equals("(?<!") ? "(?!" : "(?=");
        if (inside.stream().allMatch(RegexTranslator::canBeWrittenTwice)) {
            ByteSet members = new ByteSet();
            matchable.collect(new Group("(?:", group.alternatives()), false, members);
            bound = NEAR;
            alternatives(positive, true);
            out.append("|(?<=").append(table(members, "\\x{80}-\\x{10FFFF}")).append("{" + NEAR + "})");
        }
        bound = (int) (FAR / endless);
        alternatives(positive, true);
        out.append(')');
    }

    private static void collect(RegexNode node, List<RegexNode> into) {
        into.add(node);
        if (node instanceof Repeat repeat) {
            collect(repeat.body(), into);
        } else if (node instanceof Group group) {
            group.alternatives().forEach(alternative -> alternative.forEach(part -> collect(part, into)));
        }
    }

    /** A second copy of a group would change the numbering, and a possessive repeat's match depends on its bound. */
    private static boolean canBeWrittenTwice(RegexNode node) {
        if (node instanceof Group group) {
            return group.looksAround() || group.open().endsWith(":");
        }
        return !(node instanceof Repeat repeat)
                || repeat.quantifier().length() == 1
                || !repeat.quantifier().endsWith("+");
    }

    private String bounded(String quantifier) {
        int end = Math.max(0, quantifier.indexOf('}'));
        int least = end > 0 ? Integer.parseInt(quantifier, 1, end - 1, 10) : quantifier.startsWith("+") ? 1 : 0;
        return "{" + least + "," + Math.max(least, bound) + "}" + quantifier.substring(end + 1);
    }

    /** Writes {@code (.|\n)} as one set, which Pattern repeats without using its stack. */
    private void group(Group group) {
        StringBuilder union = new StringBuilder();
        for (List<RegexNode> alternative : group.alternatives()) {
            if (alternative.size() != 1 || !(alternative.get(0) instanceof Single single)) {
                alternatives(group, true);
                return;
            }
            union.append(set(single));
        }
        boolean bare = group.open().equals("(?:");
        out.append(bare ? "" : group.open()).append('[').append(union).append(bare ? "]" : "])");
    }

    private String set(Single single) {
        if (!is(ASCII) || single.literal() != Single.NO_LITERAL) {
            return single.source();
        }
        // The window holds no U+0080, which keeps the set from being empty.
        return table(matchable.of(single), RegexReader.spell(ByteSet.ASCII));
    }

    private static String table(ByteSet members, String beyondAscii) {
        StringBuilder table = new StringBuilder("[");
        for (int value = 0; value < ByteSet.ASCII; value++) {
            table.append(members.has(value) ? RegexReader.spell(value) : "");
        }
        return table.append(beyondAscii).append(']').toString();
    }

    /** A window is the whole text if the regex spans lines, and else one line without its ending. */
    private String anchor(String source) {
        return switch (source) {
            case "^" -> spansLines ? "(?m:^)" : "\\A";
            case "$" -> spansLines ? "(?=\\n|\\z(?<!\\n))" : "\\z";
            case "\\A" -> spansLines || is(FIRST_LINE) ? source : NEVER;
            case "\\z", "\\Z" -> spansLines || is(LAST_LINE) ? source : NEVER;
            case "\\b", "\\B" -> (is(ASCII) ? "(?-U:" : "(?U:") + source + ")";
            default -> source;
        };
    }

    private static String flagsOf(Single single) {
        return switched(single, Pattern.UNICODE_CHARACTER_CLASS, 'U')
                + switched(single, Pattern.UNICODE_CASE, 'u')
                + switched(single, Pattern.CASE_INSENSITIVE, 'i');
    }

    private static String switched(Single single, int flag, char letter) {
        return ((single.flags() & flag) != 0 ? "(?" : "(?-") + letter + ")";
    }

    private boolean is(int bit) {
        return (variant & bit) != 0;
    }
}

package dev.raze.editor.features.filter;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Text;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a line must hold, or lack, to be shown.
 *
 * @param rules a line has to pass them all
 * @param context how many lines are also shown on each side of one that passes
 */
record Filter(List<Rule> rules, int context) {
    static final Filter NONE = new Filter(List.of(), 0);
    static final int MOST_CONTEXT = 1000;

    /** A match of several lines is found only if it lies within this many of the lines being scanned. */
    private static final int LONGEST_MATCH = 200;

    record Rule(Query query, boolean inverted) {
        @Override
        public String toString() {
            return (inverted ? "not " : "") + query;
        }
    }

    /**
     * What a scan has found.
     *
     * @param covered the scanned lines with their context
     * @param shown a bit for each covered line
     */
    record Findings(LineInterval scanned, LineInterval covered, BitSet shown) {}

    Filter and(Rule rule) {
        return new Filter(Stream.concat(rules.stream(), Stream.of(rule)).toList(), context);
    }

    Filter withoutLastRule() {
        return new Filter(rules.subList(0, Math.max(0, rules.size() - 1)), context);
    }

    Filter skippingStyleCodes(boolean skips) {
        return new Filter(
                rules.stream()
                        .map(rule -> new Rule(rule.query.skippingStyleCodes(skips), rule.inverted))
                        .toList(),
                context);
    }

    Filter withContext(int lines) {
        return new Filter(rules, lines);
    }

    Findings scan(Text text, LineInterval lines, Progress progress) {
        LineInterval covered = lines.widened(context, text);
        int count = Math.toIntExact(covered.size());
        BitSet passing = new BitSet(count);
        passing.set(0, count);
        // The empty rest after a final line ending matches nothing, but is shown as a place to type and to follow at.
        boolean hasRest = covered.to() == text.lineCount()
                && text.at(text.length()).line().length() == 0;
        passing.set(count - 1, !hasRest);
        for (int i = 0; i < rules.size() && !passing.isEmpty(); i++) {
            Rule rule = rules.get(i);
            BitSet matching = matching(rule.query, text, covered, progress);
            if (rule.inverted) {
                passing.andNot(matching);
            } else {
                passing.and(matching);
            }
        }
        BitSet shown = context == 0 ? passing : withContext(passing, count);
        if (hasRest) {
            shown.set(count - 1);
        }
        return new Findings(lines, covered, shown);
    }

    @Override
    public String toString() {
        return rules.stream().map(Rule::toString).collect(Collectors.joining(", "))
                + (context > 0 ? " ±" + context : "");
    }

    private static BitSet matching(Query query, Text text, LineInterval lines, Progress progress) {
        LineInterval searched = lines.widened(query.spansLines() ? LONGEST_MATCH : 0, text);
        BitSet found = Search.of(query, text, progress)
                .matchingLines(
                        LineInterval.offsetOf(searched.from(), text), LineInterval.offsetOf(searched.to(), text));
        return found.get((int) (lines.from() - searched.from()), (int) (lines.to() - searched.from()));
    }

    private BitSet withContext(BitSet passing, int count) {
        BitSet shown = new BitSet(count);
        for (int from = passing.nextSetBit(0); from >= 0; ) {
            int to = passing.nextClearBit(from);
            shown.set(Math.max(0, from - context), Math.min(count, to + context));
            from = passing.nextSetBit(to);
        }
        return shown;
    }
}

package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.codepattern.CodePattern.Part;
import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.codepattern.HoleBounds.Verdict;
import dev.raze.editor.engine.syntax.ExpressionRules;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a {@link CodePattern} in one text. For one thread.
 *
 * <p>A hole takes as little as it can, and more when the rest fails. Each hole remembers the places from which the rest
 * has failed, so the time grows with the holes times the tokens, and not with their combinations. That memory does not
 * serve a name that is used twice, nor a match that was refused as a whole, and then a budget of steps bounds the search.
 */
public final class CodeMatcher {
    private static final long MAX_STEPS = 50_000_000;

    /** Once this many tokens are held, those that the search has passed are dropped. */
    private static final int MOST_KEPT = 64 << 10;

    /** Reading this many bytes of tokens is cheaper than starting again. */
    private static final int NEAR = 64;

    final CodeTokens tokens;

    /** The tokens that each name has matched. */
    final int[] starts;

    final int[] ends;

    /** The tokens of the last match. */
    int first;

    int end;
    Language language;

    @Nullable
    CodeStructure structure;

    private final CodePattern pattern;
    private final Predicate<CodeMatcher> condition;
    private final CodeNotes notes;
    private final Progress progress;
    private List<Part> parts = List.of();
    private HoleBounds bounds;

    /** For each hole, the ends from which the rest of the pattern has failed. */
    private BitSet[] failed = {};

    /** For each part that is a hole, the first and the last part with its name. */
    private int[] firstUse = {};

    private int[] lastUse = {};

    /** The tokens that each part has matched. */
    private int[] partStarts = {};

    private int[] partEnds = {};
    private long limit = -1;
    private long steps;
    private long refusals;

    /** The condition is asked about each match, and may read its groups. */
    public CodeMatcher(
            CodePattern pattern, Predicate<CodeMatcher> condition, CodeNotes notes, Syntax syntax, Progress progress) {
        this.notes = notes;
        this.pattern = pattern;
        this.condition = condition;
        this.progress = progress;
        tokens = new CodeTokens(syntax);
        language = syntax.language();
        bounds = new OperandBounds(tokens, parts);
        starts = new int[pattern.names().size()];
        ends = new int[starts.length];
    }

    /**
     * Finds the first match that lies in a range.
     *
     * @param candidates gives the first offset, from some offset on, where a match may start, or -1
     */
    public boolean find(long from, long to, LongUnaryOperator candidates) {
        // Tokens with a structure go on past the range, and so serve the next range too.
        boolean goesOn =
                end > 0 && (structure != null ? tokens.to(end - 1) <= from : to == limit && tokens.to(end - 1) == from);
        int index = goesOn ? end : -1;
        limit = to;
        end = 0;
        forget();
        for (long at = candidates.applyAsLong(from); at >= 0; ) {
            index = restartsFor(at, index) ? 0 : index;
            while (tokens.sort(index) != Sort.END && tokens.from(index) < at) {
                index++;
            }
            if (tokens.sort(index) == Sort.END || tokens.to(index) > to) {
                return false;
            }
            if (!tokens.syntax.languageAt(tokens.from(index)).equals(language)) {
                at = tokens.from(index);
                index = -1;
            } else if (matchesAt(index)) {
                return true;
            } else {
                at = candidates.applyAsLong(tokens.to(index++));
            }
        }
        return false;
    }

    /** Where a group of the last match starts; see {@link CodePattern#group}. */
    public long from(int group) {
        if (group == 0) {
            return tokens.from(first);
        }
        boolean isEmpty = isEmpty(group);
        long comment = keepsComments(group) ? tokens.commentsStart(starts[group - 1]) : -1;
        return comment >= 0 ? comment : tokens.from(isEmpty ? first : starts[group - 1]);
    }

    public long to(int group) {
        if (group == 0) {
            return tokens.to(end - 1);
        }
        boolean isEmpty = isEmpty(group);
        long comment = keepsComments(group) ? tokens.commentsEnd(ends[group - 1]) : -1;
        return comment >= 0 ? comment : isEmpty ? from(group) : tokens.to(ends[group - 1] - 1);
    }

    /** Whether the first name of the last match is neither a member nor being defined. */
    public boolean isBare() {
        int name = first;
        while (name < end && tokens.sort(name) != Sort.WORD) {
            name++;
        }
        return name == end || bounds.isBare(name);
    }

    /** Whether a group is a generator that had only its call's brackets, and so cannot stand beside a comma. */
    public boolean isBareGenerator(int group) {
        CodeStructure code = structure;
        if (code == null || group == 0 || isEmpty(group) || !code.rules.has(ExpressionRules.Form.TUPLES)) {
            return false;
        }
        int start = starts[group - 1];
        for (int at = code.after(start);
                at > 0 && at < ends[group - 1] && code.node(start).inList;
                at = code.after(at)) {
            if (code.node(at).role == Node.Role.NONE
                    && tokens.keyword(at, false).equals("for")) {
                return true;
            }
        }
        return false;
    }

    /** A run between two tokens takes the comments at its ends, so that moving a block's body loses none. */
    boolean keepsComments(int group) {
        for (int index = 1; index < parts.size() - 1; index++) {
            if (parts.get(index).name() == group - 1) {
                return parts.get(index).isRun()
                        && parts.get(index - 1).token() != null
                        && parts.get(index + 1).token() != null;
            }
        }
        return false;
    }

    boolean isEmpty(int group) {
        if (starts[group - 1] < 0) {
            throw new Failure("$" + pattern.names().get(group - 1)
                    + " stands in a string or comment of the pattern, where it is no hole");
        }
        return starts[group - 1] == ends[group - 1];
    }

    /** Starts the tokens anew if there are none, if an offset lies far beyond them, or if too many are held. */
    private boolean restartsFor(long at, int index) {
        long read = index < 0 ? 0 : tokens.to(tokens.count() - 1);
        // Dropping tokens that were read ahead would mean reading them again.
        boolean drops = index > MOST_KEPT && tokens.count() <= index + NEAR && bounds.mayForget(index);
        if (index >= 0 && at <= read + NEAR && !drops) {
            return false;
        }
        Language there = tokens.syntax.languageAt(at);
        ExpressionRules rules = there.expressions();
        if (rules == null) {
            tokens.restart(at, limit);
        } else {
            long floor = drops || !there.equals(language) ? 0 : read;
            long start = new StatementStart(tokens.syntax, tokens.reader, rules.statementEnd).before(at, floor);
            if (start == floor && floor > 0) {
                return false;
            }
            tokens.restartAt(start, tokens.reader.length);
        }
        language = there;
        use(pattern.parts(there));
        structure = CodeStructure.of(tokens, there);
        bounds = structure == null ? new OperandBounds(tokens, parts) : new ExpressionBounds(structure, parts);
        forget();
        return true;
    }

    private boolean matchesAt(int index) {
        Arrays.fill(starts, -1);
        first = index;
        end = parts.isEmpty() ? 0 : Math.max(0, match(0, index));
        return end > 0;
    }

    private void use(List<Part> inLanguage) {
        if (inLanguage == parts) {
            return;
        }
        parts = inLanguage;
        failed = new BitSet[parts.size()];
        Arrays.setAll(failed, part -> new BitSet(0));
        List<Integer> names = parts.stream().map(Part::name).toList();
        firstUse = names.stream().mapToInt(names::indexOf).toArray();
        lastUse = names.stream().mapToInt(names::lastIndexOf).toArray();
        partStarts = new int[parts.size()];
        partEnds = new int[parts.size()];
    }

    private void forget() {
        for (BitSet places : failed) {
            places.clear();
        }
    }

    /** Matches the rest of the pattern from a part on, and gives the end of the match, or -1. */
    private int match(int firstPart, int place) {
        int at = place;
        for (int index = firstPart; index < parts.size() && at >= 0; index++) {
            Part part = parts.get(index);
            int start = bounds.start(index, at);
            partStarts[index] = start;
            if (start < 0) {
                return -1;
            } else if (part.token() != null) {
                at = tokens.is(start, part.token(), pattern.ignoresCase) ? start + 1 : -1;
            } else if (index == parts.size() - 1 && (index > 0 || part.isRun())) {
                at = last(index, start);
            } else if (firstUse[index] < index) {
                at = repeated(part.name(), start);
            } else {
                return index == 0 && !part.isRun() ? leading(start) : hole(index, start);
            }
            partEnds[index] = at;
        }
        return at > first && accepts(at) ? at : -1;
    }

    private boolean accepts(int at) {
        end = at;
        Verdict verdict = tokens.to(at - 1) > limit ? Verdict.DIFFERS : bounds.judge(partStarts, partEnds);
        verdict = verdict == Verdict.DIFFERS || condition.test(this) ? verdict : Verdict.DIFFERS;
        if (verdict == Verdict.LEAVES_REST) {
            String name = pattern.names().get(parts.get(parts.size() - 1).name());
            notes.ofPattern()
                    .accept("$" + name + " takes one operand and leaves the rest behind; write $$$" + name
                            + " for all of it");
        } else if (verdict == Verdict.DOUBTFUL) {
            notes.ofText()
                    .accept("line " + tokens.lineOf(tokens.from(first))
                            + " is left alone, since its sign may be unary or binary; brackets would settle it");
        }
        boolean accepts = verdict == Verdict.FITS || verdict == Verdict.LEAVES_REST;
        refusals += accepts ? 0 : 1;
        return accepts;
    }

    private int hole(int index, int start) {
        boolean remembers = lastUse[index] == index;
        int at = parts.get(index).isRun() ? start : bounds.extend(index, start, start);
        for (; at >= 0 && !(remembers && failed[index].get(at)); at = bounds.extend(index, start, at)) {
            long refused = refusals;
            int found = rest(index, start, at);
            if (found >= 0) {
                return found;
            }
            if (refusals != refused) {
                failed[index].clear();
                remembers = false;
            }
            failed[index].set(at, remembers);
        }
        return -1;
    }

    /** The longest is tried first, so that the outermost match wins. */
    private int leading(int start) {
        for (int at : bounds.leadingEnds(start)) {
            int found = rest(0, start, at);
            if (found >= 0) {
                return found;
            }
        }
        return -1;
    }

    private int last(int index, int start) {
        Part part = parts.get(index);
        int at = bounds.lastEnd(index, start);
        while (part.isRun() && at > start && tokens.to(at - 1) > limit) {
            at = tokens.sort(at - 1) == Sort.CLOSER ? Math.max(start, tokens.openerOf(at - 1)) : at - 1;
        }
        if (firstUse[index] < index) {
            int same = repeated(part.name(), start);
            return same == at || part.isRun() ? same : -1;
        }
        starts[part.name()] = start;
        ends[part.name()] = at;
        return at;
    }

    /** Gives a hole its tokens, and matches the parts after it. */
    private int rest(int index, int start, int at) {
        int name = parts.get(index).name();
        starts[name] = start;
        ends[name] = at;
        partEnds[index] = at;
        for (int later = index + 1; later < lastUse[index]; later++) {
            failed[later].clear();
        }
        step();
        return match(index + 1, at);
    }

    private int repeated(int name, int start) {
        int length = ends[name] - starts[name];
        for (int i = 0; i < length; i++) {
            step();
            if (!tokens.is(start + i, tokens.bytes(starts[name] + i), pattern.ignoresCase)) {
                return -1;
            }
        }
        return start + length;
    }

    /** The budget grows with the distance searched, so that it ends only a search that is getting nowhere. */
    private void step() {
        if (++steps % 0x10000 == 0) {
            long offset = tokens.from(first);
            progress.report(offset, tokens.syntax.text().length());
            if (steps > MAX_STEPS + offset * parts.size()) {
                throw new Failure(
                        "the code pattern takes too long in line " + tokens.lineOf(offset) + "; use fewer names twice");
            }
        }
    }
}

package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.codepattern.CodePattern.Part;
import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.syntax.Syntax;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * Finds a {@link CodePattern} in one text. For one thread.
 *
 * <p>A hole takes as little as it can, and more when the rest fails. Each hole remembers the places from which the rest
 * has failed, so the time grows with the holes times the tokens, and not with their combinations. That memory is
 * cleared only for a name that is used twice, and then a budget of steps bounds the search.
 */
public final class CodeMatcher {
    private static final long MAX_STEPS = 50_000_000;

    /** Once this many tokens are held, those that the search has passed are dropped. */
    private static final int MOST_KEPT = 4096;

    private final CodePattern pattern;
    private final Progress progress;
    private final CodeTokens tokens;
    private final Operands operands;

    /** The tokens that each name has matched. */
    private final int[] starts;

    private final int[] ends;

    /** The tokens that continue an operand, and so cannot start one. */
    private final BitSet continuing = new BitSet();

    private List<Part> parts = List.of();

    /** For each hole, the ends from which the rest of the pattern has failed. */
    private BitSet[] failed = {};

    /** For each part that is a hole, the first and the last part with its name. */
    private int[] firstUse = {};

    private int[] lastUse = {};
    private int first;
    private int end;
    private long limit = -1;
    private long steps;

    public CodeMatcher(CodePattern pattern, Syntax syntax, Progress progress) {
        this.pattern = pattern;
        this.progress = progress;
        tokens = new CodeTokens(syntax);
        operands = new Operands(tokens);
        starts = new int[pattern.names().size()];
        ends = new int[starts.length];
    }

    /**
     * Finds the first match that lies in a range.
     *
     * @param candidates gives the first offset, from some offset on, where a match may start, or -1
     */
    public boolean find(long from, long to, LongUnaryOperator candidates) {
        boolean goesOn = to == limit && end > 0 && tokens.to(end - 1) == from;
        int index = goesOn ? end : -1;
        limit = to;
        end = 0;
        forget();
        for (long at = candidates.applyAsLong(from); at >= 0; ) {
            if (index < 0 || at > tokens.to(tokens.count() - 1) + MOST_KEPT / 64 || mayDrop(index)) {
                tokens.restart(at, to);
                continuing.clear();
                forget();
                index = 0;
            }
            while (tokens.sort(index) != Sort.END && tokens.from(index) < at) {
                index++;
            }
            if (tokens.sort(index) == Sort.END) {
                return false;
            }
            if (matchesAt(index)) {
                return true;
            }
            at = candidates.applyAsLong(tokens.to(index++));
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

    /** A run between two tokens takes the comments at its ends, so that moving a block's body loses none. */
    private boolean keepsComments(int group) {
        for (int index = 1; index < parts.size() - 1; index++) {
            if (parts.get(index).name() == group - 1) {
                return parts.get(index).isRun()
                        && parts.get(index - 1).token() != null
                        && parts.get(index + 1).token() != null;
            }
        }
        return false;
    }

    private boolean isEmpty(int group) {
        if (starts[group - 1] < 0) {
            throw new Failure("$" + pattern.names().get(group - 1)
                    + " stands in a string or comment of the pattern, where it is no hole");
        }
        return starts[group - 1] == ends[group - 1];
    }

    /** Dropping tokens that were read ahead would mean reading them again. */
    private boolean mayDrop(int index) {
        return index > MOST_KEPT && tokens.count() <= index + 2 && continuing.length() <= index;
    }

    private boolean matchesAt(int index) {
        use(pattern.parts(tokens.syntax.languageAt(tokens.from(index))));
        Arrays.fill(starts, -1);
        first = index;
        end = Math.max(0, parts.isEmpty() ? 0 : match(0, index));
        end = end > index ? end : 0;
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
    }

    private void forget() {
        for (BitSet places : failed) {
            places.clear();
        }
    }

    /** Matches the rest of the pattern from a part on, and gives the end of the match, or -1. */
    private int match(int firstPart, int start) {
        int at = start;
        for (int index = firstPart; index < parts.size() && at >= 0; index++) {
            Part part = parts.get(index);
            if (part.token() != null) {
                at = tokens.is(at, part.token(), pattern.ignoresCase) ? at + 1 : -1;
            } else if (index > 0 && !part.isRun() && !part.inList() && followsBareWord(at)) {
                return -1;
            } else if (index == parts.size() - 1 && index > 0) {
                at = last(index, at);
            } else if (firstUse[index] < index) {
                at = repeated(part.name(), at);
            } else {
                return index == 0 && !part.isRun() ? leadingOperand(at) : hole(index, at);
            }
        }
        return at;
    }

    private int hole(int index, int start) {
        Part part = parts.get(index);
        boolean remembers = lastUse[index] == index;
        // A match cannot start at the second half of >>.
        boolean splitsShift = tokens.symbol(start) == '>' && tokens.touches(start) && tokens.symbol(start - 1) == '>';
        int at = part.isRun() ? start : splitsShift ? -1 : extend(part, start, start);
        for (; at >= 0 && !(remembers && failed[index].get(at)); at = extend(part, start, at)) {
            int found = rest(index, start, at);
            if (found >= 0) {
                return found;
            }
            failed[index].set(at);
        }
        return -1;
    }

    /** The next place where a hole could end, or -1. */
    private int extend(Part part, int start, int at) {
        if (!part.isRun()
                && (tokens.symbol(at) == ','
                        || tokens.symbol(at) == ';'
                        || (at > start && !part.inList() && startsStatement(at)))) {
            return -1;
        }
        return operands.after(at);
    }

    /** In a language without semicolons, a statement ends where one line ends with an operand and the next starts with one. */
    private boolean startsStatement(int at) {
        Sort sort = tokens.sort(at);
        return (sort == Sort.WORD || sort == Sort.STRING)
                && tokens.sort(at - 1) != Sort.SYMBOL
                && tokens.startsLine(at);
    }

    /** A word alone, such as {@code return}, is a whole statement, and the next line is not its operand. */
    private boolean followsBareWord(int at) {
        return tokens.sort(at) != Sort.END
                && tokens.sort(at - 1) == Sort.WORD
                && tokens.symbol(at) != '{'
                && tokens.startsOwnLine(at);
    }

    /** The longest operand is tried first, so that the outermost match wins. */
    private int leadingOperand(int start) {
        if (continuing.get(start) || tokens.symbol(start) == '{' || (start > 0 && operands.isConnector(start - 1))) {
            return -1;
        }
        Deque<Integer> candidates = new ArrayDeque<>();
        for (int at = operands.head(start); at >= 0; at = operands.next(start, at)) {
            candidates.push(at);
        }
        for (int at = start; !candidates.isEmpty() && at < candidates.getFirst(); at = tokens.after(at)) {
            continuing.set(at);
        }
        for (int at : candidates) {
            int found = rest(0, start, at);
            if (found >= 0) {
                return found;
            }
        }
        return -1;
    }

    /** A hole at the pattern's end takes a whole operand, or as a run, all up to the closing bracket. */
    private int last(int index, int start) {
        Part part = parts.get(index);
        int at = part.isRun() ? start : operands.whole(start);
        for (int next; part.isRun() && (next = tokens.after(at)) >= 0; ) {
            at = next;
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
                throw new Failure("the code pattern takes too long in line "
                        + (tokens.syntax.text().at(offset).lineNumber() + 1) + "; use fewer names twice");
            }
        }
    }
}

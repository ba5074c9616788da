package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.engine.text.TextBuilder;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Finds a regex. It skips to the regex's {@link Prefilter} and runs a matcher on a {@link MatcherInput} there: the line, or the
 * text if the regex spans lines. Where that is long the window is a part of it, and widens only as the matcher needs.
 */
final class RegexScan extends Scan {
    private static final int FIRST_LOOK_BACK = 128;
    private static final int GROWTH = 4;
    private static final int DEEP_REACH = 2 << 20;
    private static final int LONG_WINDOW = 128;

    private final Regex regex;
    private final RegexBudget budget;
    private final MatcherInput input;
    private final Prefilter.@Nullable Scanner candidates;
    private final @Nullable Matcher[] matchers = new Matcher[RegexTranslator.VARIANTS];
    private Matcher matcher;
    private int variant;

    private long lookBack;
    private long reach;

    /** The window serves searches that start from here, and up to {@link #lastStart}. */
    private long firstStart;

    private long lastStart = -1;

    /** The end of the matcher's region, as an offset and as an index. */
    private long regionEnd;

    private int regionEndIndex;

    RegexScan(SearchReader reader, Regex regex, RegexBudget budget) {
        super(reader);
        this.regex = regex;
        this.budget = budget;
        Prefilter prefilter = regex.prefilter();
        candidates = prefilter == null ? null : prefilter.new Scanner(reader);
        input = new MatcherInput(reader);
        input.allow(budget.steps());
        matcher = matcher(RegexTranslator.ASCII);
    }

    @Override
    boolean find(long start, long end) {
        for (long at = skip(start, end); at <= end; at = skip(at, end)) {
            if (at < firstStart || at > lastStart) {
                at += reader.splitsEnding(at) ? 1 : 0;
                lookBack = Math.min(FIRST_LOOK_BACK, budget.firstReach() / 2);
                reach = budget.firstReach();
                open(at);
            }
            if (at <= end && findInWindow(at, end)) {
                return true;
            }
            at = Math.max(at, regionEnd + 1);
        }
        return false;
    }

    @Override
    void copyGroup(int group, TextBuilder out) {
        if (group == 0) {
            super.copyGroup(group, out);
        } else if (matcher.start(group) >= 0) {
            reader.copy(input.offsetOf(matcher.start(group)), input.offsetOf(matcher.end(group)), out);
        }
    }

    /** The first offset from {@code at} on where a match may start; past {@code end} if there is none. */
    private long skip(long at, long end) {
        long next = candidates == null ? at : candidates.skip(at, end);
        while (regex.startsLine() && next <= end && !reader.startsLine(next)) {
            next = reader.lineEnd(next, end) + 1;
            next = candidates == null ? next : candidates.skip(next, end);
        }
        return next;
    }

    private void open(long at) {
        long floor = Math.max(0, at - lookBack);
        long ceiling = Math.min(reader.length, at + reach);
        boolean inLine = !regex.spansLines();
        long start = inLine ? reader.lineStart(at, floor) : floor;
        long end = inLine ? reader.lineEnd(at, ceiling) : ceiling;
        input.open(start, end, start == floor && start > 0, end == ceiling && end < reader.length, !inLine);
        firstStart = at;
        lastStart = input.isCutAtEnd() ? end - reach / 4 : end;
        regionEnd = -1;
        boolean lastLine = (regex.relevant() & RegexTranslator.LAST_LINE) != 0
                && !input.isCutAtEnd()
                && reader.nextLineStart(end) == reader.length;
        variant = (input.isAscii() ? RegexTranslator.ASCII : 0)
                | (input.size() > LONG_WINDOW ? RegexTranslator.LONG : 0)
                | (start == 0 ? RegexTranslator.FIRST_LINE : 0)
                | (lastLine ? RegexTranslator.LAST_LINE : 0);
    }

    private boolean findInWindow(long at, long end) {
        while (true) {
            try {
                return match(at, end);
            } catch (MatcherInput.TooNarrow narrow) {
                widen(at, narrow.atStart);
            } catch (MatcherInput.OutOfSteps spent) {
                throw refusal("backtracks too much", at, "avoid repeats that can match the same text in many ways");
            } catch (StackOverflowError overflow) {
                throw refusal("overflows the stack", at, "repeat a set such as [^x]* instead of a group");
            }
        }
    }

    private boolean match(long at, long end) {
        boolean openEnded = input.isCutAtEnd() && end > input.end;
        long wantedEnd = openEnded ? lastStart : Math.min(end, input.end);
        if (regionEnd != wantedEnd) {
            regionEnd = wantedEnd;
            regionEndIndex = input.indexOf(wantedEnd);
        }
        if (budget.perSearch()) {
            input.allow(budget.steps() + (long) budget.stepsPerCharacter() * input.size());
        }
        matcher = matcher((variant & regex.relevant()) | (openEnded ? RegexTranslator.OPEN_ENDED : 0));
        if (!run(input.indexOf(at))) {
            return false;
        }
        from = input.offsetOf(matcher.start());
        to = input.offsetOf(matcher.end(openEnded ? matcher.groupCount() : 0));
        return true;
    }

    private boolean run(int index) {
        try {
            return attempt(index);
        } catch (StackOverflowError overflow) {
            if (!budget.perSearch()) {
                throw overflow;
            }
            if (input.isCutAtEnd() && reach < Math.min(DEEP_REACH, budget.maxReach())) {
                // Unwinding a deep stack is slow, so make the window wide enough the first time.
                throw new MatcherInput.TooNarrow(false);
            }
            return Threads.onLargeStack(() -> attempt(index));
        }
    }

    private boolean attempt(int index) {
        matcher.region(index, regionEndIndex);
        return regex.startsLine() ? matcher.lookingAt() : matcher.find();
    }

    private void widen(long at, boolean atStart) {
        lookBack *= atStart ? GROWTH : 1;
        reach = Math.max(reach * (atStart ? 1 : GROWTH), lookBack);
        if (reach > budget.maxReach()) {
            throw tooWide(at, (budget.maxReach() >> 20) + " MB");
        }
        try {
            open(at);
        } catch (OutOfMemoryError full) {
            throw tooWide(at, "fits in memory");
        }
    }

    private Matcher matcher(int wanted) {
        Matcher made = matchers[wanted];
        if (made == null) {
            made = regex.pattern(wanted).matcher(input);
            matchers[wanted] = made.useTransparentBounds(true).useAnchoringBounds(false);
        }
        return made;
    }

    private Failure tooWide(long at, String most) {
        return refusal("reads more text for one match than " + most, at, "bound its repeats");
    }

    private Failure refusal(String fault, long at, String advice) {
        long line = reader.text.at(at).lineNumber() + 1;
        return new Refusal(
                "the regex " + fault + (regex.spansLines() ? " from line " : " in line ") + line + "; " + advice);
    }
}

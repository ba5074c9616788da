package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.text.Text;
import java.util.BitSet;

/** Finds the numbers of the lines that a scan's matches touch. For one thread. */
final class MatchingLineFinder {
    /** Line endings are counted in steps this short, while the search still has their bytes in its window. */
    private static final int STEP = 8 * 1024;

    /** After this many bytes without a match, it is quicker to search on and then ask the text for the line's number. */
    private static final int LONGEST_COUNT = 128 * 1024;

    private final Scan matches;
    private final SearchReader reader;
    private final boolean spansLines;
    private final long firstLine;
    private final BitSet lines = new BitSet();

    /** The start of a line, and its number. */
    private long at;

    private long line;
    private boolean hasLoneReturns;

    /** @param firstLine the number of the line that bit 0 stands for */
    MatchingLineFinder(Scan matches, boolean spansLines, long firstLine) {
        this.matches = matches;
        this.reader = matches.reader;
        this.spansLines = spansLines;
        this.firstLine = firstLine;
    }

    /** The range must be whole lines. */
    BitSet mark(long from, long to) {
        at = from;
        while (find(to)) {
            Text start = reader.text.at(matches.from);
            at = start.lineStart();
            line = start.lineNumber();
            markMatch(to);
            for (long lastMatch = at; !spansLines && at < to && at - lastMatch < LONGEST_COUNT; ) {
                reader.prefetch(at, Math.min(to, at + 2 * STEP));
                long stop = reader.nextLineStart(Math.min(to - 1, at + STEP));
                while (find(stop)) {
                    line += reader.endings(at, matches.from, hasLoneReturns);
                    markMatch(to);
                    lastMatch = at;
                }
                line += reader.endings(at, stop, hasLoneReturns);
                at = stop;
            }
            // The quick count misses lone CRs. If it disagrees with the text's own, count again with them.
            Text reached = reader.text.at(at);
            if (!hasLoneReturns && (line != reached.lineNumber() || at != reached.lineStart())) {
                hasLoneReturns = true;
                lines.clear();
                at = from;
            }
        }
        return lines;
    }

    private boolean find(long end) {
        return at < end && matches.find(at, end) && !matches.isPastLastLine(end);
    }

    /** Marks from the match's first line, whose number is known, to its last, and goes to the line after. */
    private void markMatch(long to) {
        long last = Math.max(matches.from, matches.to - 1);
        long next = Math.min(to, reader.nextLineStart(last));
        long count = spansLines ? reader.text.at(last).lineNumber() - line + 1 : 1;
        lines.set((int) (line - firstLine), (int) (line - firstLine + count));
        line += count;
        at = next;
    }
}

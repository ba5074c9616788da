package dev.raze.editor.engine.diff;

import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines that differ between two texts of any size, in linear time and bounded memory. It skips equal bytes,
 * and gives {@link SequenceDiff} one window of lines at a time. If the two windows have little in common, it finds its
 * place again from a sample of all the remaining lines.
 */
final class LineMatcher {
    private static final int WINDOW = 2048;

    /** In more bytes than this, a small window is tried first, so that scattered differences do not hash every line. */
    private static final int LARGE = 4 << 20;

    private static final int GLANCE = 64;
    private static final int SAMPLE = 1 << 15;
    /** How often the same lines may be sampled, each time more densely. */
    private static final int MAX_SAMPLE_DEPTH = 3;

    private final LineReader old;
    private final LineReader fresh;
    private final Listener listener;

    interface Listener {
        /** Whole lines of the old text and those that replace them, as byte ranges. Calls come in order. */
        void differ(long from, long to, long newFrom, long newTo);

        /** Once this is false, what remains is reported in large ranges. */
        default boolean wantsDetail() {
            return true;
        }
    }

    LineMatcher(LineReader old, LineReader fresh, Listener listener) {
        this.old = old;
        this.fresh = fresh;
        this.listener = listener;
    }

    /** Compares two byte ranges, whose ends count as the ends of lines. */
    void match(long from, long to, long newFrom, long newTo) {
        match(from, to, newFrom, newTo, MAX_SAMPLE_DEPTH);
    }

    private void match(long from, long to, long newFrom, long newTo, int depth) {
        long head = equalHead(from, to, newFrom, newTo);
        long tail = equalTail(from + head, to, newFrom + head, newTo);
        matchWindows(from + head, to - tail, newFrom + head, newTo - tail, depth);
    }

    private void matchWindows(long from, long to, long newFrom, long newTo, int depth) {
        while (from < to && newFrom < newTo && listener.wantsDetail()) {
            Hunk small = Math.min(to - from, newTo - newFrom) > LARGE ? smallHunk(from, to, newFrom, newTo) : null;
            if (small != null) {
                report(from, small.to(), newFrom, small.newTo());
                long head = equalHead(small.to(), to, small.newTo(), newTo);
                from = small.to() + head;
                newFrom = small.newTo() + head;
                continue;
            }
            HashedLines olds = HashedLines.first(old, from, to, WINDOW);
            HashedLines news = HashedLines.first(fresh, newFrom, newTo, WINDOW);
            List<Hunk> hunks = SequenceDiff.of(olds.hashes(), news.hashes());
            boolean last = olds.start(olds.count()) == to && news.start(news.count()) == newTo;
            if (!last && depth > 0 && changedLines(hunks) > WINDOW / 4) {
                matchBySample(from, to, newFrom, newTo, depth);
                return;
            }
            int certain = last ? hunks.size() : countCertain(hunks);
            for (Hunk hunk : hunks.subList(0, certain)) {
                confirmEqual(from, olds.start(hunk.from()), newFrom, news.start(hunk.newFrom()));
                from = olds.start(hunk.to());
                newFrom = news.start(hunk.newTo());
                report(olds.start(hunk.from()), from, news.start(hunk.newFrom()), newFrom);
            }
            long end = olds.start(certain < hunks.size() ? hunks.get(certain).from() : olds.count());
            long newEnd = news.start(certain < hunks.size() ? hunks.get(certain).newFrom() : news.count());
            confirmEqual(from, end, newFrom, newEnd);
            long head = equalHead(end, to, newEnd, newTo);
            from = end + head;
            newFrom = newEnd + head;
        }
        report(from, to, newFrom, newTo);
    }

    /** The bytes of a few lines that differ at the start of two ranges, if many equal ones follow them. */
    private @Nullable Hunk smallHunk(long from, long to, long newFrom, long newTo) {
        HashedLines olds = HashedLines.first(old, from, to, GLANCE);
        HashedLines news = HashedLines.first(fresh, newFrom, newTo, GLANCE);
        List<Hunk> hunks = SequenceDiff.of(olds.hashes(), news.hashes());
        if (hunks.isEmpty()) {
            return null;
        }
        Hunk first = hunks.get(0);
        long equalLines = (hunks.size() > 1 ? hunks.get(1).from() : olds.count()) - first.to();
        return first.from() == 0 && equalLines >= GLANCE * 3 / 4
                ? new Hunk(from, olds.start(first.to()), newFrom, news.start(first.newTo()))
                : null;
    }

    private void matchBySample(long from, long to, long newFrom, long newTo, int depth) {
        HashedLines olds = HashedLines.sample(old, from, to, SAMPLE);
        HashedLines news = HashedLines.sample(fresh, newFrom, newTo, SAMPLE);
        Deque<SequenceDiff.Pair> anchors = SequenceDiff.anchors(olds.hashes(), news.hashes());
        // With no anchor or only one, which may be a line that has moved, the windows are the better guide.
        if (anchors.size() <= 1) {
            matchWindows(from, to, newFrom, newTo, 0);
            return;
        }
        for (SequenceDiff.Pair anchor : anchors) {
            match(from, olds.start(anchor.old()), newFrom, news.start(anchor.fresh()), depth - 1);
            from = olds.start(anchor.old());
            newFrom = news.start(anchor.fresh());
        }
        match(from, to, newFrom, newTo, depth - 1);
    }

    /** Hunks near the end of a window may be wrong for want of what follows. The next window starts at the first. */
    private static int countCertain(List<Hunk> hunks) {
        int count = 0;
        for (Hunk hunk : hunks) {
            boolean early = Math.max(hunk.from(), hunk.newFrom()) < WINDOW / 4;
            if (!early && Math.max(hunk.to(), hunk.newTo()) > WINDOW * 3 / 4) {
                break;
            }
            count++;
        }
        return count;
    }

    private static long changedLines(List<Hunk> hunks) {
        long lines = 0;
        for (Hunk hunk : hunks) {
            lines += hunk.to() - hunk.from() + hunk.newTo() - hunk.newFrom();
        }
        return lines;
    }

    /** The length of the equal lines that two ranges start with. */
    private long equalHead(long from, long to, long newFrom, long newTo) {
        long same = old.commonPrefix(from, fresh, newFrom, Math.min(to - from, newTo - newFrom));
        return from + same == to && newFrom + same == newTo ? same : old.lineStart(from + same, from) - from;
    }

    /** The length of the equal lines that two ranges end with. */
    private long equalTail(long from, long to, long newFrom, long newTo) {
        long same = old.commonSuffix(to, fresh, newTo, Math.min(to - from, newTo - newFrom));
        boolean whole = old.startsLine(to - same, from) && fresh.startsLine(newTo - same, newFrom);
        return whole ? same : to - old.lineEnd(to - same, to);
    }

    /** Lines with equal hashes may still differ. */
    private void confirmEqual(long from, long to, long newFrom, long newTo) {
        if (to - from != newTo - newFrom || old.commonPrefix(from, fresh, newFrom, to - from) < to - from) {
            report(from, to, newFrom, newTo);
        }
    }

    private void report(long from, long to, long newFrom, long newTo) {
        if (from < to || newFrom < newTo) {
            listener.differ(from, to, newFrom, newTo);
        }
    }
}

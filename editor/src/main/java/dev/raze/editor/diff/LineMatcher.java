package dev.raze.editor.diff;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiff;
import dev.raze.editor.base.Progress;
import dev.raze.editor.text.Text;
import dev.raze.editor.text.TextBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Pairs old lines with new ones. Myers's algorithm is quadratic in the number of changes, so it gets one window of lines
 * at a time, and only those that both sides have.
 */
public final class LineMatcher {
    private static final int WINDOW = 256;

    private final DiskLines old;
    private final DiskLines fresh;
    private final HunkWriter hunks;
    private final Progress progress;

    /** Two equal lines, by their places in the windows. */
    private record Pair(int old, int fresh) {}

    public LineMatcher(Text before, Text after, TextBuilder out, Progress progress) {
        this.old = new DiskLines(before);
        this.fresh = new DiskLines(after);
        this.hunks = new HunkWriter(out);
        this.progress = progress;
    }

    /** Goes through the lines that start before two offsets. */
    public void matchUpTo(long oldEnd, long newEnd) {
        old.allowUpTo(oldEnd);
        fresh.allowUpTo(newEnd);
        for (String line = old.peek(); line != null || fresh.peek() != null; line = old.peek()) {
            if (line != null && line.equals(fresh.peek())) {
                keep();
            } else {
                progress.report(0, 0);
                matchWindow(old.peek(WINDOW), fresh.peek(WINDOW));
            }
        }
    }

    /** Writes the last hunk. */
    public void finish() {
        hunks.close();
    }

    private void matchWindow(List<String> olds, List<String> news) {
        List<Pair> pairs = pairs(olds, news);
        boolean last = old.isAllSeen() && fresh.isAllSeen();
        Pair next = new Pair(0, 0);
        for (Pair pair : pairs) {
            // Near a window's edge a pair may be wrong, for want of what comes next.
            if (!last && next.old > 0 && Math.max(pair.old, pair.fresh) > WINDOW * 3 / 4) {
                return;
            }
            replace(pair.old - next.old, pair.fresh - next.fresh);
            keep();
            next = new Pair(pair.old + 1, pair.fresh + 1);
        }
        if (last || pairs.isEmpty()) {
            replace(olds.size() - next.old, news.size() - next.fresh);
        }
    }

    private void keep() {
        hunks.keep(old.take());
        fresh.take();
    }

    private void replace(int removed, int added) {
        for (int i = 0; i < removed; i++) {
            hunks.remove(old.take());
        }
        for (int i = 0; i < added; i++) {
            hunks.add(fresh.take());
        }
    }

    private static List<Pair> pairs(List<String> olds, List<String> news) {
        Shared left = Shared.of(olds, new HashSet<>(news));
        Shared right = Shared.of(news, new HashSet<>(olds));
        List<Change> changes = new MyersDiff<String>().computeDiff(left.lines, right.lines, null);
        boolean[] removed = new boolean[left.lines.size()];
        boolean[] added = new boolean[right.lines.size()];
        for (Change change : changes) {
            Arrays.fill(removed, change.startOriginal, change.endOriginal, true);
            Arrays.fill(added, change.startRevised, change.endRevised, true);
        }
        List<Pair> pairs = new ArrayList<>();
        int partner = 0;
        for (int i = 0; i < removed.length; i++) {
            if (!removed[i]) {
                while (added[partner]) {
                    partner++;
                }
                pairs.add(new Pair(left.places.get(i), right.places.get(partner++)));
            }
        }
        return pairs;
    }

    /** The lines of a window that the other window has too, and where they were. */
    private record Shared(List<String> lines, List<Integer> places) {
        static Shared of(List<String> window, Set<String> other) {
            Shared shared = new Shared(new ArrayList<>(), new ArrayList<>());
            for (int i = 0; i < window.size(); i++) {
                if (other.contains(window.get(i))) {
                    shared.lines.add(window.get(i));
                    shared.places.add(i);
                }
            }
            return shared;
        }
    }
}

package dev.raze.editor.engine.diff;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiff;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds where two sequences of numbers differ. Every line diff in the editor comes down to this one. Myers's algorithm
 * is quadratic, so a long sequence is first cut at the numbers that each side has just once, as in a patience diff, or
 * else into windows.
 */
final class SequenceDiff {
    /** Myers's algorithm gets at most this many numbers of each side. */
    private static final int WINDOW = 256;

    private static final int MAX_CUT_DEPTH = 4;
    /** Unique numbers that are rarer than one in this many may have moved, and be the wrong places to cut. */
    private static final int SPARSE = 16;

    private static final int UNMATCHED = -1;

    private final int[] olds;
    private final int[] news;
    /** For each old index, the new index that it is matched with. */
    private final int[] partners;

    /** The indexes of one number on both sides, and the pair before it in the longest chain that keeps its order. */
    record Pair(int old, int fresh, @Nullable Pair before) {}

    private SequenceDiff(int[] olds, int[] news) {
        this.olds = olds;
        this.news = news;
        this.partners = new int[olds.length];
        Arrays.fill(partners, UNMATCHED);
    }

    static List<Hunk> of(int[] olds, int[] news) {
        SequenceDiff diff = new SequenceDiff(olds, news);
        diff.align(0, olds.length, 0, news.length, MAX_CUT_DEPTH);
        return diff.hunks();
    }

    /** The longest chain of numbers that each side has just once, and in the same order. */
    static Deque<Pair> anchors(int[] olds, int[] news) {
        return new SequenceDiff(olds, news).uniquePairs(0, olds.length, 0, news.length);
    }

    private void align(int from, int to, int newFrom, int newTo, int depth) {
        while (from < to && newFrom < newTo && olds[from] == news[newFrom]) {
            partners[from++] = newFrom++;
        }
        while (from < to && newFrom < newTo && olds[to - 1] == news[newTo - 1]) {
            partners[--to] = --newTo;
        }
        int shorter = Math.min(to - from, newTo - newFrom);
        int longer = Math.max(to - from, newTo - newFrom);
        if (shorter == 0 || longer == 1) {
            return;
        }
        if (longer <= WINDOW) {
            myers(from, to, newFrom, newTo);
            return;
        }
        Deque<Pair> anchors = depth == 0 ? new ArrayDeque<>() : uniquePairs(from, to, newFrom, newTo);
        if (!anchors.isEmpty()) {
            alignBetween(anchors, from, to, newFrom, newTo, depth - 1);
        }
        if (anchors.size() * SPARSE < shorter) {
            int[] anchored = takePartners(from, to);
            alignInWindows(from, to, newFrom, newTo);
            keepBetter(anchored, from);
            if (shorter == longer) {
                keepBetter(sideBySide(from, to, newFrom), from);
            }
        }
    }

    private void alignBetween(Deque<Pair> anchors, int from, int to, int newFrom, int newTo, int depth) {
        for (Pair anchor : anchors) {
            align(from, anchor.old, newFrom, anchor.fresh, depth);
            partners[anchor.old] = anchor.fresh;
            from = anchor.old + 1;
            newFrom = anchor.fresh + 1;
        }
        align(from, to, newFrom, newTo, depth);
    }

    private void alignInWindows(int from, int to, int newFrom, int newTo) {
        while (from < to && newFrom < newTo) {
            int end = Math.min(to, from + WINDOW);
            int newEnd = Math.min(newTo, newFrom + WINDOW);
            myers(from, end, newFrom, newEnd);
            if (end == to && newEnd == newTo) {
                return;
            }
            // A match near the window's end may be wrong for want of what follows, so the next window redoes it.
            int last = UNMATCHED;
            for (int at = from; at < end; at++) {
                if (partners[at] == UNMATCHED) {
                    continue;
                }
                if (last == UNMATCHED || Math.max(at - from, partners[at] - newFrom) < WINDOW * 3 / 4) {
                    last = at;
                } else {
                    partners[at] = UNMATCHED;
                }
            }
            from = last == UNMATCHED ? end : last + 1;
            newFrom = last == UNMATCHED ? newEnd : partners[last] + 1;
        }
    }

    /** Leaves out the numbers that only one side has, which cannot match and would only cost time. */
    private void myers(int from, int to, int newFrom, int newTo) {
        int[] left = indexesOfShared(olds, from, to, Arrays.copyOfRange(news, newFrom, newTo));
        int[] right = indexesOfShared(news, newFrom, newTo, Arrays.copyOfRange(olds, from, to));
        boolean[] removed = new boolean[left.length];
        boolean[] added = new boolean[right.length];
        for (Change change : new MyersDiff<Integer>().computeDiff(pick(olds, left), pick(news, right), null)) {
            Arrays.fill(removed, change.startOriginal, change.endOriginal, true);
            Arrays.fill(added, change.startRevised, change.endRevised, true);
        }
        int partner = 0;
        for (int i = 0; i < left.length; i++) {
            if (!removed[i]) {
                while (added[partner]) {
                    partner++;
                }
                partners[left[i]] = right[partner++];
            }
        }
    }

    /** Sorts {@code others}. */
    private static int[] indexesOfShared(int[] numbers, int from, int to, int[] others) {
        Arrays.sort(others);
        int[] indexes = new int[to - from];
        int count = 0;
        for (int at = from; at < to; at++) {
            if (Arrays.binarySearch(others, numbers[at]) >= 0) {
                indexes[count++] = at;
            }
        }
        return Arrays.copyOf(indexes, count);
    }

    private static List<Integer> pick(int[] numbers, int[] indexes) {
        List<Integer> picked = new ArrayList<>(indexes.length);
        for (int index : indexes) {
            picked.add(numbers[index]);
        }
        return picked;
    }

    /** The partners that are right for a replace that kept the number of lines. */
    private int[] sideBySide(int from, int to, int newFrom) {
        int[] matched = new int[to - from];
        for (int i = 0; i < matched.length; i++) {
            matched[i] = olds[from + i] == news[newFrom + i] ? newFrom + i : UNMATCHED;
        }
        return matched;
    }

    private int[] takePartners(int from, int to) {
        int[] taken = Arrays.copyOfRange(partners, from, to);
        Arrays.fill(partners, from, to, UNMATCHED);
        return taken;
    }

    /** Puts other partners in place from an index on, unless they match fewer numbers. */
    private void keepBetter(int[] others, int from) {
        int gain = 0;
        for (int i = 0; i < others.length; i++) {
            gain += (others[i] == UNMATCHED ? 0 : 1) - (partners[from + i] == UNMATCHED ? 0 : 1);
        }
        if (gain >= 0) {
            System.arraycopy(others, 0, partners, from, others.length);
        }
    }

    private Deque<Pair> uniquePairs(int from, int to, int newFrom, int newTo) {
        Map<Integer, Integer> oldPlaces = places(olds, from, to);
        Map<Integer, Integer> newPlaces = places(news, newFrom, newTo);
        // For each length, the chain of that length that ends earliest.
        TreeMap<Integer, Pair> chains = new TreeMap<>();
        for (int old = from; old < to; old++) {
            int fresh = newPlaces.getOrDefault(olds[old], -1);
            if (fresh >= 0 && oldPlaces.getOrDefault(olds[old], -1) == old) {
                Map.Entry<Integer, Pair> shorter = chains.lowerEntry(fresh);
                chains.tailMap(fresh, false).pollFirstEntry();
                chains.put(fresh, new Pair(old, fresh, shorter == null ? null : shorter.getValue()));
            }
        }
        Deque<Pair> pairs = new ArrayDeque<>();
        for (Pair pair = chains.isEmpty() ? null : chains.lastEntry().getValue(); pair != null; pair = pair.before) {
            pairs.push(pair);
        }
        return pairs;
    }

    /** Where each number is, or -1 if it is in several places. */
    private static Map<Integer, Integer> places(int[] numbers, int from, int to) {
        Map<Integer, Integer> places = new HashMap<>();
        for (int at = from; at < to; at++) {
            places.merge(numbers[at], at, (first, second) -> -1);
        }
        return places;
    }

    private List<Hunk> hunks() {
        List<Hunk> hunks = new ArrayList<>();
        int from = 0;
        int newFrom = 0;
        for (int at = 0; at <= olds.length; at++) {
            int partner = at == olds.length ? news.length : partners[at];
            if (partner != UNMATCHED) {
                if (from < at || newFrom < partner) {
                    hunks.add(new Hunk(from, at, newFrom, partner));
                }
                from = at + 1;
                newFrom = partner + 1;
            }
        }
        return hunks;
    }
}

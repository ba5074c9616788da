package dev.raze.editor.diff;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiff;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds where two rows of numbers differ. Myers's algorithm is quadratic, so a long row is first cut at the numbers
 * that each side has just once, as in a patience diff.
 */
final class SequenceDiff {
    private static final int MYERS_LIMIT = 400;
    private static final int MOST_CUTS = 4;

    private final int[] olds;
    private final int[] news;
    private final List<Hunk> hunks = new ArrayList<>();

    /** The places of one number on both sides, and the pair before it in the longest row that keeps its order. */
    private record Pair(int old, int fresh, @Nullable Pair before) {}

    private SequenceDiff(int[] olds, int[] news) {
        this.olds = olds;
        this.news = news;
    }

    static List<Hunk> of(int[] olds, int[] news) {
        SequenceDiff alignment = new SequenceDiff(olds, news);
        alignment.align(0, olds.length, 0, news.length, MOST_CUTS);
        return alignment.hunks;
    }

    private void align(int from, int to, int newFrom, int newTo, int cuts) {
        while (from < to && newFrom < newTo && olds[from] == news[newFrom]) {
            from++;
            newFrom++;
        }
        while (from < to && newFrom < newTo && olds[to - 1] == news[newTo - 1]) {
            to--;
            newTo--;
        }
        if (from == to || newFrom == newTo) {
            add(from, to, newFrom, newTo);
        } else if (to - from + newTo - newFrom <= MYERS_LIMIT) {
            myers(from, to, newFrom, newTo);
        } else {
            cut(from, to, newFrom, newTo, cuts);
        }
    }

    private void myers(int from, int to, int newFrom, int newTo) {
        List<Integer> left = Arrays.stream(olds, from, to).boxed().toList();
        List<Integer> right = Arrays.stream(news, newFrom, newTo).boxed().toList();
        List<Change> changes = new ArrayList<>(new MyersDiff<Integer>().computeDiff(left, right, null));
        changes.sort(Comparator.comparingInt(change -> change.startOriginal + change.startRevised));
        for (Change change : changes) {
            add(
                    from + change.startOriginal,
                    from + change.endOriginal,
                    newFrom + change.startRevised,
                    newFrom + change.endRevised);
        }
    }

    private void cut(int from, int to, int newFrom, int newTo, int cuts) {
        Deque<Pair> pairs = cuts == 0 ? new ArrayDeque<>() : uniquePairs(from, to, newFrom, newTo);
        if (pairs.isEmpty()) {
            sideBySide(from, to, newFrom, newTo);
            return;
        }
        for (Pair pair : pairs) {
            align(from, pair.old, newFrom, pair.fresh, cuts - 1);
            from = pair.old + 1;
            newFrom = pair.fresh + 1;
        }
        align(from, to, newFrom, newTo, cuts - 1);
    }

    /** The last resort, which is right for a replace that kept the number of lines. */
    private void sideBySide(int from, int to, int newFrom, int newTo) {
        if (to - from != newTo - newFrom) {
            add(from, to, newFrom, newTo);
            return;
        }
        for (int at = 0; at < to - from; at++) {
            if (olds[from + at] != news[newFrom + at]) {
                add(from + at, from + at + 1, newFrom + at, newFrom + at + 1);
            }
        }
    }

    private Deque<Pair> uniquePairs(int from, int to, int newFrom, int newTo) {
        Map<Integer, Integer> oldPlaces = places(olds, from, to);
        Map<Integer, Integer> newPlaces = places(news, newFrom, newTo);
        // For each length, the row of that length that ends earliest.
        TreeMap<Integer, Pair> rows = new TreeMap<>();
        for (int old = from; old < to; old++) {
            int fresh = newPlaces.getOrDefault(olds[old], -1);
            if (fresh >= 0 && oldPlaces.getOrDefault(olds[old], -1) == old) {
                Map.Entry<Integer, Pair> shorter = rows.lowerEntry(fresh);
                rows.tailMap(fresh, false).pollFirstEntry();
                rows.put(fresh, new Pair(old, fresh, shorter == null ? null : shorter.getValue()));
            }
        }
        Deque<Pair> pairs = new ArrayDeque<>();
        for (Pair pair = rows.isEmpty() ? null : rows.lastEntry().getValue(); pair != null; pair = pair.before) {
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

    private void add(int from, int to, int newFrom, int newTo) {
        Hunk last = hunks.isEmpty() ? null : hunks.get(hunks.size() - 1);
        if (last != null && last.to() == from) {
            hunks.set(hunks.size() - 1, new Hunk(last.from(), to, last.newFrom(), newTo));
        } else if (from < to || newFrom < newTo) {
            hunks.add(new Hunk(from, to, newFrom, newTo));
        }
    }
}

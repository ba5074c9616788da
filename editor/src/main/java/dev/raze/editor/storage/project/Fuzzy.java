package dev.raze.editor.storage.project;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;

/**
 * Ranks names by a query. Each word of the query must occur in a name, its characters in order and in either case.
 * Runs, the starts of words and the last part of a path count most.
 */
public final class Fuzzy {
    /**
     * An item that matched.
     *
     * @param positions the {@code char} indices in its name that the query matched
     */
    public record Match<T>(T item, int score, List<Integer> positions) {}

    /**
     * The result of a query.
     *
     * @param best best first; of equals the shorter name, and then the earlier item
     * @param all every item that matched, in the given order: a longer query need only rank these
     */
    public record Ranking<T>(List<Match<T>> best, List<T> all) {}

    private record Scored(int index, int score, int length) implements Comparable<Scored> {
        /** Orders worse matches first. */
        @Override
        public int compareTo(Scored other) {
            if (score != other.score) {
                return Integer.compare(score, other.score);
            }
            return length != other.length ? other.length - length : other.index - index;
        }
    }

    private final List<FuzzyScorer> words = new ArrayList<>();

    private Fuzzy(String query, boolean fromWordStart) {
        for (String word : query.split(" ", -1)) {
            if (!word.isEmpty()) {
                words.add(new FuzzyScorer(word, fromWordStart));
            }
        }
    }

    /** A matcher, for one thread, that takes a query's first character only at the start of a word in the name. */
    public static Fuzzy fromWordStart(String query) {
        return new Fuzzy(query, true);
    }

    /** The best {@code limit} items for a query. A blank query keeps the given order. */
    public static <T> Ranking<T> rank(String query, List<T> items, Function<T, String> nameOf, int limit) {
        Fuzzy fuzzy = new Fuzzy(query, false);
        List<T> all = new ArrayList<>();
        PriorityQueue<Scored> top = new PriorityQueue<>();
        for (T item : items) {
            String name = nameOf.apply(item);
            int score = fuzzy.score(name);
            if (score == FuzzyScorer.NONE) {
                continue;
            }
            Scored scored = new Scored(all.size(), score, fuzzy.words.isEmpty() ? 0 : name.length());
            all.add(item);
            if (top.size() < limit) {
                top.add(scored);
            } else if (limit > 0 && scored.compareTo(top.element()) > 0) {
                top.remove();
                top.add(scored);
            }
        }
        List<Scored> order = new ArrayList<>(top);
        order.sort(Comparator.reverseOrder());
        List<Match<T>> best = new ArrayList<>();
        for (Scored scored : order) {
            T item = all.get(scored.index);
            best.add(new Match<>(item, scored.score, fuzzy.positions(nameOf.apply(item))));
        }
        return new Ranking<>(best, all);
    }

    public boolean matches(String name) {
        return score(name) != FuzzyScorer.NONE;
    }

    private int score(String name) {
        int sum = 0;
        for (FuzzyScorer word : words) {
            int score = word.score(name);
            if (score == FuzzyScorer.NONE) {
                return FuzzyScorer.NONE;
            }
            sum += score;
        }
        return sum;
    }

    /** The {@code char} indices in a name that the query matches, in order. */
    public List<Integer> positions(String name) {
        BitSet positions = new BitSet();
        for (FuzzyScorer word : words) {
            word.mark(name, positions);
        }
        return positions.stream().boxed().toList();
    }
}

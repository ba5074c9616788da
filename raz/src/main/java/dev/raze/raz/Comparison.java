package dev.raze.raz;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds what two versions share, and from that where they differ.
 *
 * <p>Both trees are opened from the largest node down. A shared node has one size in both, so it comes up on both sides
 * in the same round, and is matched instead of opened. Matches must keep their order, and larger ones come first.
 */
final class Comparison<T> {
    private final Raz<T> before;
    private final Raz<T> after;

    /** The nodes in sight and not yet matched or opened, by size. */
    private final TreeMap<Long, Round<T>> rounds = new TreeMap<>();

    /** By old position. The two ends count as empty matches, but are not in the set. */
    private final NavigableSet<Match> matches = new TreeSet<>(Comparator.comparingLong(Match::from));

    private final Match start = new Match(0, 0, 0);
    private final Match end;

    private record Match(long from, long newFrom, long size) {
        long shift() {
            return newFrom - from;
        }
    }

    private record Candidate(Match match, long drift) {}

    /** Nodes of one size, by position. */
    private record Round<T>(TreeMap<Long, Tree<T>> olds, TreeMap<Long, Tree<T>> news) {
        TreeMap<Long, Tree<T>> side(boolean old) {
            return old ? olds : news;
        }
    }

    Comparison(Raz<T> before, Raz<T> after) {
        this.before = before;
        this.after = after;
        this.end = new Match(before.size(), after.size(), 0);
    }

    List<Difference> differences() {
        if (!before.isEmpty() && !after.isEmpty()) {
            matchSharedNodes();
        }
        List<Difference> differences = new ArrayList<>();
        Match previous = start;
        for (Match match : matches) {
            addGap(previous, match, differences);
            previous = match;
        }
        addGap(previous, end, differences);
        return List.copyOf(differences);
    }

    private void matchSharedNodes() {
        sight(true, 0, before.tree);
        sight(false, 0, after.tree);
        while (!rounds.isEmpty()) {
            Round<T> round = rounds.pollLastEntry().getValue();
            for (Candidate candidate : candidates(round)) {
                Match match = candidate.match;
                if (inOrder(previous(match), match) && inOrder(match, next(match))) {
                    matches.add(match);
                    round.olds.remove(match.from);
                    round.news.remove(match.newFrom);
                }
            }
            round.olds.forEach((position, tree) -> open(true, position, tree));
            round.news.forEach((position, tree) -> open(false, position, tree));
        }
    }

    /** A pasted node is in several places, so each old one is offered the copy most in line with its neighbours. */
    private List<Candidate> candidates(Round<T> round) {
        IdentityHashMap<Object, NavigableSet<Long>> places = new IdentityHashMap<>(round.news.size());
        round.news.forEach((position, tree) ->
                places.computeIfAbsent(identity(tree), key -> new TreeSet<>()).add(position));
        List<Candidate> candidates = new ArrayList<>();
        round.olds.forEach((from, tree) -> {
            NavigableSet<Long> copies = places.get(identity(tree));
            if (copies != null) {
                Match unmoved = new Match(from, from, tree.size);
                for (Match neighbour : List.of(previous(unmoved), next(unmoved))) {
                    long expected = from + neighbour.shift();
                    offer(unmoved, copies.floor(expected), expected, candidates);
                    offer(unmoved, copies.higher(expected), expected, candidates);
                }
            }
        });
        candidates.sort(Comparator.comparingLong(Candidate::drift));
        return candidates;
    }

    private static void offer(Match old, @Nullable Long copy, long expected, List<Candidate> candidates) {
        if (copy != null) {
            candidates.add(new Candidate(new Match(old.from, copy, old.size), Math.abs(copy - expected)));
        }
    }

    private static Object identity(Tree<?> tree) {
        return tree instanceof Leaf<?> leaf ? leaf.run : tree;
    }

    private Match previous(Match match) {
        return Objects.requireNonNullElse(matches.floor(match), start);
    }

    private Match next(Match match) {
        return Objects.requireNonNullElse(matches.higher(match), end);
    }

    private static boolean inOrder(Match first, Match second) {
        return first.from + first.size <= second.from && first.newFrom + first.size <= second.newFrom;
    }

    private void open(boolean old, long position, Tree<T> tree) {
        if (tree instanceof Bin<T> bin) {
            sight(old, position, bin.left);
            sight(old, position + bin.left.size, bin.right);
        }
    }

    private void sight(boolean old, long position, Tree<T> tree) {
        rounds.computeIfAbsent(tree.size, size -> new Round<>(new TreeMap<>(), new TreeMap<>()))
                .side(old)
                .put(position, tree);
    }

    /** Adds what lies between two matches, less the equal elements at its ends. */
    private void addGap(Match first, Match second, List<Difference> differences) {
        long from = first.from + first.size;
        long newFrom = first.newFrom + first.size;
        long shorter = Math.min(second.from - from, second.newFrom - newFrom);
        long head = before.countEqual(from, after, newFrom, Dir.RIGHT, shorter);
        long tail = before.countEqual(second.from, after, second.newFrom, Dir.LEFT, shorter - head);
        if (head < shorter || first.shift() != second.shift()) {
            differences.add(new Difference(from + head, second.from - tail, newFrom + head, second.newFrom - tail));
        }
    }
}

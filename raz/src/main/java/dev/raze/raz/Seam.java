package dev.raze.raz;

import dev.raze.raz.Tree.Bin;

/**
 * The level that joins two trees.
 *
 * <p>Joining a sequence to a copy of itself, as a repeated paste does, brings equal levels together, and a row of
 * equal levels is a list, not a tree. So the seam goes above the highest tie. Repeats then count up in binary, which
 * is a balanced shape.
 *
 * @param breaksTie whether the level must stay, even between two leaves that would fit in one
 */
record Seam(int level, boolean breaksTie) {
    private static final long NO_TIE = Long.MIN_VALUE;

    /** A seam at {@code drawn}, or at the lowest level above it that leaves no tie. */
    static <T> Seam between(Tree<T> left, int drawn, Tree<T> right) {
        long tie = highestTie(left, right);
        long level = Math.max(drawn, tie + 1);
        while (onSpine(left, Dir.RIGHT, level) || onSpine(right, Dir.LEFT, level)) {
            level++;
        }
        return new Seam((int) Math.min(level, Integer.MAX_VALUE), tie != NO_TIE);
    }

    private static <T> long highestTie(Tree<T> left, Tree<T> right) {
        while (left instanceof Bin<T> a && right instanceof Bin<T> b) {
            if (a.level == b.level) {
                return a.level;
            } else if (a.level > b.level) {
                left = a.right;
            } else {
                right = b.left;
            }
        }
        return NO_TIE;
    }

    private static <T> boolean onSpine(Tree<T> tree, Dir dir, long level) {
        while (tree instanceof Bin<T> bin && bin.level >= level) {
            if (bin.level == level) {
                return true;
            }
            tree = bin.child(dir);
        }
        return false;
    }
}

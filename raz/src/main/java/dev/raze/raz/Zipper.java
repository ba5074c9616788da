package dev.raze.raz;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sequence with a cursor between two of its elements. It is immutable: every edit and move gives a new zipper.
 *
 * <p>This is the paper's {@code zip}, with a whole leaf in focus and the cursor at an offset in that leaf.
 *
 * @param <T> the type of the elements
 */
public final class Zipper<T> {
    private final Form<T> form;
    final @Nullable TList<T> left;
    final Leaf<T> leaf;
    private final int offset;
    final @Nullable TList<T> right;

    private Zipper(Form<T> form, @Nullable TList<T> left, Leaf<T> leaf, int offset, @Nullable TList<T> right) {
        this.form = form;
        this.left = left;
        this.leaf = leaf;
        this.offset = offset;
        this.right = right;
    }

    static <T> Zipper<T> focus(Form<T> form, Tree<T> tree, long position) {
        TList<T> left = null;
        TList<T> right = null;
        while (tree instanceof Bin<T> bin) {
            if (position < bin.left.size) {
                right = new TList<>(bin.level, bin.right, right);
                tree = bin.left;
            } else {
                left = new TList<>(bin.level, bin.left, left);
                position -= bin.left.size;
                tree = bin.right;
            }
        }
        return new Zipper<>(form, left, (Leaf<T>) tree, (int) position, right);
    }

    /** {@return the sequence without its cursor} O(log n + m) expected, after m edits and moves. */
    public Raz<T> unfocus() {
        return new Raz<>(form, TList.append(left, leaf, right));
    }

    /**
     * {@return whether there is an element on this side} O(1).
     *
     * @param dir the side
     */
    public boolean has(Dir dir) {
        return inLeaf(dir) > 0 || side(dir) != null;
    }

    /**
     * {@return the element beside the cursor} O(1) amortized.
     *
     * @param dir the side
     * @throws NoSuchElementException if there is none
     */
    public T view(Dir dir) {
        if (inLeaf(dir) > 0) {
            return leaf.run.get(index(dir));
        }
        Run<T> next = ahead(dir).tree.end(dir.opposite()).run;
        return next.get(dir == Dir.LEFT ? next.size() - 1 : 0);
    }

    /**
     * {@return this sequence with the cursor one element further} O(1) amortized.
     *
     * @param dir the way to go
     * @throws NoSuchElementException if the cursor is at that end
     */
    public Zipper<T> move(Dir dir) {
        return move(dir, 1);
    }

    /**
     * {@return this sequence with the cursor further} O(1) amortized for each leaf passed, so jump by {@link
     * Raz#focus} to go far.
     *
     * @param dir the way to go
     * @param count how many elements to pass, 0 or more
     * @throws NoSuchElementException if there are fewer
     */
    public Zipper<T> move(Dir dir, long count) {
        if (count < 0) {
            throw new IllegalArgumentException("cannot move by " + count);
        }
        Zipper<T> at = this;
        while (count > 0) {
            at = at.expose(dir);
            int step = (int) Math.min(count, at.inLeaf(dir));
            at = new Zipper<>(form, at.left, at.leaf, at.offset + (dir == Dir.LEFT ? -step : step), at.right);
            count -= step;
        }
        return at;
    }

    /**
     * {@return this sequence with a new element beside the cursor} O(1) in the worst case.
     *
     * @param dir the side of the cursor that gets it
     * @param element not null
     */
    public Zipper<T> insert(Dir dir, T element) {
        Zipper<T> at = makeRoom(Objects.requireNonNull(dir), 1);
        return at.splice(at.offset, at.offset, List.of(element), dir == Dir.LEFT ? at.offset + 1 : at.offset);
    }

    /**
     * {@return this sequence with another element in place of the one beside the cursor} O(1) amortized.
     *
     * @param dir the side
     * @param element not null
     * @throws NoSuchElementException if there is none to replace
     */
    public Zipper<T> replace(Dir dir, T element) {
        Zipper<T> at = expose(dir).makeRoom(dir, 0);
        return at.splice(at.index(dir), at.index(dir) + 1, List.of(element), at.offset);
    }

    /**
     * {@return this sequence without the element beside the cursor} O(1) amortized.
     *
     * @param dir the side
     * @throws NoSuchElementException if there is none
     */
    public Zipper<T> remove(Dir dir) {
        Zipper<T> at = expose(dir).makeRoom(dir, 0);
        int index = at.index(dir);
        at = at.splice(index, index + 1, List.of(), index);
        boolean sparse = at.leaf.size * 2 < form.packing().capacity();
        return sparse ? at.merge(dir.opposite()).merge(dir) : at;
    }

    /** All on one side of the cursor. */
    Raz<T> keep(Dir dir) {
        if (!has(dir)) {
            return form.empty();
        }
        Zipper<T> at = expose(dir);
        Leaf<T> part = at.part(dir, at.offset);
        return facing(dir, at.side(dir), part, 0, null).merge(dir).unfocus();
    }

    /** The paper's {@code append}, of two trees that are not empty. */
    static <T> Raz<T> append(Form<T> form, Tree<T> left, Tree<T> right) {
        Seam seam = Seam.between(left, form.levels().next(), right);
        Zipper<T> end = focus(form, left, left.size);
        TList<T> after = new TList<>(seam.level(), right, null).trim(Dir.RIGHT);
        Zipper<T> joined = new Zipper<>(form, end.left, end.leaf, end.offset, after);
        return (seam.breaksTie() ? joined : joined.merge(Dir.RIGHT)).unfocus();
    }

    /** The same cursor, with the element on the {@code dir} side in the focused leaf. */
    private Zipper<T> expose(Dir dir) {
        if (inLeaf(dir) > 0) {
            return this;
        }
        TList<T> ahead = ahead(dir).trim(dir);
        TList<T> behind = TList.pass(dir.opposite(), ahead.level, leaf, side(dir.opposite()));
        Leaf<T> next = (Leaf<T>) ahead.tree;
        return facing(dir, ahead.rest, next, dir == Dir.LEFT ? next.run.size() : 0, behind);
    }

    /** Halves the focused leaf until {@code extra} more elements fit, keeping the cursor's {@code dir} side in it. */
    private Zipper<T> makeRoom(Dir dir, int extra) {
        Zipper<T> at = this;
        while (at.leaf.size + extra > form.packing().capacity()) {
            // A leaf of one element goes whole, and leaves an empty one for the insertion to fill.
            boolean single = at.leaf.size == 1;
            int cut = single ? at.offset : at.leaf.run.size() / 2;
            Dir tie = !single ? dir : cut == 0 ? Dir.LEFT : Dir.RIGHT;
            Dir kept = at.offset == cut ? tie : at.offset < cut ? Dir.LEFT : Dir.RIGHT;
            Dir shed = kept.opposite();
            TList<T> behind = new TList<>(form.levels().next(), at.part(shed, cut), at.side(shed));
            at = facing(
                    kept, at.side(kept), at.part(kept, cut), kept == Dir.LEFT ? at.offset : at.offset - cut, behind);
        }
        return at;
    }

    /** Takes in the next leaf on the {@code dir} side if both fit in one. The level between them goes. */
    private Zipper<T> merge(Dir dir) {
        TList<T> ahead = side(dir);
        int capacity = form.packing().capacity();
        if (ahead == null || (leaf.size > 0 && leaf.size + ahead.tree.end(dir.opposite()).size > capacity)) {
            return this;
        }
        ahead = ahead.trim(dir);
        Leaf<T> next = (Leaf<T>) ahead.tree;
        int seam = dir == Dir.LEFT ? 0 : leaf.run.size();
        Leaf<T> both = leaf.size == 0 ? next : new Leaf<>(form.packing().splice(leaf.run, seam, seam, next.run));
        return facing(dir, ahead.rest, both, dir == Dir.LEFT ? offset + next.run.size() : offset, side(dir.opposite()));
    }

    private Zipper<T> splice(int from, int to, List<T> elements, int cursor) {
        Packing<T> packing = form.packing();
        Leaf<T> edited = new Leaf<>(packing.splice(leaf.run, from, to, packing.pack(elements)));
        return new Zipper<>(form, left, edited, cursor, right);
    }

    /** What the focused leaf has on the {@code dir} side of {@code cut}. */
    private Leaf<T> part(Dir dir, int cut) {
        int from = dir == Dir.LEFT ? 0 : cut;
        int to = dir == Dir.LEFT ? cut : leaf.run.size();
        return to - from == leaf.size ? leaf : new Leaf<>(leaf.run.slice(from, to));
    }

    private Zipper<T> facing(Dir dir, @Nullable TList<T> ahead, Leaf<T> at, int cursor, @Nullable TList<T> behind) {
        return dir == Dir.LEFT
                ? new Zipper<>(form, ahead, at, cursor, behind)
                : new Zipper<>(form, behind, at, cursor, ahead);
    }

    private TList<T> ahead(Dir dir) {
        TList<T> side = side(dir);
        if (side == null) {
            throw new NoSuchElementException("no element to the " + (dir == Dir.LEFT ? "left" : "right"));
        }
        return side;
    }

    private @Nullable TList<T> side(Dir dir) {
        return dir == Dir.LEFT ? left : right;
    }

    private int inLeaf(Dir dir) {
        return Objects.requireNonNull(dir) == Dir.LEFT ? offset : (int) leaf.size - offset;
    }

    private int index(Dir dir) {
        return dir == Dir.LEFT ? offset - 1 : offset;
    }
}

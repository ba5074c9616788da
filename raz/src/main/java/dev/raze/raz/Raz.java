package dev.raze.raz;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * A persistent sequence: the unfocused mode of the Random Access Zipper. It is immutable and safe to share between
 * threads. Elements are never null. Logarithmic costs are expected ones, since levels are random.
 *
 * @param <T> the type of the elements
 */
public final class Raz<T> implements Iterable<T> {
    private final Form<T> form;
    final Tree<T> tree;

    Raz(Form<T> form, Tree<T> tree) {
        this.form = form;
        this.tree = tree;
    }

    /**
     * {@return the empty sequence} O(1).
     *
     * @param <T> the type of the elements
     */
    public static <T> Raz<T> empty() {
        return Form.<T>standard().empty();
    }

    /**
     * {@return a sequence of these elements} O(n).
     *
     * @param <T> the type of the elements
     * @param elements none of them null
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T> Raz<T> of(T... elements) {
        return from(Arrays.asList(elements));
    }

    /**
     * {@return a perfectly balanced sequence of these elements} O(n).
     *
     * @param <T> the type of the elements
     * @param elements none of them null
     */
    public static <T> Raz<T> from(Iterable<? extends T> elements) {
        return Form.<T>standard().from(elements);
    }

    /** {@return the packing and levels of this sequence} O(1). */
    public Form<T> form() {
        return form;
    }

    /** {@return the number of elements} O(1). */
    public long size() {
        return tree.size;
    }

    /** {@return whether there are no elements} O(1). */
    public boolean isEmpty() {
        return tree.size == 0;
    }

    /**
     * {@return this sequence with a cursor} O(log n).
     *
     * @param position how many elements are left of the cursor, from 0 to the size
     */
    public Zipper<T> focus(long position) {
        Objects.checkFromToIndex(0, position, size());
        return Zipper.focus(form, tree, position);
    }

    /**
     * {@return one element} O(log n).
     *
     * @param index from 0 to below the size
     */
    public T get(long index) {
        long rest = Objects.checkIndex(index, size());
        Tree<T> at = tree;
        while (at instanceof Bin<T> bin) {
            if (rest < bin.left.size) {
                at = bin.left;
            } else {
                rest -= bin.left.size;
                at = bin.right;
            }
        }
        return ((Leaf<T>) at).run.get((int) rest);
    }

    /**
     * {@return this sequence with one element replaced} O(log n).
     *
     * @param index from 0 to below the size
     * @param element not null
     */
    public Raz<T> set(long index, T element) {
        return focus(Objects.checkIndex(index, size()))
                .replace(Dir.RIGHT, element)
                .unfocus();
    }

    /**
     * {@return this sequence with one more element} O(log n).
     *
     * @param index the new element's index, from 0 to the size
     * @param element not null
     */
    public Raz<T> insert(long index, T element) {
        return focus(index).insert(Dir.LEFT, element).unfocus();
    }

    /**
     * {@return this sequence without one element} O(log n).
     *
     * @param index from 0 to below the size
     */
    public Raz<T> remove(long index) {
        return focus(Objects.checkIndex(index, size())).remove(Dir.RIGHT).unfocus();
    }

    /**
     * {@return a part of this sequence} O(log n).
     *
     * @param from the first index
     * @param to the index after the last
     */
    public Raz<T> slice(long from, long to) {
        Objects.checkFromToIndex(from, to, size());
        Raz<T> head = to == size() ? this : focus(to).keep(Dir.LEFT);
        return from == 0 ? head : head.focus(from).keep(Dir.RIGHT);
    }

    /**
     * {@return this sequence followed by another, in this one's form} O(log n) if their packings are equal; otherwise
     * the other is packed anew.
     *
     * @param other the elements to add
     */
    public Raz<T> concat(Raz<T> other) {
        if (other.isEmpty()) {
            return this;
        }
        boolean packedAlike = form.packing().equals(other.form.packing());
        Tree<T> right = packedAlike ? other.tree : form.from(other).tree;
        if (isEmpty()) {
            return new Raz<>(form, right);
        }
        int level = Seam.level(tree, form.levels().next(), right);
        return Zipper.between(form, tree, level, right).unfocus();
    }

    /**
     * {@return the measure of all the elements} O(n) the first time, then O(log n) for each edit since.
     *
     * @param <M> the type of the measure's values
     * @param measure the monoid to fold with
     */
    public <M> M measure(Measure<T, M> measure) {
        return Memo.measure(tree, measure);
    }

    /**
     * {@return the first leaf at whose end a test holds, or else the last leaf} O(log n) once measured.
     *
     * @param <M> the type of the measure's values
     * @param measure the monoid to seek by
     * @param reached a test of a prefix's measure that, once true, is true of every longer prefix
     */
    public <M> Place<T, M> seekLeaf(Measure<T, M> measure, Predicate<? super M> reached) {
        long start = 0;
        M before = measure.zero();
        Tree<T> at = tree;
        while (at instanceof Bin<T> bin) {
            M throughLeft = measure.combine(before, Memo.measure(bin.left, measure));
            if (reached.test(throughLeft)) {
                at = bin.left;
            } else {
                start += bin.left.size;
                before = throughLeft;
                at = bin.right;
            }
        }
        return new Place<>(start, before, ((Leaf<T>) at).run);
    }

    /**
     * {@return the leaf that holds an element, or the last leaf for the size} O(log n) once measured.
     *
     * @param <M> the type of the measure's values
     * @param measure the monoid to take of what lies before the leaf
     * @param index from 0 to the size
     */
    public <M> Place<T, M> leafAt(Measure<T, M> measure, long index) {
        Objects.checkFromToIndex(0, index, size());
        long start = 0;
        M before = measure.zero();
        Tree<T> at = tree;
        while (at instanceof Bin<T> bin) {
            if (index - start < bin.left.size) {
                at = bin.left;
            } else {
                start += bin.left.size;
                before = measure.combine(before, Memo.measure(bin.left, measure));
                at = bin.right;
            }
        }
        return new Place<>(start, before, ((Leaf<T>) at).run);
    }

    /**
     * {@return the leaves, first to last} O(1) amortized a step.
     */
    public Iterable<Run<T>> runs() {
        return () -> new Runs<>(tree, Dir.RIGHT);
    }

    /** {@return the elements, first to last} O(1) amortized a step. */
    @Override
    public Iterator<T> iterator() {
        return new Iterator<>() {
            private Zipper<T> at = focus(0);

            @Override
            public boolean hasNext() {
                return at.has(Dir.RIGHT);
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                at = at.move(Dir.RIGHT);
                return at.view(Dir.LEFT);
            }
        };
    }
}

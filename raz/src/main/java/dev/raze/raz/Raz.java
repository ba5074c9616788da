package dev.raze.raz;

import dev.raze.raz.Tree.Bin;
import dev.raze.raz.Tree.Leaf;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A persistent sequence: the unfocused mode of the Random Access Zipper. It is immutable and safe to share between
 * threads. Elements are never null. Logarithmic costs are expected ones, since levels are random. A
 * position out of range throws {@link IndexOutOfBoundsException}.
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

    /**
     * {@return a collector of a stream's elements into a perfectly balanced sequence} O(n).
     *
     * @param <T> the type of the elements
     */
    public static <T> Collector<T, ?, Raz<T>> toRaz() {
        return Collectors.collectingAndThen(Collectors.<T>toList(), Raz::from);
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
            // Two conditional values and no if: the JIT then needs no branch, which a random index would mispredict.
            long left = bin.left.size;
            at = rest < left ? bin.left : bin.right;
            rest -= rest < left ? 0 : left;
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
     * {@return the parts before and after a position} O(log n).
     *
     * @param position the size of the left part, from 0 to the size
     */
    public Split<T> split(long position) {
        Zipper<T> at = focus(position);
        return new Split<>(at.keep(Dir.LEFT), at.keep(Dir.RIGHT));
    }

    /**
     * {@return this sequence followed by another, in this one's form} O(log n) if their packings are equal; otherwise
     * the other is packed anew.
     *
     * @param other the elements to add
     * @throws ArithmeticException if the size would pass {@link Long#MAX_VALUE}
     */
    public Raz<T> concat(Raz<T> other) {
        if (other.isEmpty()) {
            return this;
        }
        boolean packedAlike = form.packing().equals(other.form.packing());
        Tree<T> right = packedAlike ? other.tree : form.from(other).tree;
        return isEmpty() ? new Raz<>(form, right) : Zipper.append(form, tree, right);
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
     * {@return the index of the first element at which a test holds, or else the size} O(log n) once measured.
     *
     * @param <M> the type of the measure's values
     * @param measure the monoid to seek by
     * @param reached a test of the measure up to and including an element that, once true, stays true
     */
    public <M> long seek(Measure<T, M> measure, Predicate<? super M> reached) {
        Place<T, M> place = seekLeaf(measure, reached);
        M prefix = place.before();
        for (int i = 0; i < place.run().size(); i++) {
            prefix = measure.combine(prefix, measure.of(place.run().get(i)));
            if (reached.test(prefix)) {
                return place.start() + i;
            }
        }
        return size();
    }

    /**
     * {@return the first leaf at whose end a test holds, or else the last leaf} O(log n) once measured.
     *
     * @param <M> the type of the measure's values
     * @param measure the monoid to seek by
     * @param reached a test of a prefix's measure that, once true, is true of every longer prefix
     */
    public <M> Place<T, M> seekLeaf(Measure<T, M> measure, Predicate<? super M> reached) {
        return firstLeaf(measure, size(), reached);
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
        return firstLeaf(measure, index, prefix -> false);
    }

    /** The leaf that holds the index, unless the test holds at the end of an earlier one. */
    private <M> Place<T, M> firstLeaf(Measure<T, M> measure, long index, Predicate<? super M> reached) {
        long start = 0;
        M before = measure.zero();
        Tree<T> at = tree;
        while (at instanceof Bin<T> bin) {
            at = bin.left;
            if (start + bin.left.size <= index) {
                M throughLeft = measure.combine(before, Memo.measure(bin.left, measure));
                if (!reached.test(throughLeft)) {
                    start += bin.left.size;
                    before = throughLeft;
                    at = bin.right;
                }
            }
        }
        return new Place<>(start, before, ((Leaf<T>) at).run);
    }

    /**
     * {@return the ranges to replace, in order, to turn this sequence into another version} What the two share is
     * skipped, so d leaves that differ cost O(d log n) nodes.
     *
     * <p>No range starts or ends with equal elements. Edits that have no shared leaf between them come as one range.
     *
     * @param after any sequence, though one that shares nothing with this gives at most one range
     */
    public List<Difference> differences(Raz<T> after) {
        return new Comparison<>(this, after).differences();
    }

    /** {@return the leaves, first to last} O(1) amortized a step. */
    public Iterable<Run<T>> runs() {
        return () -> new Runs<>(tree, 0, Dir.RIGHT);
    }

    /** {@return the elements, first to last} O(1) amortized a step. */
    @Override
    public Iterator<T> iterator() {
        return iterator(0, Dir.RIGHT);
    }

    /**
     * {@return the elements on one side of a position, nearest first} O(log n), then O(1) amortized a step.
     *
     * @param position from 0 to the size
     * @param dir the way to go
     */
    public Iterator<T> iterator(long position, Dir dir) {
        Objects.checkFromToIndex(0, position, size());
        return new Elements<>(tree, position, Objects.requireNonNull(dir));
    }

    /** {@return a spliterator that splits into exact halves} O(1) a split, O(1) amortized a step. */
    @Override
    public Spliterator<T> spliterator() {
        return new Halves<>(this, 0, size());
    }

    /** {@return the elements as a stream, which may be made parallel} O(1). */
    public Stream<T> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    /**
     * {@return a read-only view} O(1). Its iterator is this sequence's; {@code get} and each step of a list iterator
     * cost O(log n).
     *
     * @throws IllegalStateException if there are more elements than a list can index
     */
    public List<T> asList() {
        if (size() > Integer.MAX_VALUE) {
            throw new IllegalStateException("a list cannot index " + size() + " elements");
        }
        return Collections.unmodifiableList(new ListView<>(this));
    }

    /** {@return whether the other is a sequence of equal elements, whatever its form} O(n); O(1) for one tree. */
    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Raz<?> raz) || size() != raz.size()) {
            return false;
        }
        long agreeing = tree == raz.tree ? size() : countEqual(0, raz, 0, Dir.RIGHT, size());
        return agreeing == size();
    }

    /** How many elements agree, up to a limit, going one way from a position in each sequence. */
    long countEqual(long position, Raz<?> other, long otherPosition, Dir dir, long limit) {
        return limit == 0
                ? 0
                : new Elements<>(tree, position, dir)
                        .skipEqual(
                                new Elements<>(other.tree, otherPosition, dir),
                                limit,
                                form.packing().capacity());
    }

    /** {@return the hash code of a list of these elements} O(n). */
    @Override
    public int hashCode() {
        int hash = 1;
        for (T element : this) {
            hash = 31 * hash + element.hashCode();
        }
        return hash;
    }

    /** {@return the elements as a list prints them} O(n). */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        forEach(element -> text.add(element.toString()));
        return text.toString();
    }
}

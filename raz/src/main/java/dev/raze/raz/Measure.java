package dev.raze.raz;

/**
 * A monoid over the elements: {@link #combine} is associative and {@link #zero} changes nothing.
 *
 * <p>Nodes remember their values by the identity of the measure, so keep one instance and reuse it. A node
 * remembers its four latest measures. Values must be immutable and not null.
 *
 * @param <T> the type of the elements
 * @param <M> the type of the values
 */
public interface Measure<T, M> {
    /** {@return the value of no elements} */
    M zero();

    /**
     * {@return the value of one element}
     *
     * @param element the element
     */
    M of(T element);

    /**
     * {@return the value of two neighbouring parts together}
     *
     * @param left the value of the first part
     * @param right the value of the second
     */
    M combine(M left, M right);

    /**
     * {@return the value of a leaf} Override it where a packing knows a quicker way than element by element.
     *
     * @param run the leaf's elements
     */
    default M ofRun(Run<T> run) {
        M value = zero();
        for (int i = 0; i < run.size(); i++) {
            value = combine(value, of(run.get(i)));
        }
        return value;
    }
}

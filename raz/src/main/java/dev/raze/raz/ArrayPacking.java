package dev.raze.raz;

import java.util.Arrays;
import java.util.List;

/** Leaves that are arrays of references. */
record ArrayPacking<T>(int capacity) implements Packing<T> {
    @Override
    public Run<T> pack(List<? extends T> elements) {
        return new ArrayRun<>(elements.toArray(new Object[elements.size()]));
    }

    @Override
    public Run<T> splice(Run<T> run, int from, int to, Run<T> middle) {
        Object[] spliced = new Object[run.size() - (to - from) + middle.size()];
        copy(run, 0, from, spliced, 0);
        copy(middle, 0, middle.size(), spliced, from);
        copy(run, to, run.size(), spliced, from + middle.size());
        return new ArrayRun<>(spliced);
    }

    // Written out because the generated ones are slow to link, and the first concat asks.
    @Override
    public boolean equals(Object other) {
        return other instanceof ArrayPacking<?> that && capacity == that.capacity;
    }

    @Override
    public int hashCode() {
        return capacity;
    }

    private void copy(Run<T> run, int from, int to, Object[] target, int at) {
        if (run instanceof ArrayRun<T> array) {
            System.arraycopy(array.elements, from, target, at, to - from);
        } else {
            for (int i = from; i < to; i++) {
                target[at + i - from] = run.get(i);
            }
        }
    }

    private static final class ArrayRun<T> implements Run<T> {
        private final Object[] elements;

        ArrayRun(Object[] elements) {
            this.elements = elements;
        }

        @Override
        public int size() {
            return elements.length;
        }

        @Override
        @SuppressWarnings("unchecked") // Only pack and splice fill the array, and only with Ts.
        public T get(int index) {
            return (T) elements[index];
        }

        @Override
        public Run<T> slice(int from, int to) {
            return new ArrayRun<>(Arrays.copyOfRange(elements, from, to));
        }
    }
}

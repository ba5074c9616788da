package dev.raze.bench;

import dev.raze.raz.Dir;
import dev.raze.raz.Raz;
import dev.raze.raz.Zipper;
import fj.data.Seq;
import io.lacuna.bifurcan.IList;
import org.pcollections.TreePVector;

/** One version of a persistent sequence, whichever library holds it. */
sealed interface PersistentSequence {
    /** The element that every benchmark stores, so that they measure the structure alone. */
    Integer ELEMENT = 1;

    /** The library's own object. */
    Iterable<Integer> value();

    Integer get(int index);

    PersistentSequence insert(int index);

    PersistentSequence remove(int index);

    /** Inserts {@code count} elements one by one, then removes the last half, as typing does. */
    default PersistentSequence type(int index, int count) {
        PersistentSequence edited = this;
        for (int i = 0; i < count; i++) {
            edited = edited.insert(index + i);
        }
        for (int i = count - 1; i >= count / 2; i--) {
            edited = edited.remove(index + i);
        }
        return edited;
    }

    record ZipperSequence(Raz<Integer> value) implements PersistentSequence {
        @Override
        public Integer get(int index) {
            return value.focus(index).view(Dir.RIGHT);
        }

        @Override
        public PersistentSequence insert(int index) {
            return new ZipperSequence(
                    value.focus(index).insert(Dir.LEFT, ELEMENT).unfocus());
        }

        @Override
        public PersistentSequence remove(int index) {
            return new ZipperSequence(value.focus(index).remove(Dir.RIGHT).unfocus());
        }

        @Override
        public PersistentSequence type(int index, int count) {
            Zipper<Integer> at = value.focus(index);
            for (int i = 0; i < count; i++) {
                at = at.insert(Dir.LEFT, ELEMENT);
            }
            for (int i = count - 1; i >= count / 2; i--) {
                at = at.remove(Dir.LEFT);
            }
            return new ZipperSequence(at.unfocus());
        }
    }

    record IndexedSequence(Raz<Integer> value) implements PersistentSequence {
        @Override
        public Integer get(int index) {
            return value.get(index);
        }

        @Override
        public PersistentSequence insert(int index) {
            return new IndexedSequence(value.insert(index, ELEMENT));
        }

        @Override
        public PersistentSequence remove(int index) {
            return new IndexedSequence(value.remove(index));
        }
    }

    record PVectorSequence(TreePVector<Integer> value) implements PersistentSequence {
        @Override
        public Integer get(int index) {
            return value.get(index);
        }

        @Override
        public PersistentSequence insert(int index) {
            return new PVectorSequence(value.plus(index, ELEMENT));
        }

        @Override
        public PersistentSequence remove(int index) {
            return new PVectorSequence(value.minus(index));
        }
    }

    record RrbSequence(IList<Integer> value) implements PersistentSequence {
        @Override
        public Integer get(int index) {
            return value.nth(index);
        }

        @Override
        public PersistentSequence insert(int index) {
            return new RrbSequence(value.slice(0, index).addLast(ELEMENT).concat(value.slice(index, value.size())));
        }

        @Override
        public PersistentSequence remove(int index) {
            return new RrbSequence(value.slice(0, index).concat(value.slice(index + 1, value.size())));
        }
    }

    record FingerTreeSequence(Seq<Integer> value) implements PersistentSequence {
        @Override
        public Integer get(int index) {
            return value.index(index);
        }

        @Override
        public PersistentSequence insert(int index) {
            return new FingerTreeSequence(value.insert(index, ELEMENT));
        }

        @Override
        public PersistentSequence remove(int index) {
            return new FingerTreeSequence(value.delete(index));
        }
    }
}

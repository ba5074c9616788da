package dev.raze.bench;

import dev.raze.raz.Dir;
import dev.raze.raz.Raz;
import dev.raze.raz.Zipper;
import fj.data.Seq;
import io.lacuna.bifurcan.IList;
import org.pcollections.TreePVector;

/** One version of a persistent sequence, whichever library holds it. */
sealed interface Sequence {
    /** The element that every benchmark stores, so that they measure the structure alone. */
    Integer ELEMENT = 1;

    /** The library's own object. */
    Iterable<Integer> value();

    Integer get(int index);

    Sequence insert(int index);

    Sequence remove(int index);

    /** Inserts a stretch of elements one by one, then takes half of them back, as typing does. */
    default Sequence type(int index, int count) {
        Sequence edited = this;
        for (int i = 0; i < count; i++) {
            edited = edited.insert(index + i);
        }
        for (int i = count - 1; i >= count / 2; i--) {
            edited = edited.remove(index + i);
        }
        return edited;
    }

    record Zipped(Raz<Integer> value) implements Sequence {
        @Override
        public Integer get(int index) {
            return value.focus(index).view(Dir.RIGHT);
        }

        @Override
        public Sequence insert(int index) {
            return new Zipped(value.focus(index).insert(Dir.LEFT, ELEMENT).unfocus());
        }

        @Override
        public Sequence remove(int index) {
            return new Zipped(value.focus(index).remove(Dir.RIGHT).unfocus());
        }

        @Override
        public Sequence type(int index, int count) {
            Zipper<Integer> at = value.focus(index);
            for (int i = 0; i < count; i++) {
                at = at.insert(Dir.LEFT, ELEMENT);
            }
            for (int i = count - 1; i >= count / 2; i--) {
                at = at.remove(Dir.LEFT);
            }
            return new Zipped(at.unfocus());
        }
    }

    record Indexed(Raz<Integer> value) implements Sequence {
        @Override
        public Integer get(int index) {
            return value.get(index);
        }

        @Override
        public Sequence insert(int index) {
            return new Indexed(value.insert(index, ELEMENT));
        }

        @Override
        public Sequence remove(int index) {
            return new Indexed(value.remove(index));
        }
    }

    record Vector(TreePVector<Integer> value) implements Sequence {
        @Override
        public Integer get(int index) {
            return value.get(index);
        }

        @Override
        public Sequence insert(int index) {
            return new Vector(value.plus(index, ELEMENT));
        }

        @Override
        public Sequence remove(int index) {
            return new Vector(value.minus(index));
        }
    }

    record Rrb(IList<Integer> value) implements Sequence {
        @Override
        public Integer get(int index) {
            return value.nth(index);
        }

        @Override
        public Sequence insert(int index) {
            return new Rrb(value.slice(0, index).addLast(ELEMENT).concat(value.slice(index, value.size())));
        }

        @Override
        public Sequence remove(int index) {
            return new Rrb(value.slice(0, index).concat(value.slice(index + 1, value.size())));
        }
    }

    record Finger(Seq<Integer> value) implements Sequence {
        @Override
        public Integer get(int index) {
            return value.index(index);
        }

        @Override
        public Sequence insert(int index) {
            return new Finger(value.insert(index, ELEMENT));
        }

        @Override
        public Sequence remove(int index) {
            return new Finger(value.delete(index));
        }
    }
}

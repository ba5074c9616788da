package dev.raze.editor.engine.text;

import dev.raze.raz.Dir;
import dev.raze.raz.Measure;
import dev.raze.raz.Place;
import dev.raze.raz.Raz;
import dev.raze.raz.Run;
import dev.raze.raz.Zipper;

/** Reads a line's bytes by position, in O(1) while the positions stay close together. For one thread. */
abstract class LineBytes {
    /** Counts elements, to find a leaf by position. */
    private static final Measure<Byte, Long> SIZE = new SumMeasure<>() {
        @Override
        public Long of(Byte element) {
            return 1L;
        }

        @Override
        public Long ofRun(Run<Byte> run) {
            return (long) run.size();
        }
    };

    final long length;

    private LineBytes(long length) {
        this.length = length;
    }

    /** The byte at a position below {@link #length}, from 0 to 255. */
    abstract int at(long position);

    static LineBytes of(byte[] bytes, int from, int to) {
        return new LineBytes(to - from) {
            @Override
            int at(long position) {
                return bytes[from + (int) position] & 0xFF;
            }
        };
    }

    static LineBytes of(Raz<Byte> chars, long length) {
        return new LineBytes(length) {
            private byte[] page = {};
            private long pageStart;
            private long from;
            private long to;

            @Override
            int at(long position) {
                if (position < from || position >= to) {
                    Place<Byte, Long> place = chars.leafAt(SIZE, position);
                    CharLeaf leaf = (CharLeaf) place.run();
                    page = leaf.page().bytes();
                    from = place.start();
                    to = from + leaf.size();
                    pageStart = from - leaf.from();
                }
                return page[(int) (position - pageStart)] & 0xFF;
            }
        };
    }

    /** Looks around a cursor that stands at {@code cursor}. */
    static LineBytes around(Zipper<Byte> zipper, long cursor, long length) {
        return new LineBytes(length) {
            private Zipper<Byte> at = zipper;
            private long where = cursor;

            @Override
            int at(long position) {
                at = at.move(position < where ? Dir.LEFT : Dir.RIGHT, Math.abs(position - where));
                where = position;
                return at.view(Dir.RIGHT) & 0xFF;
            }
        };
    }

    /** The rest of the leaf that holds a position. */
    static CharLeaf windowAt(Raz<Byte> chars, long position) {
        Place<Byte, Long> place = chars.leafAt(SIZE, position);
        return ((CharLeaf) place.run()).rest((int) (position - place.start()));
    }
}

package dev.raze.editor.engine.text;

import dev.raze.raz.Measure;
import dev.raze.raz.Place;
import dev.raze.raz.Raz;
import dev.raze.raz.Run;

/**
 * A text with no cursor: the RAZ of lines, addressed by byte offset. Everything here is O(log n).
 *
 * <p>Invariants: every line but the last has an ending, the last has none, and no LF follows a line that ends in a
 * lone CR. So the bytes alone decide where the lines are.
 */
record Lines(Raz<Line> raz) {
    private static final Measure<Line, Long> BYTES = new SumMeasure<>() {
        @Override
        public Long of(Line line) {
            return line.size();
        }

        @Override
        public Long ofRun(Run<Line> run) {
            return bytesBefore(run, run.size());
        }
    };

    /** A line's number and the offset of its first byte. */
    record Start(long number, long offset) {}

    long length() {
        return raz.measure(BYTES);
    }

    Start startOfLine(long number) {
        Place<Line, Long> place = raz.leafAt(BYTES, number);
        return new Start(number, place.before() + bytesBefore(place.run(), (int) (number - place.start())));
    }

    Start startOfLineAt(long offset) {
        return startIn(leafAt(offset), offset);
    }

    /** As many bytes as lie together from an offset on. Their page is not read. */
    CharLeaf windowAt(long offset) {
        Place<Line, Long> place = leafAt(offset);
        if (place.run() instanceof LineBlock block) {
            return block.window().rest((int) (offset - place.before()));
        }
        Start start = startIn(place, offset);
        Line line = place.run().get((int) (start.number - place.start()));
        return LineBytes.windowAt(line.chars(), offset - start.offset);
    }

    /** As {@link Text#read}, with one seek for each leaf. */
    void read(long from, long to, byte[] target, int targetStart) {
        for (long at = from; at < to; ) {
            Place<Line, Long> place = leafAt(at);
            long start = place.before();
            if (place.run() instanceof LineBlock block) {
                CharLeaf window = block.window().rest((int) (at - start));
                int count = (int) Math.min(window.size(), to - at);
                window.page().read(window.from(), count, target, targetStart + (int) (at - from));
                at += count;
            } else {
                for (int i = 0; i < place.run().size() && start < to; i++) {
                    Line line = place.run().get(i);
                    line.read(start, from, to, target, targetStart);
                    start += line.size();
                }
                at = start;
            }
        }
    }

    Lines slice(long from, long to) {
        Start first = startOfLineAt(from);
        Start last = startOfLineAt(to);
        Raz<Line> lines = raz.slice(first.number, last.number + 1);
        long lastIndex = lines.size() - 1;
        Line cut = Line.of(lines.get(lastIndex).chars().slice(0, to - last.offset));
        lines = lines.set(lastIndex, cut);
        if (from > first.offset) {
            Raz<Byte> chars = lines.get(0).chars();
            lines = lines.set(0, Line.of(chars.slice(from - first.offset, chars.size())));
        }
        // Cutting a CRLF in two leaves a CR, which is an ending of its own.
        boolean endsInCr = lines.get(lastIndex).ending() != Ending.NONE;
        return new Lines(
                endsInCr ? lines.insert(lines.size(), Line.of(cut.chars().slice(0, 0))) : lines);
    }

    Lines concat(Lines other) {
        Raz<Line> head = raz.slice(0, raz.size() - 1);
        Line seam = Line.of(raz.get(head.size()).chars().concat(other.raz.get(0).chars()));
        if (seam.length() == 0 && seam.ending() == Ending.LF && !head.isEmpty()) {
            Line before = head.get(head.size() - 1);
            if (before.ending() == Ending.CR) {
                seam = Line.of(before.chars().concat(seam.chars()));
                head = head.slice(0, head.size() - 1);
            }
        }
        return new Lines(head.concat(other.raz.set(0, seam)));
    }

    private Place<Line, Long> leafAt(long offset) {
        return raz.seekLeaf(BYTES, bytes -> bytes > offset);
    }

    private static Start startIn(Place<Line, Long> place, long offset) {
        long start = place.before();
        if (place.run() instanceof LineBlock block) {
            int index = block.indexAt((int) (offset - start));
            return new Start(place.start() + index, start + block.offsetOf(index));
        }
        int index = 0;
        while (index < place.run().size() - 1 && start + place.run().get(index).size() <= offset) {
            start += place.run().get(index++).size();
        }
        return new Start(place.start() + index, start);
    }

    private static long bytesBefore(Run<Line> run, int index) {
        if (run instanceof LineBlock block) {
            return index == block.size() ? block.bytes() : block.offsetOf(index);
        }
        long bytes = 0;
        for (int i = 0; i < index; i++) {
            bytes += run.get(i).size();
        }
        return bytes;
    }
}

package dev.raze.bench;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphStats;
import org.openjdk.jol.vm.VM;

/** The bytes that a sequence takes for each element beyond the reference to it, as JOL counts them. */
final class Memory {
    private static final int SIZE = 50_000;

    private Memory() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        Table table = new Table(
                "Bytes for each element beyond its reference, at " + Table.format(SIZE) + " elements.",
                "Sequence",
                "Built in bulk",
                "By random inserts",
                "After removing 3 in 4");
        for (Subject subject :
                List.of(Subject.RAZ_ZIPPER, Subject.PCOLLECTIONS, Subject.BIFURCAN, Subject.FINGER_TREE)) {
            List<String> output = Fork.run(Memory.class, subject);
            // JOL may print warnings first.
            Stream<Double> figures = output.stream().skip(output.size() - 3).map(Double::valueOf);
            table.row(Stream.concat(Stream.of(subject.title), figures).toList());
        }
    }

    public static void main(String[] args) {
        Subject subject = Subject.valueOf(args[0]);
        SplittableRandom random = new SplittableRandom(1);
        Sequence inserted = subject.filled(0);
        for (int size = 0; size < SIZE; size++) {
            inserted = inserted.insert(random.nextInt(size + 1));
        }
        Sequence thinned = inserted;
        for (int size = SIZE; size > SIZE / 4; size--) {
            thinned = thinned.remove(random.nextInt(size));
        }
        List.of(overhead(subject.filled(SIZE), SIZE), overhead(inserted, SIZE), overhead(thinned, SIZE / 4))
                .forEach(System.out::println);
    }

    private static double overhead(Sequence sequence, int size) {
        return (double) GraphStats.parseInstance(sequence.value()).totalSize() / size
                - VM.current().sizeOfField("java.lang.Object");
    }
}

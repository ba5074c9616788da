package dev.raze.bench;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphStats;
import org.openjdk.jol.vm.VM;

/** The bytes that a sequence takes for each element beyond the reference to it, as JOL counts them. */
final class MemoryBenchmark {
    private static final int SIZE = 50_000;

    private MemoryBenchmark() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable(
                "Bytes for each element beyond its reference, at " + MarkdownTable.format(SIZE) + " elements.",
                "Sequence",
                "Built in bulk",
                "By random inserts",
                "After removing 3 in 4");
        for (SequenceLibrary library : List.of(
                SequenceLibrary.RAZ_ZIPPER,
                SequenceLibrary.PCOLLECTIONS,
                SequenceLibrary.BIFURCAN,
                SequenceLibrary.FINGER_TREE)) {
            List<String> output = ForkedJvm.run(MemoryBenchmark.class, library);
            // JOL may print warnings first.
            Stream<Double> figures = output.stream().skip(output.size() - 3).map(Double::valueOf);
            table.row(Stream.concat(Stream.of(library.title), figures).toList());
        }
    }

    public static void main(String[] args) {
        SequenceLibrary library = SequenceLibrary.valueOf(args[0]);
        SplittableRandom random = new SplittableRandom(1);
        PersistentSequence inserted = library.filled(0);
        for (int size = 0; size < SIZE; size++) {
            inserted = inserted.insert(random.nextInt(size + 1));
        }
        PersistentSequence shrunk = inserted;
        for (int size = SIZE; size > SIZE / 4; size--) {
            shrunk = shrunk.remove(random.nextInt(size));
        }
        List.of(overhead(library.filled(SIZE), SIZE), overhead(inserted, SIZE), overhead(shrunk, SIZE / 4))
                .forEach(System.out::println);
    }

    private static double overhead(PersistentSequence sequence, int size) {
        return (double) GraphStats.parseInstance(sequence.value()).totalSize() / size
                - VM.current().sizeOfField("java.lang.Object");
    }
}

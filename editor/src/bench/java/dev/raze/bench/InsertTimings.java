package dev.raze.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * How long a sequence takes to grow from nothing by inserts at random positions: both of the paper's experiments.
 *
 * @param runs for each run, the seconds at which each step was complete; a run that was capped has fewer
 */
record InsertTimings(int step, List<List<Double>> runs) {
    private static final int WARM_UP = 30_000;

    /** A run stops at the cap, and no further run starts once a quarter of the cap has passed. */
    static InsertTimings measure(SequenceLibrary library, int step, int steps, int runs, int capSeconds)
            throws IOException, InterruptedException {
        System.err.println("bench: " + library.title);
        return new InsertTimings(
                step,
                ForkedJvm.run(InsertTimings.class, library, step, steps, runs, capSeconds).stream()
                        .map(line ->
                                Stream.of(line.split(" ")).map(Double::valueOf).toList())
                        .toList());
    }

    /** The median time to reach a size, or NaN if no run did. */
    double seconds(int size) {
        List<Double> times = runs.stream()
                .filter(run -> run.size() > size / step)
                .map(run -> run.get(size / step))
                .toList();
        return times.isEmpty() ? Double.NaN : Bench.median(times);
    }

    public static void main(String[] args) {
        SequenceLibrary library = SequenceLibrary.valueOf(args[0]);
        int[] numbers = Stream.of(args).skip(1).mapToInt(Integer::parseInt).toArray();
        int cap = numbers[3];
        grow(library, WARM_UP, 1, cap, 0);
        long start = System.nanoTime();
        for (int run = 0; run < numbers[2] && secondsSince(start) < cap / 4.0; run++) {
            System.gc();
            System.out.println(String.join(" ", grow(library, numbers[0], numbers[1], cap, run)));
        }
    }

    private static List<String> grow(SequenceLibrary library, int step, int steps, int cap, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> times = new ArrayList<>(List.of("0"));
        PersistentSequence sequence = library.filled(0);
        long start = System.nanoTime();
        int size = 0;
        while (size < step * steps && (size % 1024 != 0 || secondsSince(start) < cap)) {
            sequence = sequence.insert(random.nextInt(++size));
            if (size % step == 0) {
                times.add(Double.toString(secondsSince(start)));
            }
        }
        if (size > 0 && !sequence.get(size - 1).equals(PersistentSequence.ELEMENT)) {
            throw new AssertionError(library + " lost an element");
        }
        return times;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}

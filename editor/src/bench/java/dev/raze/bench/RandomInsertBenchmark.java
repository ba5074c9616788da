package dev.raze.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The paper's first experiment: the time to build sequences of 10,000 to a million elements by random inserts. */
final class RandomInsertBenchmark {
    private static final int STEPS = 100;
    private static final int RUNS = 5;

    private RandomInsertBenchmark() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        int step = Math.max(1, Bench.number(args, 0, 1_000_000) / STEPS);
        int cap = Bench.number(args, 1, 90);
        int size = step * STEPS;
        Map<SequenceLibrary, InsertTimings> results = new EnumMap<>(SequenceLibrary.class);
        for (SequenceLibrary library : SequenceLibrary.values()) {
            results.put(library, InsertTimings.measure(library, step, STEPS, RUNS, cap));
        }
        List<Integer> sizes = List.of(step, size / 10, size / 2, size);
        List<String> columns = new ArrayList<>(List.of("Sequence", "Runs"));
        sizes.forEach(shown -> columns.add(MarkdownTable.format(shown)));
        columns.addAll(List.of("Ratio to PCollections", "Ratio to finger tree"));
        MarkdownTable table = new MarkdownTable(
                "Seconds to build a sequence by random inserts: the median of the runs, of which a slow sequence gets"
                        + " fewer. Nothing is extrapolated; a dash is past the cap of " + cap + " s.",
                columns);
        SvgLineChart plot = new SvgLineChart("Building a sequence by random inserts", "elements", "seconds");
        results.forEach((library, timings) -> {
            List<Object> cells =
                    new ArrayList<>(List.of(library.title, timings.runs().size()));
            sizes.forEach(shown -> cells.add(timings.seconds(shown)));
            cells.add(timings.seconds(size)
                    / results.get(SequenceLibrary.PCOLLECTIONS).seconds(size));
            cells.add(timings.seconds(size)
                    / results.get(SequenceLibrary.FINGER_TREE).seconds(size));
            table.row(cells);
            plot.add(library, step, STEPS, timings::seconds);
        });
        plot.write("inserts.svg");
    }
}

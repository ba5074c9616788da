package dev.raze.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The paper's second experiment: the time for each further million random inserts into one sequence. */
final class InsertGroupBenchmark {
    private static final int GROUP = 1_000_000;

    /** With a time cap below this many seconds, only the zipper and PCollections run: the slowest finish no group. */
    private static final int CAP_FOR_ALL = 120;

    private InsertGroupBenchmark() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        int groups = Bench.number(args, 0, 4);
        int cap = Bench.number(args, 1, Math.min(groups, 1000) * 7);
        if (groups > Integer.MAX_VALUE / GROUP) {
            throw new IllegalArgumentException("the peers cannot index " + groups + " million elements");
        }
        List<SequenceLibrary> libraries = cap < CAP_FOR_ALL
                ? List.of(SequenceLibrary.RAZ_ZIPPER, SequenceLibrary.PCOLLECTIONS)
                : List.of(SequenceLibrary.values());
        Map<SequenceLibrary, InsertTimings> results = new EnumMap<>(SequenceLibrary.class);
        List<String> columns = new ArrayList<>(List.of("Size after"));
        SvgLineChart plot = new SvgLineChart("Each further million random inserts", "elements", "seconds");
        for (SequenceLibrary library : libraries) {
            InsertTimings timings = InsertTimings.measure(library, GROUP, groups, 1, cap);
            results.put(library, timings);
            columns.add(library.title);
            plot.add(library, GROUP, groups, size -> lastGroup(timings, size));
        }
        columns.add("Zipper's ratio to PCollections");
        MarkdownTable table = new MarkdownTable(
                "Seconds for each million random inserts, in one run. A dash is past the cap of " + cap + " s.",
                columns);
        for (int group = 1; group <= groups; group++) {
            int size = group * GROUP;
            List<Object> cells = new ArrayList<>(List.of(size));
            results.values().forEach(timings -> cells.add(lastGroup(timings, size)));
            cells.add(lastGroup(results.get(SequenceLibrary.RAZ_ZIPPER), size)
                    / lastGroup(results.get(SequenceLibrary.PCOLLECTIONS), size));
            table.row(cells);
        }
        plot.write("groups.svg");
    }

    private static double lastGroup(InsertTimings timings, int size) {
        return timings.seconds(size) - timings.seconds(size - GROUP);
    }
}

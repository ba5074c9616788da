package dev.raze.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The paper's second experiment: the time for each further million random inserts into one sequence. */
final class InsertGroupBenchmark {
    private static final int GROUP = 1_000_000;

    private static final int LAST_GROUPS = 20;
    private static final List<SequenceLibrary> PEERS =
            List.of(SequenceLibrary.PCOLLECTIONS, SequenceLibrary.BIFURCAN, SequenceLibrary.FINGER_TREE);

    private InsertGroupBenchmark() {}

    /** The zipper runs to the end, and each peer gets the time that it took. */
    static void run(List<String> args) throws IOException, InterruptedException {
        int groups = Bench.number(args, 0, 4);

        if (groups > Integer.MAX_VALUE / GROUP) {
            throw new IllegalArgumentException("the peers cannot index " + groups + " million elements");
        }
        InsertTimings zipper = InsertTimings.measure(SequenceLibrary.RAZ_ZIPPER, GROUP, groups, 1, Integer.MAX_VALUE);
        int seconds = (int) Math.ceil(zipper.seconds(groups * GROUP));
        Map<SequenceLibrary, InsertTimings> results = new EnumMap<>(Map.of(SequenceLibrary.RAZ_ZIPPER, zipper));
        for (SequenceLibrary peer : PEERS) {
            results.put(peer, InsertTimings.measure(peer, GROUP, groups, 1, seconds));
        }
        SvgLineChart plot = new SvgLineChart("Each further million random inserts", "elements", "seconds");
        results.forEach((library, timings) -> plot.add(library, GROUP, groups, size -> lastGroup(timings, size)));
        plot.write("groups.svg");
        print(results, groups, seconds);
        int last = Math.min(groups, LAST_GROUPS);
        System.out.println("\nThe zipper's mean of the last " + last + " groups: "
                + MarkdownTable.format(
                        (zipper.seconds(groups * GROUP) - zipper.seconds((groups - last) * GROUP)) / last)
                + " s");
    }

    private static void print(Map<SequenceLibrary, InsertTimings> results, int groups, int seconds) {
        List<Integer> shown = Stream.of(1, 2, 5, 10, 20, 50, groups)
                .filter(group -> group <= groups)
                .distinct()
                .toList();
        List<String> columns = new ArrayList<>(List.of("Sequence", "Millions in " + seconds + " s"));
        shown.forEach(group -> columns.add("Million " + group));
        MarkdownTable table = new MarkdownTable("Seconds for each million random inserts, in one run.", columns);
        results.forEach((library, timings) -> {
            List<Object> cells =
                    new ArrayList<>(List.of(library.title, timings.runs().get(0).size() - 1));
            shown.forEach(group -> cells.add(lastGroup(timings, group * GROUP)));
            table.row(cells);
        });
    }

    private static double lastGroup(InsertTimings timings, int size) {
        return timings.seconds(size) - timings.seconds(size - GROUP);
    }
}

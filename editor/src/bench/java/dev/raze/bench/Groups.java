package dev.raze.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The paper's second experiment: the time for each further million random inserts into one sequence. */
final class Groups {
    private static final int GROUP = 1_000_000;

    /** Under this cap the two slowest peers would hardly finish one group, so they are left out. */
    private static final int CAP_FOR_ALL = 120;

    private Groups() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        int groups = Bench.number(args, 0, 4);
        int cap = Bench.number(args, 1, Math.min(groups, 1000) * 7);
        if (groups > Integer.MAX_VALUE / GROUP) {
            throw new IllegalArgumentException("the peers cannot index " + groups + " million elements");
        }
        List<Subject> subjects =
                cap < CAP_FOR_ALL ? List.of(Subject.RAZ_ZIPPER, Subject.PCOLLECTIONS) : List.of(Subject.values());
        Map<Subject, Growth> results = new EnumMap<>(Subject.class);
        List<String> columns = new ArrayList<>(List.of("Size after"));
        Plot plot = new Plot("Each further million random inserts", "elements", "seconds");
        for (Subject subject : subjects) {
            Growth growth = Growth.measure(subject, GROUP, groups, 1, cap);
            results.put(subject, growth);
            columns.add(subject.title);
            plot.add(subject, GROUP, groups, size -> lastGroup(growth, size));
        }
        columns.add("Zipper's ratio to PCollections");
        Table table = new Table(
                "Seconds for each million random inserts, in one run. A dash is past the cap of " + cap + " s.",
                columns);
        for (int group = 1; group <= groups; group++) {
            int size = group * GROUP;
            List<Object> cells = new ArrayList<>(List.of(size));
            results.values().forEach(growth -> cells.add(lastGroup(growth, size)));
            cells.add(lastGroup(results.get(Subject.RAZ_ZIPPER), size)
                    / lastGroup(results.get(Subject.PCOLLECTIONS), size));
            table.row(cells);
        }
        plot.write("groups.svg");
    }

    private static double lastGroup(Growth growth, int size) {
        return growth.seconds(size) - growth.seconds(size - GROUP);
    }
}

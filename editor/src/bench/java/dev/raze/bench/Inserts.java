package dev.raze.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The paper's first experiment: the time to build sequences of 10,000 to a million elements by random inserts. */
final class Inserts {
    private static final int STEPS = 100;
    private static final int RUNS = 5;

    private Inserts() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        int step = Math.max(1, Bench.number(args, 0, 1_000_000) / STEPS);
        int cap = Bench.number(args, 1, 90);
        int size = step * STEPS;
        Map<Subject, Growth> results = new EnumMap<>(Subject.class);
        for (Subject subject : Subject.values()) {
            results.put(subject, Growth.measure(subject, step, STEPS, RUNS, cap));
        }
        List<Integer> sizes = List.of(step, size / 10, size / 2, size);
        List<String> columns = new ArrayList<>(List.of("Sequence", "Runs"));
        sizes.forEach(shown -> columns.add(Table.format(shown)));
        columns.addAll(List.of("Ratio to PCollections", "Ratio to finger tree"));
        Table table = new Table(
                "Seconds to build a sequence by random inserts: the median of the runs, of which a slow sequence gets"
                        + " fewer. Nothing is extrapolated; a dash is past the cap of " + cap + " s.",
                columns);
        Plot plot = new Plot("Building a sequence by random inserts", "elements", "seconds");
        results.forEach((subject, growth) -> {
            List<Object> cells =
                    new ArrayList<>(List.of(subject.title, growth.runs().size()));
            sizes.forEach(shown -> cells.add(growth.seconds(shown)));
            cells.add(growth.seconds(size) / results.get(Subject.PCOLLECTIONS).seconds(size));
            cells.add(growth.seconds(size) / results.get(Subject.FINGER_TREE).seconds(size));
            table.row(cells);
            plot.add(subject, step, STEPS, growth::seconds);
        });
        plot.write("inserts.svg");
    }
}

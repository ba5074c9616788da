package dev.raze.bench;

import java.io.IOException;
import java.util.List;

/** Times scripts as whole processes, beside sed, sd and perl where installed. Every result is checked. */
final class BatchBenchmarks {
    private BatchBenchmarks() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        try (ShellTimer shell = ShellTimer.open()) {
            switch (args.isEmpty() ? "" : args.get(0)) {
                case "" -> {
                    BatchReplaceBenchmark.replace(shell, 100);
                    BatchFileTreeBenchmark.run(shell, 10_000);
                    BatchScalingBenchmark.matches(shell, 100_000);
                    BatchScalingBenchmark.clipboard(1000);
                }
                case "replace" -> BatchReplaceBenchmark.replace(shell, Bench.number(args, 1, 100));
                case "table" -> BatchTableBenchmark.run(shell, Bench.number(args, 1, 100));
                case "tree" -> BatchFileTreeBenchmark.run(shell, Bench.number(args, 1, 10_000));
                case "matches" -> BatchScalingBenchmark.matches(shell, Bench.number(args, 1, 100_000));
                case "clipboard" -> BatchScalingBenchmark.clipboard(Bench.number(args, 1, 1000));
                case "json" -> BatchJsonBenchmark.run(shell, Bench.number(args, 1, 200));
                case "huge" -> BatchReplaceBenchmark.largerThanHeap(shell, Bench.number(args, 1, 4500));
                default ->
                    throw new IllegalArgumentException(
                            "the parts are replace, table, tree, matches, clipboard, json and huge");
            }
        }
    }
}

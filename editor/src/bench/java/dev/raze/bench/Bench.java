package dev.raze.bench;

import java.nio.file.Path;
import java.util.List;

/** Runs the suite that the first argument names. A new suite is one entry in {@link #SUITES}. */
public final class Bench {
    private static final List<Suite> SUITES = List.of(
            new Suite(
                    "editors",
                    "[INPUT...]",
                    "start, go to the end and type, beside other editors",
                    EditorLatencyBenchmark::run),
            new Suite("servers", "[RUNS]", "type with a language server and without", LanguageServerBenchmark::run),
            new Suite("inserts", "[SIZE [SECONDS]]", "build a sequence by random inserts", RandomInsertBenchmark::run),
            new Suite("groups", "[MILLIONS]", "time each million random inserts", InsertGroupBenchmark::run),
            new Suite("local", "", "edits at a cursor, iteration and random reads", LocalEditBenchmark::run),
            new Suite("memory", "", "bytes per element", MemoryBenchmark::run),
            new Suite(
                    "history",
                    "DIR [MEGABYTES]",
                    "undo, jumps and the gutter; the heap of the traces",
                    HistoryBenchmark::run),
            new Suite(
                    "batch",
                    "[PART [SIZE]]",
                    "scripts on large texts and many files, beside peers",
                    BatchBenchmarks::run),
            new Suite(
                    "bulk",
                    "PART [SIZE]",
                    "edit shown lines, type at many cursors, fold a huge block",
                    BulkEditBenchmark::run),
            new Suite("rewrite", "DIR [RUNS]", "rewrite Java sources, beside ast-grep", CodeRewriteBenchmark::run),
            new Suite("logs", "[PART [MEGABYTES]]", "filter, unpack and follow a log, beside peers", LogBenchmark::run),
            new Suite("find", "[FILES]", "find in many files, against ripgrep", FindInFilesBenchmark::run),
            new Suite("compare", "[MEGABYTES]", "compare two files, against git diff", CompareBenchmark::run),
            new Suite("review", "[FILES]", "review, apply and undo a replace in many files", ReviewBenchmark::run),
            new Suite("traces", "DIR", "replay the editing traces in a folder", TraceReplayBenchmark::run),
            new Suite("screenshot", "", "draw the README's pictures; needs tmux", Screenshot::run));

    /** The checkout that is being measured. */
    static final Path ROOT = Path.of(System.getProperty("raze.root", "."));

    private record Suite(String name, String arguments, String help, SuiteAction action) {}

    private interface SuiteAction {
        /** Throws {@link IllegalArgumentException} for arguments that it cannot use. */
        void run(List<String> args) throws Exception;
    }

    private Bench() {}

    public static void main(String[] args) throws Exception {
        try {
            suite(args.length == 0 ? "" : args[0]).action.run(List.of(args).subList(1, args.length));
        } catch (IllegalArgumentException e) {
            System.err.println("bench: " + e.getMessage());
            System.exit(2);
        }
    }

    /** An optional argument that is a positive number. */
    static int number(List<String> args, int index, int fallback) {
        if (index < args.size() && !args.get(index).matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("'" + args.get(index) + "' is not a number from 1 to 999999999");
        }
        return index < args.size() ? Integer.parseInt(args.get(index)) : fallback;
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    private static Suite suite(String name) {
        StringBuilder usage = new StringBuilder("name one of these suites");
        for (Suite suite : SUITES) {
            if (suite.name.equals(name)) {
                return suite;
            }
            usage.append("%n  %-30s %s".formatted(suite.name + " " + suite.arguments, suite.help));
        }
        throw new IllegalArgumentException(usage.toString());
    }
}

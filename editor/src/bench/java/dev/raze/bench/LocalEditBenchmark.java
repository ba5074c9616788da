package dev.raze.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Edits at a cursor, iteration and random reads in a million elements, under JMH. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class LocalEditBenchmark {
    private static final int SIZE = 1_000_000;
    private static final int TYPED = 200;

    @Param
    public SequenceLibrary library;

    private final SplittableRandom random = new SplittableRandom(1);
    private PersistentSequence sequence;

    @Setup
    public void fill() {
        sequence = library.filled(SIZE);
    }

    @Benchmark
    @OperationsPerInvocation(TYPED + TYPED / 2)
    public Object edit() {
        return sequence.type(random.nextInt(SIZE), TYPED);
    }

    @Benchmark
    @OperationsPerInvocation(SIZE)
    public long iterate() {
        long sum = 0;
        for (int element : sequence.value()) {
            sum += element;
        }
        return sum;
    }

    @Benchmark
    public Integer read() {
        return sequence.get(random.nextInt(SIZE));
    }

    static void run(List<String> args) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(LocalEditBenchmark.class.getName())
                .forks(1)
                .jvmArgs(ForkedJvm.OPTIONS.toArray(String[]::new))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        Map<String, Double> scores = new HashMap<>();
        for (RunResult result : new Runner(options).run()) {
            String key =
                    result.getPrimaryResult().getLabel() + result.getParams().getParam("library");
            scores.put(key, result.getPrimaryResult().getScore());
        }
        MarkdownTable table = new MarkdownTable(
                "Nanoseconds for each operation in a million elements, and the ratio to PCollections. Local edits come"
                        + " 300 at a place, with the focus and unfocus counted in.",
                List.of("Sequence", "Local edit", "Ratio", "Iteration step", "Ratio", "Random read", "Ratio"));
        for (SequenceLibrary library : SequenceLibrary.values()) {
            List<Object> cells = new ArrayList<>(List.of(library.title));
            for (String benchmark : List.of("edit", "iterate", "read")) {
                cells.add(scores.get(benchmark + library));
                cells.add(scores.get(benchmark + library) / scores.get(benchmark + SequenceLibrary.PCOLLECTIONS));
            }
            table.row(cells);
        }
    }
}

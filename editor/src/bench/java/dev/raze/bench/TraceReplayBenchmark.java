package dev.raze.bench;

import dev.raze.bench.EditingTrace.TracePatch;
import dev.raze.editor.engine.text.Text;
import io.lacuna.bifurcan.Rope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Replays real keystroke histories on the editor's document, on a persistent rope and on a mutable buffer. */
final class TraceReplayBenchmark {
    private static final int WARM_UPS = 12;
    private static final int RUNS = 9;

    private TraceReplayBenchmark() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        List<Path> files = files(args);
        // Parse the files here too, so that a bad file gets a message and not a failed fork.
        files.forEach(EditingTrace::read);
        ForkedJvm.run(TraceReplayBenchmark.class, files.toArray()).forEach(System.out::println);
    }

    public static void main(String[] args) {
        List<Path> files = Stream.of(args).map(Path::of).toList();
        List<EditingTrace> traces = files.stream().map(EditingTrace::read).toList();
        List<Function<EditingTrace, Object>> documents = List.of(
                TraceReplayBenchmark::onText, TraceReplayBenchmark::onRope, TraceReplayBenchmark::onStringBuilder);
        for (int i = 0; i < WARM_UPS; i++) {
            traces.forEach(trace -> documents.forEach(document -> milliseconds(trace, document)));
        }
        MarkdownTable table = new MarkdownTable(
                "Milliseconds to replay a trace, the median of " + RUNS + ". Each replay's final text is checked.",
                List.of("Trace", "Edits", "raze Text", "Bifurcan Rope", "StringBuilder", "Ratio to Rope"));
        for (int i = 0; i < files.size(); i++) {
            EditingTrace trace = traces.get(i);
            List<Double> times = documents.stream()
                    .map(document -> Bench.median(Stream.generate(() -> milliseconds(trace, document))
                            .limit(RUNS)
                            .toList()))
                    .toList();
            String name = files.get(i).getFileName().toString().replaceFirst("\\.json.*", "");
            table.row(
                    name,
                    trace.patches().size(),
                    times.get(0),
                    times.get(1),
                    times.get(2),
                    times.get(0) / times.get(1));
        }
    }

    static List<Path> files(List<String> args) throws IOException {
        if (args.size() != 1 || !Files.isDirectory(Path.of(args.get(0)))) {
            throw new IllegalArgumentException("name one folder of .json or .json.gz files");
        }
        try (Stream<Path> entries = Files.list(Path.of(args.get(0)))) {
            List<Path> files = entries.filter(file -> file.toString().matches(".*\\.json(\\.gz)?"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new IllegalArgumentException(args.get(0) + " holds no .json or .json.gz file");
            }
            return files;
        }
    }

    private static double milliseconds(EditingTrace trace, Function<EditingTrace, Object> document) {
        long start = System.nanoTime();
        Object result = document.apply(trace);
        long end = System.nanoTime();
        if (!result.toString().equals(trace.end())) {
            throw new AssertionError(result.getClass().getSimpleName() + " ended on the wrong text");
        }
        return (end - start) / 1e6;
    }

    private static Text onText(EditingTrace trace) {
        Text text = Text.of(trace.start());
        for (TracePatch patch : trace.patches()) {
            text = text.replace(patch.bytes().from(), patch.bytes().to(), Text.of(patch.inserted()));
        }
        return text;
    }

    private static Rope onRope(EditingTrace trace) {
        Rope rope = Rope.from(trace.start());
        for (TracePatch patch : trace.patches()) {
            if (patch.codePoints().to() > patch.codePoints().from()) {
                rope = rope.remove(patch.codePoints().from(), patch.codePoints().to());
            }
            if (!patch.inserted().isEmpty()) {
                rope = rope.insert(patch.codePoints().from(), patch.inserted());
            }
        }
        return rope;
    }

    private static StringBuilder onStringBuilder(EditingTrace trace) {
        StringBuilder text = new StringBuilder(trace.start());
        for (TracePatch patch : trace.patches()) {
            text.replace(patch.chars().from(), patch.chars().to(), patch.inserted());
        }
        return text;
    }
}

package dev.raze.bench;

import dev.raze.bench.EditingTrace.TracePatch;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;

/** What history costs: its operations on a large file against a small one, and the heap of real editing sessions. */
final class HistoryBenchmark {
    private static final int SMALL = 100 << 10;
    private static final int PLACES = 20;
    private static final int TYPED = 20;
    private static final int WARM_UPS = 60;
    private static final int RUNS = 41;
    private static final List<Integer> SCATTERED = List.of(40_000, 200_000);
    private static final double MIB = 1 << 20;

    /** Keeps results from being optimized away. */
    static volatile long sink;

    private HistoryBenchmark() {}

    static void run(List<String> args) throws IOException {
        List<Path> traces = TraceReplayBenchmark.files(args.subList(0, Math.min(1, args.size())));
        int megabytes = Bench.number(args, 1, 1024);
        MarkdownTable heap = new MarkdownTable(
                "Live heap for a trace's whole history, beyond its final text. Every step is then undone and checked.",
                List.of("Trace", "Versions", "MiB", "Bytes a version"));
        for (Path file : traces) {
            measureHeap(file, heap);
        }
        Text large = lines((long) megabytes << 20);
        compare(new TypingSession(lines(SMALL)), new TypingSession(large), megabytes);
        MarkdownTable bound = new MarkdownTable(
                "Live heap for the history of one-byte edits at random places in the large file. The limit is "
                        + (History.MEMORY_LIMIT >> 20) + " MiB.",
                List.of("Edits", "Versions kept", "MiB"));
        for (int edits : SCATTERED) {
            measureScattered(large, edits, bound);
        }
    }

    /** Edits far apart share the fewest nodes, so they are the worst case for the history's memory estimate. */
    private static void measureScattered(Text text, int edits, MarkdownTable table) {
        Random random = new Random(1);
        Document document = Document.of(text);
        for (int edit = 0; edit < edits; edit++) {
            long at = random.nextLong(text.length());
            document = replace(document, at, at, "x").withoutDeltaLog();
        }
        long kept = document.history().versions().size();
        long withHistory = liveHeap();
        Text end = document.text();
        document = null;
        table.row(edits, kept, (withHistory - liveHeap()) / MIB);
        Reference.reachabilityFence(end);
    }

    private static Text lines(long bytes) {
        TextBuilder text = new TextBuilder(bytes);
        for (long line = 0; text.length() < bytes; line++) {
            text.append("line " + line + " of a file with nothing much to say for itself\n");
        }
        return text.build();
    }

    private static void measureHeap(Path file, MarkdownTable table) throws IOException {
        EditingTrace trace = EditingTrace.read(file);
        Text end = Text.of(trace.end());
        long before = liveHeap();
        Document document = Document.of(Text.of(trace.start()));
        long steps = 0;
        for (TracePatch patch : trace.patches()) {
            long from = patch.bytes().from();
            document = document.select(Selections.at(from));
            document = replace(document, from, patch.bytes().to(), "");
            document = replace(document, from, from, patch.inserted());
            steps += (patch.bytes().to() > from ? 1 : 0) + (patch.inserted().isEmpty() ? 0 : 1);
        }
        long bytes = liveHeap() - before - end.length();
        Reference.reachabilityFence(trace);
        check(document.text().sameBytes(end), "the replay gave another text");
        for (long step = 0; step < steps; step++) {
            check(document.isModified(), "versions were thinned");
            document = document.undo();
        }
        check(!document.isModified(), "undoing did not reach the start");
        String name = file.getFileName().toString().replaceFirst("\\.json.*", "");
        table.row(name, steps, bytes / MIB, bytes / steps);
    }

    private static void compare(TypingSession small, TypingSession large, int megabytes) {
        MarkdownTable table = new MarkdownTable(
                "Microseconds for each operation, the median of " + RUNS + " runs, after typing " + TYPED
                        + " characters at each of " + PLACES + " places.",
                List.of("Operation", "100 KiB", MarkdownTable.format(megabytes) + " MiB", "Ratio"));
        compare(table, "Undo", small::undo, large::undo);
        compare(table, "Jump to any version", small::jump, large::jump);
        compare(table, "Gutter update", small::gutter, large::gutter);
    }

    /** Alternates the two, so that both run with the same JIT state and the same noise. */
    private static void compare(MarkdownTable table, String name, IntToLongFunction small, IntToLongFunction large) {
        List<Double> smalls = new ArrayList<>();
        List<Double> larges = new ArrayList<>();
        for (int run = 0; run < WARM_UPS + RUNS; run++) {
            smalls.add(microseconds(small));
            larges.add(microseconds(large));
        }
        double onSmall = Bench.median(smalls.subList(WARM_UPS, smalls.size()));
        double onLarge = Bench.median(larges.subList(WARM_UPS, larges.size()));
        table.row(name, onSmall, onLarge, onLarge / onSmall);
    }

    private static double microseconds(IntToLongFunction operation) {
        long sum = 0;
        long start = System.nanoTime();
        for (int step = 1; step <= PLACES * TYPED; step++) {
            sum += operation.applyAsLong(step);
        }
        sink = sum;
        return (System.nanoTime() - start) / 1e3 / (PLACES * TYPED);
    }

    private static Document replace(Document document, long from, long to, String inserted) {
        Text text = Text.of(inserted);
        Change change = Change.on(document.text()).replace(from, to, text).build();
        return document.apply(change, Selections.at(from + text.length()));
    }

    private static long liveHeap() {
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void check(boolean condition, String message) {
        if (!condition) {
            throw new AssertionError(message);
        }
    }

    /** A file, and its document and gutter after each keystroke. */
    private static final class TypingSession {
        private final List<Document> documents = new ArrayList<>();
        private final List<LineChanges> gutters = new ArrayList<>();
        private final Random random = new Random(1);

        TypingSession(Text text) {
            Document document = Document.of(text);
            addVersion(document);
            for (int place = 0; place < PLACES; place++) {
                long at = random.nextLong(text.length());
                document = document.select(Selections.at(at));
                for (int typed = 0; typed < TYPED; typed++) {
                    document = replace(document, at + typed, at + typed, "x");
                    addVersion(document);
                }
            }
        }

        long undo(int step) {
            return documents.get(step).undo().text().offset();
        }

        long jump(int step) {
            Version target =
                    documents.get(random.nextInt(documents.size())).history().current();
            return documents.get(documents.size() - 1).jumpTo(target).text().offset();
        }

        long gutter(int step) {
            return gutters.get(step - 1).update(documents.get(step)).hunks().size();
        }

        private void addVersion(Document document) {
            LineChanges last = gutters.isEmpty() ? LineChanges.NONE : gutters.get(gutters.size() - 1);
            documents.add(document);
            gutters.add(last.update(document));
        }
    }
}

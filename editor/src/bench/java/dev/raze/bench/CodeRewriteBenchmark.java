package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Rewrites a copy of a tree of Java sources by code patterns, beside ast-grep, and compares what the two wrote. */
final class CodeRewriteBenchmark {
    /** In ast-grep's spelling, whose holes have capital names. raze reads the patterns as they are. */
    private record Rewrite(String pattern, String replacement) {}

    /** The first is found by its first word. The others start with a hole, so each operand of a file is tried. */
    private static final List<Rewrite> REWRITES = List.of(
            new Rewrite("Objects.requireNonNull($A)", "checked($A)"),
            new Rewrite("$A.equals($B)", "same($A, $B)"),
            new Rewrite("$A == null", "isNull($A)"));

    private final ShellTimer shell;
    private final Map<Path, String> sources;

    private CodeRewriteBenchmark(ShellTimer shell, Map<Path, String> sources) {
        this.shell = shell;
        this.sources = sources;
    }

    static void run(List<String> args) throws IOException, InterruptedException {
        Map<Path, String> sources = args.isEmpty() ? Map.of() : read(Path.of(args.get(0)));
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("name a folder of Java sources, such as java.base of a JDK's src.zip");
        }
        try (ShellTimer shell = ShellTimer.open()) {
            if (!shell.has("ast-grep")) {
                throw new IllegalArgumentException("ast-grep is not installed; npm has it as @ast-grep/cli");
            }
            new CodeRewriteBenchmark(shell, sources).measure(Bench.number(args, 1, 5));
        }
    }

    private void measure(int runs) throws IOException, InterruptedException {
        long megabytes = sources.values().stream().mapToLong(String::length).sum() / 1_000_000;
        MarkdownTable table = new MarkdownTable(
                "Rewrite " + MarkdownTable.format(sources.size()) + " Java files, " + megabytes + " MB, in place",
                List.of("pattern", "raze ms", "ast-grep ms", "× ast-grep", "files changed", "results that differ"));
        for (Rewrite rewrite : REWRITES) {
            String script = "replace `" + rewrite.pattern + "` \""
                    + rewrite.replacement.replaceAll("\\$(\\w)", "\\${$1}") + "\"";
            double raze = median("raze", "raze -i --no-ignore -e '" + script + "' raze", runs);
            double peer = median(
                    "peer",
                    "ast-grep run -U -l java -p '" + rewrite.pattern + "' -r '" + rewrite.replacement + "' peer 2>&1",
                    runs);
            Map<Path, String> ours = read(shell.folder().resolve("raze"));
            table.row(
                    "`" + rewrite.pattern + "`",
                    raze,
                    peer,
                    raze / peer,
                    differing(ours, sources),
                    differing(ours, read(shell.folder().resolve("peer"))));
        }
    }

    private double median(String folder, String command, int runs) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            for (Map.Entry<Path, String> source : sources.entrySet()) {
                Path copy = shell.folder().resolve(folder).resolve(source.getKey());
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, source.getValue());
            }
            // Else the first fsync would pay for writing the tree.
            shell.time("sync -f .");
            times.add(shell.time(command));
        }
        return Bench.median(times);
    }

    /** Blanks do not count, since ast-grep indents the later lines of a hole anew. */
    private static long differing(Map<Path, String> one, Map<Path, String> other) {
        return one.keySet().stream()
                .filter(path -> !one.get(path).equals(other.get(path))
                        && !one.get(path)
                                .replaceAll("\\s", "")
                                .equals(other.get(path).replaceAll("\\s", "")))
                .count();
    }

    private static Map<Path, String> read(Path folder) throws IOException {
        Map<Path, String> texts = new HashMap<>();
        try (Stream<Path> paths = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path path :
                    paths.filter(path -> path.toString().endsWith(".java")).toList()) {
                texts.put(folder.relativize(path), Files.readString(path));
            }
        }
        return texts;
    }
}

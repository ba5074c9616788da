package dev.raze.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Opens two large files side by side, against git's diff of them, and types there, against a plain buffer. */
final class CompareBenchmark {
    private static final int LINES_IN_MEGABYTE = 20_000;
    private static final int PLACES = 1000;
    private static final int ROUNDS = 3;
    private static final int KEYS = 200;

    private CompareBenchmark() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        int lines = Bench.number(args, 0, 100) * LINES_IN_MEGABYTE;
        int apart = lines / PLACES;
        try (ShellTimer shell = ShellTimer.open()) {
            Path home = shell.folder();
            write(home.resolve("a"), lines, line -> "the request was served in good time");
            write(
                    home.resolve("few"),
                    lines,
                    line -> "the request was " + (line % apart == 9 ? "lost" : "served") + " in good time");
            write(home.resolve("all"), lines, line -> "nothing here is like the other file");
            MarkdownTable table = new MarkdownTable("Opening", "Lines that differ", "raze, ms", "git, ms", "Ratio");
            for (String other : List.of("few", "all")) {
                for (int round = 0; round < ROUNDS; round++) {
                    double git = shell.time("git diff --no-index a " + other + " >/dev/null || [ $? = 1 ]");
                    try (PtySession raze = start(home, "--compare", "a", other)) {
                        double open = raze.awaitText(" diff");
                        table.row(other, open, git, open / git);
                    }
                }
            }
            double plain = timeKeys(home, "few");
            double compared = timeKeys(home, "--compare", "a", "few");
            new MarkdownTable("A key", "Compared, ms", "Plain, ms", "Ratio").row(compared, plain, compared / plain);
        }
    }

    /** The median, once the editor has had as many keys to warm up. */
    private static double timeKeys(Path home, String... arguments) throws IOException, InterruptedException {
        try (PtySession raze = start(home, arguments)) {
            raze.awaitText(arguments.length > 1 ? " diff" : "UTF-8");
            raze.awaitQuiet(2000);
            List<Double> times = new ArrayList<>();
            for (int key = 0; key < 2 * KEYS; key++) {
                times.add(raze.timeEcho("#"));
                // A line that grew would scroll sideways, and the letter might land on a cell that already has it.
                raze.type("\177");
                raze.awaitQuiet(10);
            }
            return Bench.median(times.subList(KEYS, times.size()));
        }
    }

    /** Each has a home of its own, so that it is offered no unsaved work. */
    private static PtySession start(Path folder, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "cd .. && exec \"$0\" \"$@\"", ShellTimer.PROGRAM.toString()));
        command.addAll(List.of(arguments));
        return new PtySession(command, Files.createTempDirectory(folder, "home"), folder.resolve("cache"));
    }

    private static void write(Path file, int lines, IntFunction<String> words) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int line = 0; line < lines; line++) {
                out.write("entry " + (1_000_000 + line) + " " + words.apply(line) + "\n");
            }
        }
    }
}

package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reviews a replace in a tree, presses keys in the list, applies it and takes it back, and checks the files. */
final class ReviewBenchmark {
    private static final int CHANGES_IN_FILE = 10;
    private static final int FILES_IN_FOLDER = 100;
    private static final int KEYS = 40;
    private static final String CHANGED_LINE = "    total += before(item, %d);\n";
    private static final String OTHER_LINE = "    // This line of the file stays as it is.\n";

    private ReviewBenchmark() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        int files = Bench.number(args, 0, 10_000);
        MarkdownTable table = new MarkdownTable(
                "The review list",
                "Files",
                "Changes",
                "Tree, MB",
                "First change, ms",
                "All, ms",
                "Key, ms",
                "Slowest key, ms",
                "Live heap, MiB",
                "Apply, ms",
                "Undo, ms",
                "Peak, MiB");
        int tenth = Math.max(2, files / 10);
        measure(table, tenth, 10);
        // The same changes in a tree that is ten times as large.
        measure(table, tenth, 100);
        measure(table, files, 10);
    }

    private static void measure(MarkdownTable table, int files, int linesApart)
            throws IOException, InterruptedException {
        try (ShellTimer shell = ShellTimer.open()) {
            Path home = Files.createDirectory(shell.folder().resolve("home"));
            Path tree = home.resolve("tree");
            String text = writeTree(tree, files, linesApart);
            List<String> command = List.of("sh", "-c", "cd tree && exec \"$0\"", ShellTimer.PROGRAM.toString());
            try (PtySession session =
                    new PtySession(command, home, shell.folder().resolve("cache"))) {
                session.awaitText("UTF-8");
                session.type("\033rbefore\rafter");
                session.awaitQuiet(1000);
                double start = session.now();
                session.type("\r");
                double first = session.awaitText("[x]") - start;
                double all = session.awaitLastOutput(1500) - start;
                List<Double> keys = timeKeys(session);
                double heap = session.liveHeapMebibytes();
                double apply = time(session, "\r", "takes");
                require(tree, text.replace("before", "after"));
                double undo = time(session, "\020undo-project-edit\r", "Took");
                require(tree, text);
                table.row(
                        String.format(Locale.ROOT, "%,d", files),
                        files * CHANGES_IN_FILE,
                        1e-6 * files * text.length(),
                        first,
                        all,
                        Bench.median(keys),
                        keys.stream().max(Double::compare).orElseThrow(),
                        heap,
                        apply,
                        undo,
                        session.peakMebibytes());
            }
        }
    }

    /** Each round ends with every change accepted again. The escape is the first thing that any frame sends. */
    private static List<Double> timeKeys(PtySession session) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        while (times.size() < KEYS) {
            for (String key : List.of("\033[B", " ", " ", "\033[6~", "\t", "\033[F", "a", "a", "\033[A", "\033[H")) {
                times.add(time(session, key, "\033"));
                session.awaitQuiet(50);
            }
        }
        return times;
    }

    private static double time(PtySession session, String keys, String drawn) throws IOException, InterruptedException {
        double start = session.now();
        session.type(keys);
        return session.awaitText(drawn) - start;
    }

    /** Gives the text that every file has. */
    private static String writeTree(Path tree, int files, int linesApart) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int change = 0; change < CHANGES_IN_FILE; change++) {
            text.append(CHANGED_LINE.formatted(change)).append(OTHER_LINE.repeat(linesApart - 1));
        }
        for (int file = 0; file < files; file++) {
            Path folder = Files.createDirectories(tree.resolve("part" + file / FILES_IN_FOLDER));
            Files.writeString(folder.resolve("file" + file + ".c"), text);
        }
        return text.toString();
    }

    private static void require(Path tree, String text) throws IOException {
        try (Stream<Path> paths = Files.walk(tree)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                if (!Files.readString(file).equals(text)) {
                    throw new IllegalStateException(file + " has the wrong text");
                }
            }
        }
    }
}

package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds a word in a tree from the editor, and with ripgrep in the same run. */
final class FindInFilesBenchmark {
    private static final int FILES_IN_FOLDER = 50;
    private static final int FILES_APART = 100;
    private static final int ROUNDS = 5;
    private static final String LINE = "    total += price(item, quantity); // This line does not match.\n";

    private FindInFilesBenchmark() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        int files = Bench.number(args, 0, 50_000);
        MarkdownTable table =
                new MarkdownTable("Finding in files", "Round", "First result, ms", "All, ms", "ripgrep, ms", "Ratio");
        try (ShellTimer shell = ShellTimer.open()) {
            Path home = Files.createDirectory(shell.folder().resolve("home"));
            writeTree(home.resolve("tree"), files);
            List<String> command = List.of("sh", "-c", "cd tree && exec \"$0\"", ShellTimer.PROGRAM.toString());
            try (PtySession session =
                    new PtySession(command, home, shell.folder().resolve("cache"))) {
                session.awaitText("UTF-8");
                session.type("\033f");
                for (int round = 1; round <= ROUNDS; round++) {
                    double peer = shell.time("rg -i -n wanted home/tree");
                    session.type("\025");
                    session.awaitQuiet(500);
                    double start = session.now();
                    session.type("\033[200~wanted\033[201~");
                    double first = session.awaitText("rare") - start;
                    double all = session.awaitLastOutput(1500) - start;
                    table.row(round, first, all, peer, all / peer);
                }
            }
        }
    }

    private static void writeTree(Path tree, int files) throws IOException {
        for (int file = 0; file < files; file++) {
            Path folder = Files.createDirectories(tree.resolve("part" + file / FILES_IN_FOLDER));
            String match = file % FILES_APART == 0 ? "rare = wanted();\n" : "";
            Files.writeString(folder.resolve("file" + file + ".c"), LINE.repeat(60) + match);
        }
    }
}

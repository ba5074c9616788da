package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Edits a tree of small files, one in ten of which changes. */
final class BatchFileTreeBenchmark {
    private static final int RUNS = 5;
    private static final int FILES_PER_FOLDER = 100;
    private static final String SCRIPT = " -e 'replace \"old\" \"new\"' tree";
    private static final String EACH_FILE = "find tree -type f -print0 | xargs -0 ";

    private final ShellTimer shell;
    private final int files;

    private BatchFileTreeBenchmark(ShellTimer shell, int files) {
        this.shell = shell;
        this.files = files;
    }

    static void run(ShellTimer shell, int files) throws IOException, InterruptedException {
        BatchFileTreeBenchmark tree = new BatchFileTreeBenchmark(shell, files);
        MarkdownTable table = new MarkdownTable(
                "Replace a word in " + MarkdownTable.format(files) + " files", "command", "ms", "× sed");
        double sed = tree.median(EACH_FILE + "sed -i s/old/new/g", true);
        table.row("xargs sed -i", sed, 1.0);
        if (shell.has("sd")) {
            double sd = tree.median(EACH_FILE + "sd old new", true);
            table.row("xargs sd", sd, sd / sed);
        }
        double inPlace = tree.median("raze -i" + SCRIPT, true);
        table.row("raze -i", inPlace, inPlace / sed);
        double small = tree.median("RAZE_JAVA_OPTS='-Xms16m -Xmx16m' raze -i" + SCRIPT, true);
        table.row("raze -i in a 16 MB heap", small, small / sed);
        double diff = tree.median("raze --diff" + SCRIPT, false);
        table.row("raze --diff", diff, diff / sed);
    }

    private double median(String command, boolean saves) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            for (int i = 0; i < files; i++) {
                if (!hasText(i, "old")) {
                    Files.createDirectories(file(i).getParent());
                    Files.writeString(file(i), text(i, "old"));
                }
            }
            // Else the first fsync would pay for writing the tree.
            shell.time("sync -f .");
            times.add(shell.time(command));
            for (int i = 0; i < files; i++) {
                if (!hasText(i, saves ? "new" : "old")) {
                    throw new IllegalStateException(command + " left the wrong text in " + file(i));
                }
            }
        }
        return Bench.median(times);
    }

    private boolean hasText(int number, String word) throws IOException {
        return Files.exists(file(number)) && Files.readString(file(number)).equals(text(number, word));
    }

    private Path file(int number) {
        return shell.folder().resolve("tree/" + number / FILES_PER_FOLDER + "/" + number + ".txt");
    }

    private static String text(int number, String word) {
        String lines = ("a line of file " + number + " that stays as it is\n").repeat(15);
        return lines + (number % 10 == 0 ? word : "neither") + "\n" + lines;
    }
}

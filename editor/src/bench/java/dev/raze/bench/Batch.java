package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Edits a tree of small files, one in ten of which changes, as a whole process and beside sed. */
final class Batch {
    private static final int RUNS = 5;
    private static final int FILES_PER_FOLDER = 100;
    private static final String SCRIPT = " -e 'replace \"old\" \"new\"' tree";

    private Batch() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        int files = Bench.number(args, 0, 10_000);
        Path folder = Files.createTempDirectory("raze-batch");
        try {
            // The first start may build raze.
            time(folder, "\"$0\" --version");
            Table table = new Table("Replace a word in " + Table.format(files) + " files", "command", "ms", "× sed");
            double sed = median(folder, files, "find tree -type f -print0 | xargs -0 sed -i s/old/new/g", true);
            table.row("xargs sed -i", sed, 1.0);
            double inPlace = median(folder, files, "\"$0\" -i" + SCRIPT, true);
            table.row("raze -i", inPlace, inPlace / sed);
            double diff = median(folder, files, "\"$0\" --diff" + SCRIPT, false);
            table.row("raze --diff", diff, diff / sed);
        } finally {
            time(folder, "rm -r \"$PWD\"");
        }
    }

    private static double median(Path folder, int files, String command, boolean saves)
            throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            for (int i = 0; i < files; i++) {
                Files.createDirectories(file(folder, i).getParent());
                Files.writeString(file(folder, i), text(i, "old"));
            }
            // Else the first fsync would pay for writing the tree.
            time(folder, "sync -f .");
            times.add(time(folder, command));
            for (int i = 0; i < files; i++) {
                if (!Files.readString(file(folder, i)).equals(text(i, saves ? "new" : "old"))) {
                    throw new IllegalStateException(command + " left the wrong text in " + file(folder, i));
                }
            }
        }
        return Bench.median(times);
    }

    private static Path file(Path folder, int number) {
        return folder.resolve("tree/" + number / FILES_PER_FOLDER + "/" + number + ".txt");
    }

    private static String text(int number, String word) {
        String lines = ("a line of file " + number + " that stays as it is\n").repeat(15);
        return lines + (number % 10 == 0 ? word : "neither") + "\n" + lines;
    }

    private static double time(Path folder, String command) throws IOException, InterruptedException {
        String launcher = Bench.ROOT.resolve("editor/bin/raze").toAbsolutePath().toString();
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command, launcher)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectErrorStream(true);
        long start = System.nanoTime();
        if (shell.start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }
}

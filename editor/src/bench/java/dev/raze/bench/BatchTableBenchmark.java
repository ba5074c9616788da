package dev.raze.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times {@code select-column} beside Miller and {@code --lines} beside sed, on one large CSV file. */
final class BatchTableBenchmark {
    private static final List<String> WORDS =
            List.of("alpha beta gamma delta error warn info user request timeout session".split(" "));

    private static final List<Task> TASKS = List.of(
            new Task("mlr", "--csv put '$name=toupper($name)'", "-e 'select-column \"name\"; upper'"),
            new Task("mlr", "--csv --headerless-csv-output cut -f name", "-e 'select-column \"name\"; print'"),
            new Task("sed", "s/error/ERR/g", "--lines -e 'replace \"error\" \"ERR\"'"),
            new Task("sed", "-E 's/([a-z]+)@example/<\\1>/g'", "--lines -e 'replace /([a-z]+)@example/ \"<$1>\"'"),
            new Task("sed", "'s/$/;/'", "--lines -e 'replace /$/ \";\"'"),
            new Task("sed", "'s/$/;/'", "--lines -e 'line-end; insert \";\"'"));

    private record Task(String peer, String peerArguments, String razeArguments) {}

    private BatchTableBenchmark() {}

    static void run(ShellTimer shell, int megabytes) throws IOException, InterruptedException {
        write(shell, megabytes);
        MarkdownTable table = new MarkdownTable("Tables and streams", "raze", "ms", "peer", "ms", "ratio");
        for (Task task : TASKS) {
            if (shell.has(task.peer)) {
                double peer = shell.time(task.peer + " " + task.peerArguments + " table.csv >expected");
                double raze = shell.time("raze " + task.razeArguments + " table.csv >out");
                shell.time("cmp out expected");
                table.row(task.razeArguments, raze, task.peer, peer, raze / peer);
            }
        }
    }

    private static void write(ShellTimer shell, int megabytes) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(shell.folder().resolve("table.csv"))) {
            out.write("id,name,note,price,mail,day\n");
            for (long size = 0; size < megabytes * 1_000_000L; ) {
                Object[] words =
                        random.ints(5, 0, WORDS.size()).mapToObj(WORDS::get).toArray();
                String row = random.nextInt(30_000)
                        + String.format(Locale.ROOT, ",%s %s,\"%s, %s\",1234.50,%s@example.org,2024-05-11\n", words);
                out.write(row);
                size += row.length();
            }
        }
    }
}

package dev.raze.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;

/** Reads one key of a long line of JSON, and lays out a line a quarter as long, beside jq. Needs GNU time. */
final class BatchJsonBenchmark {
    private static final String RECORD = "{\"id\":%1$d,\"name\":\"user %1$d\",\"tags\":[\"a\",\"b\"],\"price\":1.25,"
            + "\"active\":true,\"address\":{\"city\":\"Lyon\",\"zip\":\"69001\"}}";

    private record Cost(double seconds, double megabytes) {}

    private BatchJsonBenchmark() {}

    static void run(ShellTimer shell, int megabytes) throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable("JSON", "job", "raze, s", "jq, s", "raze, MB", "jq, MB");
        write(shell, megabytes * 1_000_000L);
        compare(shell, table, "One key", "select-key \"meta.version\"; print", ".meta.version");
        write(shell, megabytes * 250_000L);
        compare(shell, table, "Laying out", "format-json", ".");
    }

    private static void compare(ShellTimer shell, MarkdownTable table, String job, String script, String filter)
            throws IOException, InterruptedException {
        Cost raze = costOf(shell, "raze -e '" + script + "' data.json >ours");
        Cost jq = costOf(shell, "jq " + filter + " data.json >theirs");
        shell.time("cmp ours theirs");
        table.row(job, raze.seconds, jq.seconds, raze.megabytes, jq.megabytes);
    }

    /** Processor time, and the most resident memory. */
    private static Cost costOf(ShellTimer shell, String command) throws IOException, InterruptedException {
        shell.time("/usr/bin/time -o cost -f '%U %S %M' " + command);
        String[] cost = Files.readString(shell.folder().resolve("cost")).strip().split(" ", -1);
        return new Cost(Double.parseDouble(cost[0]) + Double.parseDouble(cost[1]), Double.parseDouble(cost[2]) / 1024);
    }

    private static void write(ShellTimer shell, long bytes) throws IOException {
        try (Writer out = Files.newBufferedWriter(shell.folder().resolve("data.json"))) {
            out.write("{\"items\":[");
            for (long id = 0, written = 0; written < bytes; id++) {
                String item = (id > 0 ? "," : "") + RECORD.formatted(id);
                out.write(item);
                written += item.length();
            }
            out.write("],\"meta\":{\"version\":\"1\"}}\n");
        }
    }
}

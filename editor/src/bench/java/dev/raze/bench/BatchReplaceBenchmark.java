package dev.raze.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Replaces through one large text of random words, of which one in a hundred is "error". */
final class BatchReplaceBenchmark {
    private static final int RUNS = 5;
    private static final int MEGABYTE = 1_000_000;

    /** The first tool's output is the reference for the others. */
    private static final List<ReplaceTool> TOOLS = List.of(
            new ReplaceTool("sed", "s/error/FAULT/g text", "-E 's/([a-z]+) error/\\1!/g' text"),
            new ReplaceTool(
                    "raze", "-e 'replace \"error\" \"FAULT\"' text", "-e 'replace /([a-z]+) error/ \"$1!\"' text"),
            new ReplaceTool("sd", "error FAULT <text", "'([a-z]+) error' '$1!' <text"),
            new ReplaceTool("perl", "-pe s/error/FAULT/g text", "-pe 's/([a-z]+) error/$1!/g' text"));

    private record ReplaceTool(String name, String literal, String regex) {}

    private BatchReplaceBenchmark() {}

    static void replace(ShellTimer shell, int megabytes) throws IOException, InterruptedException {
        write(shell, megabytes);
        MarkdownTable table = new MarkdownTable(
                "Replace through " + MarkdownTable.format(megabytes) + " MB",
                "program",
                "literal, ms",
                "× sed",
                "regex, ms",
                "× sed");
        List<double[]> rows = new ArrayList<>();
        for (ReplaceTool tool : TOOLS) {
            if (shell.has(tool.name)) {
                double literal = median(shell, tool.name + " " + tool.literal, "literal");
                double regex = median(shell, tool.name + " " + tool.regex, "regex");
                rows.add(new double[] {literal, regex});
                table.row(tool.name, literal, literal / rows.get(0)[0], regex, regex / rows.get(0)[1]);
            }
        }
    }

    /** Needs five times the text's size in disk space. */
    static void largerThanHeap(ShellTimer shell, int megabytes) throws IOException, InterruptedException {
        write(shell, megabytes);
        MarkdownTable table = new MarkdownTable("Edit " + MarkdownTable.format(megabytes) + " MB", "command", "s");
        table.row("sed", shell.time("{ sed s/error/FAULT/g text; echo end; } >expected") / 1000);
        String raze =
                "RAZE_JAVA_OPTS=-Xmx256m raze -i -e 'replace \"error\" \"FAULT\"; doc-end; insert \"end\\n\"' text";
        double millis = shell.time(raze);
        shell.time("cmp text expected");
        table.row("raze -i in a 256 MB heap, synced", millis / 1000);
    }

    /** A megabyte of whole lines. */
    static byte[] megabyte() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        while (text.length() < MEGABYTE) {
            if (random.nextInt(100) == 0) {
                text.append("error");
            } else {
                random.ints(2 + random.nextInt(8), 'a', 'z' + 1).forEach(text::appendCodePoint);
            }
            text.append(random.nextInt(8) == 0 ? '\n' : ' ');
        }
        return (text.substring(0, MEGABYTE - 1) + "\n").getBytes(UTF_8);
    }

    private static void write(ShellTimer shell, int megabytes) throws IOException {
        byte[] block = megabyte();
        try (OutputStream out = Files.newOutputStream(shell.folder().resolve("text"))) {
            for (int i = 0; i < megabytes; i++) {
                out.write(block);
            }
        }
    }

    private static double median(ShellTimer shell, String command, String expected)
            throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            times.add(shell.time(command + " >out"));
            shell.time("if [ -f %1$s ]; then cmp out %1$s && rm out; else mv out %1$s; fi".formatted(expected));
        }
        return Bench.median(times);
    }
}

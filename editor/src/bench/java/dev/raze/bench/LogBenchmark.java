package dev.raze.bench;

import dev.raze.editor.base.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.FutureTask;

/** Filters, unpacks and follows a log, beside grep, less, lnav and gzip. */
final class LogBenchmark {
    private static final int LINES_PER_MEGABYTE = 10_000;
    private static final int KEYS = 40;
    private static final int FOLLOWED_MEGABYTES_PER_SECOND = 50;

    /** In the twentieth line with an error, which only a filter brings onto the first screen. */
    private static final String NEAR = "QQQQ";

    /** In the last line, which has an error too. */
    private static final String LAST = "JJJJ";

    private static final String CTRL_END = "\033[1;5F";
    private static final String ADD_FILTER = "\033/";

    private final ShellTimer shell;
    private final int megabytes;

    private LogBenchmark(ShellTimer shell, int megabytes) {
        this.shell = shell;
        this.megabytes = megabytes;
    }

    static void run(List<String> args) throws IOException, InterruptedException {
        String part = args.isEmpty() ? "" : args.get(0);
        if (!List.of("filter", "lnav", "gzip", "follow").contains(part)) {
            throw new IllegalArgumentException("the parts are filter, lnav, gzip and follow");
        }
        try (ShellTimer shell = ShellTimer.open()) {
            LogBenchmark benchmark = new LogBenchmark(shell, Bench.number(args, 1, part.equals("follow") ? 500 : 1000));
            switch (part) {
                case "filter" -> benchmark.filter();
                case "lnav" -> benchmark.lnav();
                case "gzip" -> benchmark.gzip();
                default -> benchmark.follow();
            }
        }
    }

    private void filter() throws IOException, InterruptedException {
        writeLog();
        MarkdownTable table = new MarkdownTable(
                "A filter that leaves a tenth of the lines of " + megabytes + " MB",
                "Program",
                "First screen, ms",
                "Whole file, ms",
                "× grep -c",
                "More memory, MiB",
                "Key, ms",
                "Key with no filter, ms");
        double grep = grep("ERROR");
        table.row("grep -c", "-", grep, 1.0, "-", "-", "-");
        double rare;
        try (PtySession raze = loaded("log")) {
            double plainKey = key(raze);
            double memory = raze.peakMebibytes();
            raze.type("\033[1;5H" + ADD_FILTER);
            raze.awaitQuiet(300);
            // Alt-C matches case, as the others do.
            raze.type("\033c");
            raze.awaitQuiet(300);
            double sent = raze.now();
            raze.type("ERROR\r");
            double first = raze.awaitText(NEAR) - sent;
            double whole = raze.awaitLastOutput(700) - sent;
            table.row("raze", first, whole, whole / grep, raze.peakMebibytes() - memory, key(raze), plainKey);
            raze.type("\033?" + ADD_FILTER + "\033c");
            raze.awaitQuiet(300);
            sent = raze.now();
            raze.type(LAST + "\r");
            rare = raze.awaitLastOutput(700) - sent;
        }
        if (shell.has("less")) {
            try (PtySession less = start("less", "log")) {
                less.awaitText("INFO");
                double sent = less.now();
                less.type("&ERROR\r");
                double first = less.awaitText(NEAR) - sent;
                less.type("G");
                double end = less.awaitText(LAST) - sent;
                table.row("less, to the last screen", first, end, end / grep, "-", "-", "-");
            }
        }
        double rareGrep = grep(LAST);
        table.row("grep -c, one line", "-", rareGrep, 1.0, "-", "-", "-");
        table.row("raze, one line", "-", rare, rare / rareGrep, "-", "-", "-");
    }

    private void lnav() throws IOException, InterruptedException {
        writeLog();
        MarkdownTable table =
                new MarkdownTable("Opening and filtering " + megabytes + " MB", "Program", "ms", "× raze");
        double ours;
        try (PtySession raze = start(ShellTimer.LAUNCHER.toString(), "log")) {
            raze.awaitText("INFO");
            raze.type(ADD_FILTER + "ERROR\r");
            raze.awaitText(NEAR);
            ours = raze.awaitLastOutput(700);
        }
        table.row("raze", ours, 1.0);
        if (shell.has("lnav")) {
            double theirs = shell.time("HOME=. XDG_CONFIG_HOME=. lnav -n -q -c ':filter-in ERROR' log");
            table.row("lnav", theirs, theirs / ours);
        }
    }

    private void gzip() throws IOException, InterruptedException {
        writeLog();
        shell.time("gzip -1 log");
        MarkdownTable table = new MarkdownTable(
                "Opening " + megabytes + " MB from a .gz",
                "Program",
                "First paint, ms",
                "To the end, ms",
                "× gzip -dc");
        double gzip = shell.time("gzip -dc log.gz");
        table.row("gzip -dc", "-", gzip, 1.0);
        try (PtySession raze = start(ShellTimer.LAUNCHER.toString(), "log.gz")) {
            double first = raze.awaitText("INFO");
            raze.type(CTRL_END);
            double end = raze.awaitText(LAST);
            table.row("raze", first, end, end / gzip);
        }
    }

    /** The keys go to a second file, so that the log's pane is redrawn beside them all the time. */
    private void follow() throws IOException, InterruptedException {
        byte[] block = megabyte();
        Path log = Files.write(shell.folder().resolve("log"), block);
        MarkdownTable table = new MarkdownTable(
                "Following " + megabytes + " MB at " + FOLLOWED_MEGABYTES_PER_SECOND + " MB/s",
                "Log",
                "Key, ms",
                "Peak MiB",
                "Behind at the end, ms");
        try (PtySession raze = start(ShellTimer.LAUNCHER.toString(), "--follow", "log");
                OutputStream out = Files.newOutputStream(log, StandardOpenOption.APPEND)) {
            raze.awaitText("following");
            raze.type("\034\016");
            raze.awaitQuiet(1000);
            table.row("quiet", key(raze), raze.peakMebibytes(), "-");
            FutureTask<Double> writer = new FutureTask<>(() -> {
                double start = raze.now();
                for (int i = 0; i < megabytes; i++) {
                    Thread.sleep((long) Math.max(0, start + i * 1000.0 / FOLLOWED_MEGABYTES_PER_SECOND - raze.now()));
                    out.write(block);
                }
                return raze.now();
            });
            Threads.start(writer);
            List<Double> keys = new ArrayList<>();
            for (; !writer.isDone(); Thread.sleep(37)) {
                keys.add(raze.timeEcho("Z"));
            }
            double sent = raze.now();
            out.write((LAST + "\n").getBytes(StandardCharsets.UTF_8));
            table.row("growing", Bench.median(keys), raze.peakMebibytes(), raze.awaitText(LAST) - sent);
            Threads.await(writer);
        }
    }

    /** Given /dev/null for its output, grep would stop at the first match. */
    private double grep(String word) throws IOException, InterruptedException {
        List<Double> runs = new ArrayList<>();
        while (runs.size() < 3) {
            runs.add(shell.time("grep -c " + word + " log >count"));
        }
        return Bench.median(runs);
    }

    private PtySession loaded(String file) throws IOException, InterruptedException {
        PtySession raze = start(ShellTimer.LAUNCHER.toString(), file);
        raze.awaitText("INFO");
        raze.type(CTRL_END);
        raze.awaitText(LAST);
        // The journal reads the text once, in the background.
        raze.awaitQuiet(2000);
        raze.type("\033[1;5H");
        return raze;
    }

    private PtySession start(String... command) throws IOException {
        return new PtySession(List.of(command), shell.folder(), shell.folder().resolve("cache"));
    }

    private static double key(PtySession raze) throws IOException, InterruptedException {
        List<Double> keys = new ArrayList<>();
        for (raze.awaitQuiet(300); keys.size() < KEYS; raze.awaitQuiet(20)) {
            keys.add(raze.timeEcho("Z"));
        }
        return Bench.median(keys);
    }

    private void writeLog() throws IOException {
        byte[] block = megabyte();
        try (OutputStream out = Files.newOutputStream(shell.folder().resolve("log"))) {
            for (int i = 0; i < 200; i++) {
                out.write(line(i % 10 == 9, i == 199 ? NEAR : "starting").getBytes(StandardCharsets.UTF_8));
            }
            for (int i = 0; i < megabytes; i++) {
                out.write(block);
            }
            out.write(line(true, LAST).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Lines of 100 bytes, of which one in ten has an error. */
    private static byte[] megabyte() {
        Random random = new Random(1);
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < LINES_PER_MEGABYTE; i++) {
            lines.append(line(
                    random.nextInt(10) == 0,
                    String.format(
                            Locale.ROOT,
                            "worker-%02d request %016x took %03d ms for /api/v1/items/%06d",
                            random.nextInt(50),
                            random.nextLong(),
                            random.nextInt(900),
                            random.nextInt(1_000_000))));
        }
        return lines.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String line(boolean error, String message) {
        return "2026-01-01T10:00:00.000 " + (error ? "ERROR " : "INFO  ") + message + "\n";
    }
}

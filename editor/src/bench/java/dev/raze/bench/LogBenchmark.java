package dev.raze.bench;

import dev.raze.editor.engine.base.Threads;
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
    private static final List<String> PARTS = List.of("filter", "peers", "gzip", "follow");
    private static final int LNAV_SECONDS = 60;
    private static final int KEYS = 40;
    private static final int FOLLOWED_MEGABYTES_PER_SECOND = 50;

    /** In the twentieth line with an error, which only a filter brings onto the first screen. */
    private static final String NEAR = "QQQQ";

    /** In the last line, which has an error too. */
    private static final String LAST = "JJJJ";

    private static final String CTRL_END = "\033[1;5F";
    private static final String CTRL_HOME = "\033[1;5H";
    private static final String ADD_FILTER = "\033/";
    private static final String REMOVE_FILTER = "\033?";
    private static final String MATCH_CASE = "\033c";
    private static final String REGEX = "\033r";

    private final ShellTimer shell;
    private final int megabytes;

    private LogBenchmark(ShellTimer shell, int megabytes) {
        this.shell = shell;
        this.megabytes = megabytes;
    }

    static void run(List<String> args) throws IOException, InterruptedException {
        String part = args.isEmpty() ? "all" : args.get(0);
        if (!part.equals("all") && !PARTS.contains(part)) {
            throw new IllegalArgumentException("the parts are all, " + String.join(", ", PARTS));
        }
        try (ShellTimer shell = ShellTimer.open()) {
            LogBenchmark benchmark = new LogBenchmark(shell, Bench.number(args, 1, 1000));
            benchmark.writeLog();
            for (String next : part.equals("all") ? PARTS : List.of(part)) {
                switch (next) {
                    case "filter" -> benchmark.filter();
                    case "peers" -> benchmark.peers();
                    case "gzip" -> benchmark.gzip();
                    default -> benchmark.follow();
                }
            }
        }
    }

    private void filter() throws IOException, InterruptedException {
        try (PtySession raze = loaded("log")) {
            double plainKey = key(raze);
            double memory = raze.peakMebibytes();
            MarkdownTable table = new MarkdownTable(
                    "Filtering " + megabytes + " MB, in which a tenth of the lines have an error",
                    "Pattern",
                    "First screen, ms",
                    "Whole file, ms",
                    "grep -c, ms",
                    "× grep -c");
            filter(table, raze, "error", "-i", "");
            filter(table, raze, "ERROR", "", MATCH_CASE);
            filter(table, raze, LAST, "", MATCH_CASE);
            filter(table, raze, "ERROR|WARN", "-E", MATCH_CASE + REGEX);
            double more = raze.peakMebibytes() - memory;
            double filteredKey = key(raze);
            new MarkdownTable(
                            "Under the last filter",
                            "More memory, MiB",
                            "Key, ms",
                            "Key with no filter, ms",
                            "× no filter")
                    .row(more, filteredKey, plainKey, filteredKey / plainKey);
        }
    }

    /** Types a pattern in place of the last one. */
    private void filter(MarkdownTable table, PtySession raze, String pattern, String grepFlags, String switches)
            throws IOException, InterruptedException {
        double grep = grep(grepFlags + " '" + pattern + "'");
        raze.type(REMOVE_FILTER + CTRL_HOME + ADD_FILTER + switches);
        raze.awaitQuiet(300);
        double sent = raze.now();
        raze.type(pattern + "\r");
        Object first = pattern.equals(LAST) ? "-" : raze.awaitText(NEAR) - sent;
        double whole = raze.awaitLastOutput(700) - sent;
        table.row((grepFlags + " " + pattern.replace("|", "\\|")).strip(), first, whole, grep, whole / grep);
    }

    private void peers() throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable(
                "From the start of each program, opening and filtering " + megabytes + " MB",
                "Program",
                "First screen, ms",
                "Last screen, ms",
                "All lines counted, ms");
        try (PtySession raze = start(ShellTimer.PROGRAM.toString(), "log")) {
            raze.awaitText("INFO");
            raze.type(ADD_FILTER + MATCH_CASE + "ERROR\r");
            double first = raze.awaitText(NEAR);
            raze.type(CTRL_END);
            table.row("raze", first, raze.awaitText(LAST), raze.awaitLastOutput(700));
        }
        if (shell.has("less")) {
            try (PtySession less = start("less", "log")) {
                less.awaitText("INFO");
                less.type("&ERROR\r");
                double first = less.awaitText(NEAR);
                less.type("G");
                table.row("less", first, less.awaitText(LAST), "-");
            }
        }
        if (shell.has("lnav")) {
            // A status from 124 up means that it was cut off.
            double millis = shell.time("HOME=. XDG_CONFIG_HOME=. timeout -k 1 " + LNAV_SECONDS
                    + " lnav -n -q -c ':filter-in ERROR' log </dev/null || [ $? -ge 124 ]");
            table.row("lnav", "-", "-", millis < LNAV_SECONDS * 1000 ? millis : "over " + LNAV_SECONDS * 1000);
        }
    }

    private void gzip() throws IOException, InterruptedException {
        shell.time("gzip -1 -k log");
        MarkdownTable table = new MarkdownTable(
                "Opening " + megabytes + " MB from a .gz",
                "Program",
                "First paint, ms",
                "To the end, ms",
                "× gzip -dc");
        double gzip = shell.time("gzip -dc log.gz");
        table.row("gzip -dc", "-", gzip, 1.0);
        try (PtySession raze = start(ShellTimer.PROGRAM.toString(), "log.gz")) {
            double first = raze.awaitText("INFO");
            raze.type(CTRL_END);
            double end = raze.awaitText(LAST);
            table.row("raze", first, end, end / gzip);
        }
    }

    /** The keys go to a second file, so that the log's pane is redrawn beside them all the time. */
    private void follow() throws IOException, InterruptedException {
        byte[] block = megabyte();
        Path log = Files.write(shell.folder().resolve("growing"), block);
        int added = megabytes / 2;
        MarkdownTable table = new MarkdownTable(
                "Following " + added + " MB at " + FOLLOWED_MEGABYTES_PER_SECOND + " MB/s",
                "Log",
                "Key, ms",
                "Peak MiB",
                "Behind at the end, ms");
        try (PtySession raze = start(ShellTimer.PROGRAM.toString(), "--follow", "growing");
                OutputStream out = Files.newOutputStream(log, StandardOpenOption.APPEND)) {
            raze.awaitText("following");
            raze.type("\034\016");
            raze.awaitQuiet(1000);
            table.row("quiet", key(raze), raze.peakMebibytes(), "-");
            FutureTask<Double> writer = new FutureTask<>(() -> {
                double start = raze.now();
                for (int i = 0; i < added; i++) {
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
    private double grep(String arguments) throws IOException, InterruptedException {
        List<Double> runs = new ArrayList<>();
        while (runs.size() < 3) {
            runs.add(shell.time("grep -c " + arguments + " log >count"));
        }
        return Bench.median(runs);
    }

    private PtySession loaded(String file) throws IOException, InterruptedException {
        PtySession raze = start(ShellTimer.PROGRAM.toString(), file);
        raze.awaitText("INFO");
        raze.type(CTRL_END);
        raze.awaitText(LAST);
        // The journal reads the text once, in the background.
        raze.awaitQuiet(2000);
        raze.type(CTRL_HOME);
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

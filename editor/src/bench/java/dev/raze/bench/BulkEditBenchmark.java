package dev.raze.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Edits at very many places and folds a very large block, in the editor, each at one size and at ten times that. */
final class BulkEditBenchmark {
    private static final String CTRL_A = "\001";
    private static final String PALETTE = "\020";
    private static final String CTRL_END = "\033[1;5F";
    private static final String CTRL_HOME = "\033[1;5H";
    private static final String END = "\033[F";
    private static final String ADD_FILTER = "\033/";
    private static final String SPLIT_INTO_LINES = "\033l";
    private static final String FOLD = "\033k";

    /** Only in each file's last line. */
    private static final String LAST = "JJJJ";

    private static final int LINES_PER_SHOWN = 10;
    private static final int KEYS = 5;

    /** Each draws an @, which neither a file nor the script itself holds. */
    private static final List<String> FILTERED_SCRIPTS = List.of(
            "replace \"ERROR\" \"\\x40\"",
            "select-all; split-into-lines; line-end; insert \"\\x40\"",
            "each-line { line-end; insert \"\\x40\" }");

    private final ShellTimer shell;

    private BulkEditBenchmark(ShellTimer shell) {
        this.shell = shell;
    }

    static void run(List<String> args) throws IOException, InterruptedException {
        try (ShellTimer shell = ShellTimer.open()) {
            BulkEditBenchmark benchmark = new BulkEditBenchmark(shell);
            switch (args.isEmpty() ? "" : args.get(0)) {
                case "filtered" -> benchmark.filtered(Bench.number(args, 1, 250_000));
                case "cursors" -> benchmark.cursors(Bench.number(args, 1, 200_000));
                case "fold" -> benchmark.fold(Bench.number(args, 1, 165));
                default -> throw new IllegalArgumentException("the parts are filtered, cursors and fold");
            }
        }
    }

    private void filtered(int most) throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable(
                "Editing the one line in ten that a filter shows", "Script", "Lines", "ms", "Processor ms", "Peak MiB");
        for (int shown : List.of(most / 10, most)) {
            writeLog(shown * LINES_PER_SHOWN);
            for (String script : FILTERED_SCRIPTS) {
                try (PtySession raze = loaded("log")) {
                    raze.type(ADD_FILTER + "ERROR\r");
                    raze.awaitQuiet(1500);
                    raze.type(PALETTE + script);
                    raze.awaitQuiet(1000);
                    Cost cost = Cost.of(raze, "\r", "@");
                    table.row("`" + script + "`", shown, cost.millis, cost.processorMillis, raze.peakMebibytes());
                }
            }
        }
    }

    private void cursors(int most) throws IOException, InterruptedException {
        MarkdownTable table =
                new MarkdownTable("A key with a cursor on each line", "Cursors", "ms", "Processor ms", "Peak MiB");
        for (int cursors : List.of(most / 10, most)) {
            writeLog(cursors);
            try (PtySession raze = loaded("log")) {
                raze.type(CTRL_A + SPLIT_INTO_LINES + END + "&");
                raze.awaitText("&");
                List<Cost> keys = new ArrayList<>();
                while (keys.size() < KEYS) {
                    raze.awaitQuiet(1000);
                    keys.add(Cost.of(raze, "@", "@"));
                }
                table.row(
                        cursors,
                        Bench.median(keys.stream().map(Cost::millis).toList()),
                        Bench.median(keys.stream().map(Cost::processorMillis).toList()),
                        raze.peakMebibytes());
            }
        }
    }

    private void fold(int most) throws IOException, InterruptedException {
        MarkdownTable table =
                new MarkdownTable("Folding the top block of JSON", "MB", "ms", "Lexing it once, ms", "× lexing");
        for (int megabytes : List.of(Math.max(1, most / 10), most)) {
            writeJson(megabytes);
            double lexing = shell.time("raze --check -e 'try { select-comments }' data.json")
                    - shell.time("raze --check -e 'try { right }' data.json");
            try (PtySession raze = loaded("data.json")) {
                double millis = Cost.of(raze, FOLD, LAST).millis;
                table.row(megabytes, millis, lexing, millis / lexing);
            }
        }
    }

    private record Cost(double millis, double processorMillis) {
        /** From typing keys until a text is drawn. */
        static Cost of(PtySession raze, String keys, String drawn) throws IOException, InterruptedException {
            double processor = raze.processorMillis();
            double sent = raze.now();
            raze.type(keys);
            return new Cost(raze.awaitText(drawn) - sent, raze.processorMillis() - processor);
        }
    }

    private PtySession loaded(String file) throws IOException, InterruptedException {
        // An earlier session was killed with unsaved work, which this one must not offer to recover.
        shell.time("rm -rf .local/state");
        PtySession raze = new PtySession(
                List.of(ShellTimer.PROGRAM.toString(), file),
                shell.folder(),
                shell.folder().resolve("cache"));
        raze.awaitText("request");
        raze.type(CTRL_END);
        raze.awaitText(LAST);
        raze.type(CTRL_HOME);
        raze.awaitQuiet(2000);
        return raze;
    }

    private void writeLog(int lines) throws IOException {
        try (Writer out = Files.newBufferedWriter(shell.folder().resolve("log"))) {
            for (int line = 1; line < lines; line++) {
                out.write((line % LINES_PER_SHOWN == 1 ? "ERROR" : "INFO") + " request " + line + " from worker "
                        + line % 16 + " took " + line % 997 + " ms\n");
            }
            out.write(LAST + "\n");
        }
    }

    private void writeJson(int megabytes) throws IOException {
        try (Writer out = Files.newBufferedWriter(shell.folder().resolve("data.json"))) {
            out.write("[\n");
            for (long written = 0, id = 0; written < megabytes * 1_000_000L; id++) {
                String item = "  {\n    \"request\": " + id
                        + ",\n    \"note\": \"one ] of many\",\n    \"tags\": [1, 2]\n  },\n";
                out.write(item);
                written += item.length();
            }
            out.write("  0\n] // " + LAST + "\n");
        }
    }
}

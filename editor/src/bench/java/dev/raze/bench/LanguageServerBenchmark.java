package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Types into a source file with a language server running and with none, in turns. */
final class LanguageServerBenchmark {
    /** No other place on the screen has this letter. */
    private static final String KEY = "Z";

    private static final int WORDS = 10;
    private static final int LETTERS = 5;
    private static final int MILLIS_BETWEEN_KEYS = 60;
    private static final int FUNCTIONS = 500;

    /** The function is a format with its number, and the text ends in a mistake, which shows that the server runs. */
    private record Source(List<String> servers, String language, String file, String function, String ending) {}

    private record Run(double firstPaint, List<Double> keys) {}

    private static final List<Source> SOURCES = List.of(
            new Source(
                    List.of("clangd"),
                    "c",
                    "main.c",
                    "int sum%1$d(int a) {\n    return a + %1$d;\n}\n\n",
                    "int last = missing;\nint"),
            new Source(
                    List.of("pylsp"),
                    "python",
                    "main.py",
                    "def sum%1$d(a):\n    return a + %1$d\n\n\n",
                    "last = missing\nx ="),
            // Each function gets three inlay hints.
            new Source(
                    List.of("basedpyright-langserver --stdio", "ruff server"),
                    "python",
                    "hints.py",
                    "def sum%1$d(size: int):\n    n = sum0(%1$d)\n    return size + len([n])\n\n\n",
                    "last = missing\nx ="));

    private LanguageServerBenchmark() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        int runs = Bench.number(args, 0, 3);
        MarkdownTable table = new MarkdownTable(
                "Language servers",
                "Server",
                "First paint, ms",
                "× none",
                "Key, ms",
                "× none",
                "9 in 10 keys, ms",
                "× none");
        try (ShellTimer shell = ShellTimer.open()) {
            for (Source source : SOURCES) {
                List<String> programs = source.servers.stream()
                        .map(command -> command.split(" ", 2)[0])
                        .toList();
                boolean isInstalled = true;
                for (String program : programs) {
                    isInstalled &= shell.has(program);
                }
                if (!isInstalled) {
                    continue;
                }
                List<Run> without = new ArrayList<>();
                List<Run> with = new ArrayList<>();
                for (int run = 0; run < runs; run++) {
                    without.add(measure(shell, source, false));
                    with.add(measure(shell, source, true));
                }
                double[] none = figures(without);
                double[] served = figures(with);
                table.row("none, in " + source.file, none[0], 1.0, none[1], 1.0, none[2], 1.0);
                table.row(
                        String.join(" and ", programs),
                        served[0],
                        served[0] / none[0],
                        served[1],
                        served[1] / none[1],
                        served[2],
                        served[2] / none[2]);
            }
        }
    }

    private static double[] figures(List<Run> runs) {
        List<Double> keys =
                runs.stream().flatMap(run -> run.keys.stream()).sorted().toList();
        return new double[] {
            Bench.median(runs.stream().map(Run::firstPaint).toList()),
            Bench.median(keys),
            keys.get(keys.size() * 9 / 10)
        };
    }

    private static Run measure(ShellTimer shell, Source source, boolean served)
            throws IOException, InterruptedException {
        Path home = Files.createTempDirectory(shell.folder(), "home");
        Files.writeString(
                Files.createDirectories(home.resolve(".config/raze")).resolve("config.toml"),
                "language-servers = '%s'\n[languages.%s]\nserver = '%s'\nalso-servers = [%s]\n"
                        .formatted(
                                served ? "always" : "never",
                                source.language,
                                source.servers.get(0),
                                source.servers.stream()
                                        .skip(1)
                                        .map("'%s'"::formatted)
                                        .collect(Collectors.joining(", "))));
        Files.writeString(
                home.resolve(source.file),
                IntStream.range(0, FUNCTIONS)
                        .mapToObj(source.function::formatted)
                        .collect(Collectors.joining("", "", source.ending)));
        try (PtySession session = new PtySession(
                List.of(ShellTimer.PROGRAM.toString(), source.file), home, home.resolveSibling("cache"))) {
            double firstPaint = session.awaitText("sum1");
            session.type("\033[1;5F");
            session.awaitText(served ? "error" : "missing");
            session.awaitQuiet(3000);
            List<Double> keys = new ArrayList<>();
            // Each word starts with letters that hundreds of names have, so that the server completes it.
            for (int word = 0; word < WORDS; word++) {
                for (char letter : " su".toCharArray()) {
                    session.type(String.valueOf(letter));
                    Thread.sleep(MILLIS_BETWEEN_KEYS);
                }
                for (int letter = 0; letter < LETTERS; letter++) {
                    keys.add(session.timeEcho(KEY));
                    Thread.sleep(MILLIS_BETWEEN_KEYS);
                }
            }
            return new Run(firstPaint, keys);
        }
    }
}

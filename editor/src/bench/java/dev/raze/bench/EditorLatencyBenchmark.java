package dev.raze.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Opens a file, goes to its end and types there, in raze and in whichever peers are installed. */
final class EditorLatencyBenchmark {
    private static final String FIRST = "FIRSTWORD";
    private static final String LAST = "`";
    private static final String CTRL_END = "\033[1;5F";
    private static final String END = "\033[F";
    private static final int KEYS = 40;
    private static final double MAX_TYPING_MILLIS = 3000;

    private record EditorProfile(
            String name, List<String> options, String toLastLine, String toLineEnd, String toType) {}

    /** The text is {@code blocks} copies of {@code block}, with a marker at each end. */
    private record InputFile(String name, String caption, byte[] block, int blocks, int runs, List<String> peers) {
        boolean isOneLine() {
            return block[block.length - 1] != '\n';
        }
    }

    private static final EditorProfile RAZE = new EditorProfile("raze", List.of(), CTRL_END, END, "");
    private static final List<EditorProfile> PEERS = List.of(
            new EditorProfile("micro", List.of(), CTRL_END, END, ""),
            new EditorProfile("nano", List.of(), "\033/", "\005", ""),
            new EditorProfile("vim", List.of("--clean"), "G", "$", "A"),
            new EditorProfile("nvim", List.of("--clean"), "G", "$", "A"),
            new EditorProfile("hx", List.of(), "ge", "gl", "A"),
            new EditorProfile("kak", List.of("-n"), "ge", "gl", "A"));

    private EditorLatencyBenchmark() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        byte[] lines = BatchReplaceBenchmark.megabyte();
        String words = new String(lines, StandardCharsets.UTF_8).replace('\n', ' ');
        byte[] mixed = words.replace("e", "é").replace("q", "中").getBytes(StandardCharsets.UTF_8);
        byte[] small = Arrays.copyOfRange(lines, lines.length - 55_000, lines.length);
        List<InputFile> inputs = List.of(
                new InputFile("small", "55 kB", small, 1, 7, List.of("micro", "nano", "vim", "nvim", "hx")),
                new InputFile("big", "100 MB", lines, 100, 3, List.of("nvim", "hx", "vim", "micro", "kak")),
                new InputFile("huge", "1 GB", lines, 1000, 3, List.of("nvim")),
                new InputFile(
                        "line",
                        "One line of 22 MB",
                        words.getBytes(StandardCharsets.UTF_8),
                        22,
                        3,
                        List.of("kak", "vim")),
                new InputFile("mixed", "One line of 22 MB, beyond ASCII", mixed, 20, 3, List.of("kak")),
                new InputFile(
                        "middle", "The middle of a 22 MB line of JSON beyond ASCII, wrapped", mixed, 20, 3, List.of()));
        List<String> names = inputs.stream().map(InputFile::name).toList();
        if (!names.containsAll(args)) {
            throw new IllegalArgumentException("the inputs are " + String.join(", ", names));
        }
        try (ShellTimer shell = ShellTimer.open()) {
            for (InputFile input : inputs) {
                if (args.isEmpty() || args.contains(input.name)) {
                    compare(shell, input);
                }
            }
        }
    }

    private static void compare(ShellTimer shell, InputFile input) throws IOException, InterruptedException {
        Path file = shell.folder().resolve(input.name.equals("middle") ? "text.json" : "text.txt");
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write((FIRST + (input.isOneLine() ? " " : "\n")).getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < input.blocks; i++) {
                out.write(input.block);
            }
            out.write((LAST + ".\n").getBytes(StandardCharsets.UTF_8));
        }
        MarkdownTable table = new MarkdownTable(
                input.caption,
                "Editor",
                "First paint, ms",
                "There, ms",
                "× raze",
                "Key, ms",
                "× raze",
                "Worst key, ms",
                "Peak MiB");
        double[] ours = medians(shell, RAZE, input, file);
        table.row("raze", ours[0], ours[1], 1.0, ours[2], 1.0, ours[3], ours[4]);
        if (input.name.equals("small")) {
            table.row("a bare JVM", BareJvm.firstPaint(shell.folder()), "-", "-", "-", "-", "-", "-");
        }
        for (EditorProfile peer : PEERS) {
            if (input.peers.contains(peer.name) && shell.has(peer.name)) {
                double[] theirs = medians(shell, peer, input, file);
                table.row(
                        peer.name,
                        theirs[0],
                        theirs[1],
                        theirs[1] / ours[1],
                        theirs[2],
                        theirs[2] / ours[2],
                        theirs[3],
                        theirs[4]);
            }
        }
    }

    private static double[] medians(ShellTimer shell, EditorProfile editor, InputFile input, Path file)
            throws IOException, InterruptedException {
        List<double[]> runs = new ArrayList<>();
        for (int run = 0; run < input.runs; run++) {
            // A link in a new home, so that no run finds the previous run's swap file or journal.
            Path home = Files.createTempDirectory(shell.folder(), "home");
            Files.createLink(home.resolve(file.getFileName()), file);
            runs.add(measureRun(editor, input, home, file.getFileName().toString()));
            Files.delete(home.resolve(file.getFileName()));
        }
        return IntStream.range(0, runs.get(0).length)
                .mapToDouble(figure ->
                        Bench.median(runs.stream().map(run -> run[figure]).toList()))
                .toArray();
    }

    private static double[] measureRun(EditorProfile editor, InputFile input, Path home, String file)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(editor == RAZE ? ShellTimer.PROGRAM.toString() : editor.name));
        command.addAll(editor.options);
        command.add(file);
        try (PtySession session = new PtySession(command, home, home.resolveSibling("cache"))) {
            double first = session.awaitText(FIRST.substring(1)); // The cursor's cell may be drawn separately.
            boolean middle = input.name.equals("middle");
            // Alt-Z wraps, and Ctrl-G goes to a column.
            session.type(
                    middle ? "\033z\0071:10000000\r" + LAST : input.isOneLine() ? editor.toLineEnd : editor.toLastLine);
            double arrival = session.awaitText(LAST);
            session.type(editor.toType);
            session.awaitQuiet(300);
            List<Double> keys = new ArrayList<>();
            for (double spent = 0; keys.size() < KEYS && spent < MAX_TYPING_MILLIS; session.awaitQuiet(20)) {
                keys.add(session.timeEcho("Z"));
                spent += keys.get(keys.size() - 1);
            }
            return new double[] {first, arrival, Bench.median(keys), Collections.max(keys), session.peakMebibytes()};
        }
    }
}

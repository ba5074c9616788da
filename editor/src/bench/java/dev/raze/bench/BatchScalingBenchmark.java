package dev.raze.bench;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Parser;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.scripts.interpreter.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Runs the same script at one size and at ten times that size, to show how its cost grows. */
final class BatchScalingBenchmark {
    private static final String LINE = "one word here\n";

    /** Each turns every line into "one WORD here". */
    private static final List<String> SCRIPTS = List.of(
            "replace \"word\" \"WORD\"",
            "select-matches \"word\"; insert \"WORD\"",
            "each \"word\" { upper }",
            "each-line { right 4; delete 4; insert \"WORD\" }",
            "each-line { right 4; select word-right; cut; insert \"WORD\" }",
            "try-each-line { find \"word\"; select-word; upper }",
            "until-failure { find \"word\"; insert \"WORD\" }");

    private static final int ROUNDS = 40_000;

    private BatchScalingBenchmark() {}

    static void matches(ShellTimer shell, int matches) throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable(
                "One match on each line, in ms",
                "script",
                MarkdownTable.format(matches),
                MarkdownTable.format(10L * matches),
                "ratio");
        for (String script : SCRIPTS) {
            double few = time(shell, script, matches);
            double many = time(shell, script, 10 * matches);
            table.row("`" + script + "`", few, many, many / few);
        }
    }

    /** Runs in this process, because the time to load the text would dwarf the time to edit it. */
    static void clipboard(int megabytes) {
        MarkdownTable table = new MarkdownTable("Select all but the ends, cut, paste twice and undo", "MB", "µs");
        for (int size : List.of(Math.max(1, megabytes / 100), Math.max(1, megabytes / 10), megabytes)) {
            TextBuilder text = new TextBuilder(size * 1_000_000L);
            byte[] block = BatchReplaceBenchmark.megabyte();
            for (int i = 0; i < size; i++) {
                text.append(block);
            }
            table.row(size, cutAndPaste(text.build()));
        }
    }

    private static double time(ShellTimer shell, String script, int lines) throws IOException, InterruptedException {
        Files.writeString(shell.folder().resolve("lines"), LINE.repeat(lines));
        Files.writeString(
                shell.folder().resolve("expected"), LINE.replace("word", "WORD").repeat(lines));
        double millis = shell.time("raze -e '" + script + "' lines >out");
        shell.time("cmp out expected");
        return millis;
    }

    /** The median of the later rounds, after the JIT has compiled the code. */
    private static double cutAndPaste(Text text) {
        Runner runner = new Runner(Macros.standard(Scripts.registry()), Progress.NONE);
        Block edit = parse("right; select doc-end; select left; cut; paste; paste");
        Block undo = parse("undo 3");
        State start = State.of(text, Ending.LF);
        List<Double> micros = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            long before = System.nanoTime();
            State pasted = runner.run(edit, start);
            State undone = runner.run(undo, pasted);
            micros.add((System.nanoTime() - before) / 1e3);
            if (pasted.text().length() != 2 * text.length() - 2 || undone.text().length() != text.length()) {
                throw new IllegalStateException("cut and paste left the wrong text");
            }
        }
        return Bench.median(micros.subList(ROUNDS / 2, ROUNDS));
    }

    private static Block parse(String source) {
        return Parser.parse(Scripts.registry(), "bench", source);
    }
}

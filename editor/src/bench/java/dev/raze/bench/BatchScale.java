package dev.raze.bench;

import dev.raze.editor.base.Progress;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.State;
import dev.raze.editor.script.Macros;
import dev.raze.editor.script.Parser;
import dev.raze.editor.script.Runner;
import dev.raze.editor.script.Scripts;
import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Text;
import dev.raze.editor.text.TextBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Runs the same script at one size and at ten times that size, to show how its cost grows. */
final class BatchScale {
    private static final String LINE = "one word here\n";

    /** Each turns every line into "one WORD here". */
    private static final List<String> SCRIPTS = List.of(
            "replace \"word\" \"WORD\"",
            "select-matches \"word\"; insert \"WORD\"",
            "each \"word\" { upper }",
            "each-line { right 4; delete 4; insert \"WORD\" }",
            "until-failure { find \"word\"; insert \"WORD\" }");

    private static final int ROUNDS = 40_000;

    private BatchScale() {}

    static void matches(Workshop shop, int matches) throws IOException, InterruptedException {
        Table table = new Table(
                "One match on each line, in ms", "script", Table.format(matches), Table.format(10L * matches), "ratio");
        for (String script : SCRIPTS) {
            double few = time(shop, script, matches);
            double many = time(shop, script, 10 * matches);
            table.row("`" + script + "`", few, many, many / few);
        }
    }

    /** In this process, since loading the text would hide the rest. */
    static void clipboard(int megabytes) {
        Table table = new Table("Select all but the ends, cut, paste twice and undo", "MB", "µs");
        for (int size : List.of(Math.max(1, megabytes / 100), Math.max(1, megabytes / 10), megabytes)) {
            TextBuilder text = new TextBuilder(size * 1_000_000L);
            byte[] block = BatchTexts.megabyte();
            for (int i = 0; i < size; i++) {
                text.append(block);
            }
            table.row(size, cutAndPaste(text.build()));
        }
    }

    private static double time(Workshop shop, String script, int lines) throws IOException, InterruptedException {
        Files.writeString(shop.folder().resolve("lines"), LINE.repeat(lines));
        Files.writeString(
                shop.folder().resolve("expected"), LINE.replace("word", "WORD").repeat(lines));
        double millis = shop.time("raze -e '" + script + "' lines >out");
        shop.time("cmp out expected");
        return millis;
    }

    /** The median of the later rounds, when the compiler has had its turn. */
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

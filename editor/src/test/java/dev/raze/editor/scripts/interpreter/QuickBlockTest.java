package dev.raze.editor.scripts.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The plain runner defines what a block means, and the quick one has to agree. */
class QuickBlockTest {
    private static final List<String> PIECES = List.of(
            "ab", "ab", "x", "Q_1", " ", " ", "\t", ".", "=", "--", "\n", "\n", "\n", "\r\n", "é", "e\u0301", "ß",
            "🇩🇪", "\u0600", "\u00A0", "\udcff", "\r");
    private static final int PLAIN_PIECES = 13;
    private static final List<Ending> ENDINGS = List.of(Ending.LF, Ending.CRLF, Ending.CR);

    private static final List<String> CALLS = List.of(
            "insert 'x'",
            "insert ''",
            "insert \"\\n\"",
            "insert 'é y'",
            "insert '<' + $selection",
            "number",
            "number 9 2",
            "number 9 2 3",
            "insert $line",
            "select right $column",
            "left",
            "right",
            "left 2",
            "right 3",
            "word-left",
            "word-right",
            "word-right 2",
            "line-start",
            "line-end",
            "select left",
            "select right 2",
            "select word-right",
            "select word-left",
            "select line-end",
            "select line-start",
            "select right 0",
            "backspace",
            "delete",
            "backspace 2",
            "delete 3",
            "delete 0",
            "delete-to-line-end",
            "delete-line",
            "upper",
            "lower",
            "find 'ab'",
            "find '='",
            "find /\\w+|$/",
            "find /(?<=b)./",
            "newline",
            "replace /$/ ';'",
            "replace /^|b+/ '-'",
            "replace /(\\w)(.)/ '$2$1'",
            "replace /./ ''",
            "replace ' ' \"\\n\"",
            "replace 'x' \"\\r\"",
            "if 'ab' { line-end; insert '!' }",
            "unless /^$|x/ { delete } else { word-right }");

    private static final List<String> LOOPS = List.of(
            "each-line",
            "try-each-line",
            "each-line",
            "each /\\w+/",
            "each /^/",
            "each /$/",
            "each /[a-z]*/",
            "each /.\\n?/",
            "each /\\n*/");

    @Test
    void aQuickLoopEndsAsAPlainOneDoes() {
        for (int seed = 0; seed < Integer.getInteger("rounds", 1000); seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder(seed % 100 == 0 ? "ab x.".repeat(random.nextInt(1000)) : "");
            int kinds = random.nextBoolean() ? PLAIN_PIECES : PIECES.size() - random.nextInt(2);
            random.ints(random.nextInt(150), 0, kinds).forEach(piece -> text.append(PIECES.get(piece)));
            String block = random.ints(1 + random.nextInt(4), 0, CALLS.size())
                    .mapToObj(CALLS::get)
                    .collect(Collectors.joining("; "));
            String script =
                    LOOPS.get(random.nextInt(LOOPS.size())) + " { " + block + (seed % 5 == 0 ? "; down }" : " }");
            State start = State.of(Text.of(text.toString()), ENDINGS.get(random.nextInt(3)));
            start = start.select(
                    Selections.at(random.nextInt(1 + text.length())).within(start.text()));
            assertThat(outcome(script, start, Runner.Purpose.BYTES))
                    .as("seed %d: %s", seed, script)
                    .isEqualTo(outcome(script, start, Runner.Purpose.STEPS));
        }
    }

    @Test
    void aLongLoopIsFewVersionsAndKeepsTheCursor() {
        State after = Scripted.run(
                "a b\n".repeat(15_000) + "a |b\n" + "a b\n".repeat(15_000),
                "each-line { word-right; insert ':'; line-end; insert ';'; down }");
        assertThat(Marked.draw(after)).isEqualTo("a: b;\n".repeat(15_000) + "a: |b;\n" + "a: b;\n".repeat(15_000));
        assertThat(after.document().history().versions()).hasSize(2);
    }

    private static String outcome(String script, State start, Runner.Purpose purpose) {
        try {
            List<Warning> warnings = new ArrayList<>();
            Runner runner = new Runner(Scripted.noMacros(), Progress.NONE, purpose).warningTo(warnings::add);
            return Marked.draw(runner.run(Scripted.parse(script), start)) + warnings;
        } catch (Failure e) {
            return e.getMessage();
        }
    }
}

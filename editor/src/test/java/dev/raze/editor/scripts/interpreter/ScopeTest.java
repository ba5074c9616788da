package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A command works on the whole text only when the script has asked for no place. */
class ScopeTest {
    private static final List<String> IN_PLACE = List.of(
            "replace /\\w|$/ 'Z'",
            "replace /(?s).*/ 'Z'",
            "replace-keeping-case 'a' 'z'",
            "each /./ { insert 'Z' }",
            "try { select-matches /\\w/; upper }",
            "if 'o' { insert 'Z' }",
            "delete",
            "backspace 2",
            "delete-word-left",
            "delete-to-line-end",
            "cut",
            "upper",
            "try { increment }",
            "number",
            "take-ours",
            "replace /./ ''; replace /./ 'Z'",
            "insert $selection + 'Z'");

    private static final List<String> ON_LINES = List.of(
            "keep-lines 'x'",
            "drop-lines /^/",
            "sort-lines",
            "reverse-lines",
            "unique-lines",
            "trim",
            "indent",
            "outdent",
            "duplicate-line",
            "each-line { insert '-' }",
            "try { select-between /^/ 'x'; delete }",
            "drop-lines /^/; keep-lines 'x'",
            "replace /^/ '#'");

    @Test
    void nothingOutsideTheChosenFieldsChanges() {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            String ending = seed % 3 == 0 ? "\r\n" : "\n";
            String text = "o=<" + pick(random, "", "a") + ">";
            for (int line = random.nextInt(4); line > 0; line--) {
                text += ending + pick(random, "", "out 1 ", "o7<>7o", "<>", "o<a b9>o", "<é>");
            }
            text += pick(random, "", ending);
            for (String command : IN_PLACE) {
                for (String script : List.of(
                        "each /(?<=<)[^>]*/ { " + command + " }",
                        "select-matches /(?<=<)[^>]*/; " + command,
                        "find /(?<=<)[^>]*/; " + command)) {
                    assertThat(result(text, script).replaceAll("<[^>]*>", "<>"))
                            .as("%s on %s", script, text)
                            .isEqualTo(text.replaceAll("<[^>]*>", "<>"));
                }
            }
        }
    }

    @Test
    void nothingOutsideTheChosenLinesChanges() {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            String text = "z \n A\n" + pick(random, "", "", "\n", "b\na\n") + " B \n"
                    + pick(random, "", "\n A\n B \n", " A\nq \n B \n") + pick(random, "", "a ", "a\n\n");
            for (String command : Stream.concat(ON_LINES.stream(), Stream.of("delete-line", "delete"))
                    .toList()) {
                for (String script : List.of(
                        "select-matches /(?s)(?<=A\\n).*?(?= B)/; " + command,
                        "each /(?s)(?<=A\\n).*?(?= B)/ { " + command + " }")) {
                    assertThat(result(text, script).replaceAll("(?s)A\n.*? B", ""))
                            .as("%s on %s", script, text)
                            .isEqualTo(text.replaceAll("(?s)A\n.*? B", ""));
                }
                long after = text.lines().count() + 1 + random.nextInt(2);
                assertThat(result(text, "select-lines " + after + " 99; " + command))
                        .as("%s after the last line of %s", command, text)
                        .isEqualTo(text);
            }
        }
    }

    @Test
    void anEmptyPlaceCanBeFilled() {
        String block = "select-matches /(?s)(?<=A\\n).*?(?=B)/; ";
        assertText("x\nA\nB\n", block + "pipe 'echo new'", "x\nA\nnew\nB\n");
        assertText("x\nA\nB\n", block + "replace /(?s).*/ \"new\\n\"", "x\nA\nnew\nB\n");
        assertText("a\n\n,b\n", "each /^[^,]*/ { replace /^/ '#' }", "#a\n#\n#,b\n");
        assertText("k=\n", "find /(?<==).*/; replace /.*/ 'a'; replace 'a' 'b'", "k=b\n");
        assertText("a=\nb=1\n", "each /(?<==).*/ { pipe 'echo x' }", "a=x\nb=x\n");
        assertText("a\n", "select-lines 2; insert 'b'", "a\nb");
        assertText("a", "select-lines 2; insert 'b'; pipe 'echo c'", "a");
    }

    @Test
    void aMoveOrAnEditEndsTheScopeAndUndoBringsItBack() {
        assertText("a=\n", "find /(?<==).*/; line-start; replace 'a' 'b'", "b=\n");
        assertText("a=\n", "find /(?<==).*/; insert 'a'; replace 'a' 'b'", "b=b\n");
        assertText("a=\n", "find /(?<==).*/; insert 'a'; undo; replace 'a' 'b'", "a=\n");
        assertText("a=\nb", "find /(?<==).*/; delete; delete", "a=b");
        assertText("a=\nb=c\n", "each '=' { right; select line-end; delete }", "a=\nb=\n");
    }

    @Test
    void aPatternForAPositionGivesPlainCursors() {
        assertText("ab\ncd\n", "each /^/ { delete }", "b\nd\n");
        assertText("ab\ncd\n", "select-matches /(?=b)|$/; backspace", "\nc\n");
    }

    @Test
    void missingLinesFailOnlyWhereTheScriptAsks() {
        assertText("a\n", "select-lines 5; print; doc-start; insert '-'", "-a\n");
        assertText("a\n", "try { select-lines 5; doc-start; insert '-' }", "a\n");
    }

    @Test
    void aRoundIsTheScopeWhileTheCursorIsInIt() {
        assertText("a\n\nc", "each-line { replace /$/ ';' }", "a;\n;\nc;");
        assertText("a\nb\n", "each-line { insert 'x'; line-end; insert 'x'; replace 'x' 'xy' }", "xyaxy\nxybxy\n");
        assertText("x\ny\n", "each-line { if 'x' { delete-line; replace 'y' 'z' } }", "y\n");
        assertText("a-a-", "each 'a' { insert '-'; replace '-' '+' }", "+-+-");
        assertText("a\nb\n", "select-lines 1; each-line { down; replace /$/ ';' }", "a;\nb;\n");
        assertText("ab\nab\n", "each-line { each 'a' { upper }; replace 'b' 'bb' }", "Abb\nAbb\n");
        assertText("a\n".repeat(4000), "each-line { replace /$/ ';' }", "a;\n".repeat(4000));
    }

    @Test
    void aConditionLooksOnlyAtItsRoundHoweverFarTheLoopHasCome() {
        assertText("a\nb\n".repeat(20_000), "each-line { if 'a' { insert '!' } }", "!a\nb\n".repeat(20_000));
    }

    @Test
    void numberCountsTheRoundsUnlessTheBlockSelectsMatches() {
        assertText("a\nb\n", "each-line { number 10 5; insert '.' }", "10.a\n15.b\n");
        assertText("7 7 7", "each /\\d/ { number }", "1 2 3");
        assertText("x x\nx\n", "each-line { select-matches 'x'; number }", "1 2\n1\n");
    }

    @Test
    void anEmptyFieldPrintsAnEmptyLine() {
        assertThat(Scripted.run("a=1\nb=\n", "each /(?<==).*/ { print }").printed())
                .hasToString("1\n\n");
    }

    private static String result(String text, String script) {
        return Scripted.run(text, script).text().toString();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

package dev.raze.editor.features.folding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.buffer.Transaction;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldingTest {
    private static final String JAVA = """
            class F {
                void f() {
                    one("}");
            // two
                }
                int three;
            }
            """;

    @TempDir
    Path home;

    @Test
    void aFoldHidesTheBlockThatHoldsTheCursorAndThenTheOneAroundIt() {
        try (Driver raze = open("F.java", JAVA)) {
            assertThat(shown(raze.press("down down alt-k"))).containsExactly(1, 2, 5, 6, 7, 8);
            assertThat(raze.screen()).contains("▸  2     void f() { … 2 lines", " 2:15 ");
            assertThat(shown(raze.run("fold"))).containsExactly(1, 7, 8);
            assertThat(shown(raze.run("unfold"))).containsExactly(1, 2, 5, 6, 7, 8);
            assertThat(shown(raze.run("unfold-all"))).hasSize(8);
            assertThat(shown(raze.run("fold-all; unfold"))).containsExactly(1, 2, 5, 6, 7, 8);
        }
    }

    @Test
    void blocksAreFoundByIndentationHeadingsAndComments() {
        try (Driver raze = open("f.py", "def f(a,\n      b):\n    s = '''\nx'''\n# c\n\n    y\n\n# d\nz\n")) {
            assertThat(shown(raze.run("fold"))).containsExactly(1, 8, 9, 10, 11);
        }
        try (Driver raze = open("f.md", "# A\na\n## B\n```sh\n# c\n```\n# D\n")) {
            assertThat(shown(raze.run("fold"))).containsExactly(1, 7, 8);
        }
        try (Driver raze = open("f.c", "/*\n * a\n */\nf()\n{\n\ta;\n}\n")) {
            assertThat(shown(raze.press("alt-k down alt-k"))).containsExactly(1, 4, 5, 7, 8);
            assertThat(shown(raze.press("alt-k"))).containsExactly(1, 4, 5, 6, 7, 8);
        }
    }

    @Test
    void keysAndTheMouseStepOverAFold() {
        try (Driver raze = open("F.java", JAVA)) {
            assertThat(raze.press("down alt-k down").screen()).contains(" 5:1 ");
            assertThat(raze.press("left").screen()).contains(" 2:15 ");
            assertThat(raze.press("shift-right").marked()).contains("{[\n        one(\"}\");\n// two\n|]    }");
            assertThat(raze.click(5, 3).screen()).contains(" 6:1 ").doesNotContain("one");
            assertThat(raze.click(0, 1).screen()).contains(" 6:1 ", "one");
        }
    }

    @Test
    void aFoldMovesWithEditsAndOpensWhenItsLinesChange() {
        try (Driver raze = open("F.java", JAVA)) {
            assertThat(shown(raze.press("down alt-k enter x"))).containsExactly(1, 2, 3, 6, 7, 8, 9);
            assertThat(shown(raze.press("ctrl-z ctrl-z"))).containsExactly(1, 2, 5, 6, 7, 8);
            assertThat(raze.run("replace 'one' 'uno'").screen()).contains("uno");
            assertThat(raze.press("alt-k end delete").screen()).contains("two");
        }
    }

    /** The fold runs from offset 7, the end of "if a:", to 15, the end of "  c". No cursor is near the edit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7  | 7  | x    | 1 2 5 6
            6  | 7  | ''   | 1 2 5 6
            2  | 2  | '/'  | 1 2 3 6 7
            7  | 7  | '/'  | 1 2 3 4 5 6 7
            7  | 8  | ''   | 1 2 3 4 5
            8  | 8  | x    | 1 2 3 4 5 6
            14 | 15 | x    | 1 2 3 4 5 6
            15 | 15 | x    | 1 2 3 4 5 6
            15 | 16 | ''   | 1 2 3 4 5
            16 | 16 | 'x/' | 1 2 5 6 7
            16 | 17 | ''   | 1 2 5 6
            """)
    void anEditOpensAFoldOnlyIfItReachesTheHiddenLines(long from, long to, String inserted, String lines) {
        assertThat(shownAfter(edit -> edit.replace(from, to, Text.of(inserted.replace('/', '\n')))))
                .isEqualTo(lines);
    }

    @ParameterizedTest
    @CsvSource({"8, 1 2 3 4 5 6", "15, 1 2 3 4 5 6", "16, 1 2 5 6"})
    void typingAtTheEndOfTheHeaderAtTheSameTimeMakesNoDifference(long offset, String lines) {
        assertThat(shownAfter(edit -> edit.replace(7, 7, Text.of("x")).replace(offset, offset, Text.of("x"))))
                .isEqualTo(lines);
    }

    @Test
    void aSearchOrAJumpOpensAFold() {
        try (Driver raze = open("F.java", JAVA)) {
            assertThat(raze.run("fold-all").press("ctrl-f o n e").screen()).contains("two");
            assertThat(shown(raze.press("esc"))).containsExactly(1, 7, 8);
            assertThat(shown(raze.press("ctrl-f o n e enter"))).hasSize(8);
            assertThat(shown(raze.run("fold-all").press("ctrl-g 6 enter"))).containsExactly(1, 2, 5, 6, 7, 8);
        }
    }

    @Test
    void aPageCountsOnlyTheShownLinesWrappedOrNot() {
        try (Driver raze = open("f.py", "if a:\n    b\n    c\n".repeat(100))) {
            assertThat(raze.run("fold-all").press("pgdn").screen()).contains(" 25:1 ");
            assertThat(raze.press("alt-z pgdn").screen()).contains(" 49:1 ");
            assertThat(shown(raze.press("ctrl-end"))).endsWith(295, 298, 301);
        }
    }

    @Test
    void aFilterShowsItsLinesInsideFoldsToo() {
        try (Driver raze = open("F.java", JAVA)) {
            assertThat(shown(raze.run("fold-all").run("filter /class|two/"))).containsExactly(1, 4, 8);
            assertThat(raze.run("fold").screen()).contains("filter is on");
            assertThat(shown(raze.run("filter"))).containsExactly(1, 7, 8);
        }
    }

    @Test
    void aLargeBlockIsFoundFromEitherEndAndPastAMinifiedLine() {
        try (Driver raze = open("f.json", "[\n" + "[1],".repeat(50_000) + "\n" + "{},\n".repeat(50_000) + "]")) {
            assertThat(raze.press("alt-k").screen()).contains("50001 lines");
            assertThat(raze.press("alt-k ctrl-end alt-k").screen()).contains("50001 lines");
        }
    }

    @ParameterizedTest
    @CsvSource({"'  '", "''"})
    void aLongBlockEndsAtItsOwnBracketWhetherIndentedOrNot(String indent) {
        String item = indent + "[\n" + indent + indent + "\"]\"\n\n" + indent + "],\n";
        try (Driver raze = open("f.json", "[ \n" + item.repeat(20_000) + "]\n[\n]\n")) {
            assertThat(raze.press("alt-k").screen()).contains("80000 lines");
        }
    }

    private String shownAfter(UnaryOperator<Change.Builder> edit) {
        try (Driver raze = open("f.py", "z\nif a:\n  b\n  c\nd\n")) {
            Buffer buffer = raze.run("fold-all").editor.buffer();
            State state = raze.editor.executor.stateOf(buffer);
            State after = state.apply(edit.apply(Change.on(buffer.text())).build(), state.selections());
            raze.editor.executor.apply(new Transaction(buffer, Origin.REVIEW, Block.of(), after));
            return shown(raze.press("ctrl-home")).stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
    }

    private Driver open(String name, String text) {
        Driver.write(home, name, text);
        return Driver.open(home, name);
    }

    private static List<Integer> shown(Driver raze) {
        return raze.screen()
                .lines()
                .filter(row -> row.matches(". *\\d+( .*)?"))
                .map(row -> Integer.parseInt(row.substring(1, 4).strip()))
                .toList();
    }
}

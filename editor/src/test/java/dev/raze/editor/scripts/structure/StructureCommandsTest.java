package dev.raze.editor.scripts.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Scripted;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StructureCommandsTest {
    @Test
    void aSelectionGrowsThroughWordStringAndBrackets() {
        assertThat(steps("javascript", "x; f(g(\"a |bc )\", 1)) // (\n"))
                .containsExactly(
                        "bc",
                        "\"a bc )\"",
                        "\"a bc )\", 1",
                        "(\"a bc )\", 1)",
                        "g(\"a bc )\", 1)",
                        "(g(\"a bc )\", 1))");
        assertThat(steps("c", "a; /* b| c */ d")).containsExactly("b", "/* b c */");
    }

    @Test
    void aStringIsWholeWithTheCodeInIt() {
        assertThat(steps("javascript", "x = `a ${f('|b')} c`;"))
                .containsExactly("b", "'b'", "('b')", "f('b')", "{f('b')}", "`a ${f('b')} c`");
        assertThat(steps("javascript", "x = `a ${f('b')} c|`;")).containsExactly("c", "`a ${f('b')} c`");
        assertThat(steps("shell", "x \"a $|b $c d\" y")).containsExactly("b", "\"a $b $c d\"");
    }

    @Test
    void aBlockIsFoundByIndentation() {
        String inner = "        a = '''\nb'''\n# c\n\n        d";
        assertThat(steps("python", "def f(\n):\n    if x:\n" + inner + "|\n    e\n\ng\n"))
                .containsExactly(
                        "d",
                        inner,
                        "    if x:\n" + inner,
                        "    if x:\n" + inner + "\n    e",
                        "def f(\n):\n    if x:\n" + inner + "\n    e");
    }

    @Test
    void aBlockThatFillsItsBracketsIsNoStepOfItsOwn() {
        assertThat(steps("c", "f() {\n  a|;\n  b;\n}\n")).containsExactly("a", "\n  a;\n  b;\n", "{\n  a;\n  b;\n}");
    }

    @Test
    void shrinkingGoesBackTheSameWayForEveryCursor() {
        String grow = "expand-selection; expand-selection; expand-selection; ";
        assertThat(run("c", "f(a|b c, (d| e))", grow + "shrink-selection; shrink-selection"))
                .isEqualTo("f([ab|] c, ([d|] e))");
        assertThat(run("c", "f(a|b)", grow + "repeat 9 { shrink-selection }")).isEqualTo("f(a|b)");
        assertThat(run("c", "f(a|b c)", "expand-selection; select right; shrink-selection"))
                .isEqualTo("f([ab |]c)");
    }

    @Test
    void partsAreSelectedInTheScope() {
        assertThat(run("python", "|a'b''c' # d\ne", "select-strings")).isEqualTo("a['b'|]['c'|] # d\ne");
        assertThat(run("python", "|a'b' # d\ne", "select-code")).isEqualTo("[a|]'b'[ |]# d[\ne|]");
        assertThat(run("python", "# a\nb # [c\n# d|] e", "select-comments")).isEqualTo("# a\nb # [c|]\n[# d|] e");
        assertThatThrownBy(() -> run("python", "[a|] # b", "select-comments"))
                .hasMessageContaining("there is no comment");
    }

    @Test
    void theMatchingBracketIsInCode() {
        assertThat(run("c", "f|(')', /* ) */ a)", "matching-bracket")).isEqualTo("f(')', /* ) */ a|)");
    }

    /** What is selected after each expansion, short of the whole text. */
    private static List<String> steps(String language, String marked) {
        List<String> steps = new ArrayList<>();
        for (State state = in(language, marked); ; ) {
            state = Scripted.run(state, "expand-selection");
            Selection selection = state.selections().primary();
            if (selection.to() - selection.from() == state.text().length()) {
                return steps;
            }
            steps.add(state.text().string(selection.from(), selection.to()));
        }
    }

    private static String run(String language, String marked, String script) {
        return Marked.draw(Scripted.run(in(language, marked), script));
    }

    private static State in(String language, String marked) {
        State state = Marked.parse(marked);
        return state.with(state.conventions().with(SyntaxIndex.forScript(Languages.BUILT_IN.require(language))));
    }
}

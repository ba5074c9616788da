package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static dev.raze.editor.scripts.interpreter.Scripted.run;
import static dev.raze.editor.scripts.interpreter.Scripted.stoppingAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.Param;
import org.junit.jupiter.api.Test;

class ControlTest {
    @Test
    void aFailureNamesTheInnermostCommandAndItsPlace() {
        assertThatThrownBy(() -> run("a", "left\nrepeat 2 { find /TODO/ }"))
                .hasMessage("test:2:12: find: no match for /TODO/")
                .isInstanceOfSatisfying(
                        ScriptFailure.class, e -> assertThat(e.reason()).isEqualTo("no match for /TODO/"));
    }

    @Test
    void repeatRunsTheBlockSoManyTimes() {
        assertEdit("a\nb\nc\n", "repeat 2 { line-start; insert '> '; down }; repeat 0 { delete }", "> a\n> b\nc|\n");
    }

    @Test
    void aHugeRepeatEndsOnceItDoesNothing() {
        assertEdit("a\nb\n", "repeat 999999999999999999 { delete }", "|");
    }

    @Test
    void aLongLoopKeepsItsUndoStepsOnlyIfTheScriptCanUseThem() {
        assertText("", "repeat 2048 { insert 'a' }; undo 2046", "aa");
        assertThat(run("", "repeat 2048 { insert 'a' }").document().history().versions())
                .hasSize(2);
    }

    @Test
    void aLongLoopKeepsTheCursorOnItsText() {
        String before = "one two\n".repeat(12_000);
        String after = "two one\n".repeat(12_000);
        String moved = "select word-right; cut; delete; line-end; insert ' '; paste";
        assertEdit(before + "one t|wo\n", "each-line { " + moved + " }", after + "t|wo one\n");
    }

    @Test
    void everyCommandRunsInALoop() {
        for (Command command : Scripts.registry().all()) {
            if (command.params().stream().allMatch(Param::optional)) {
                String twice = "comment-with '#'; try { " + command.name() + "; " + command.name() + " }";
                assertText(
                        "b 1\na\n",
                        "repeat 1 { " + twice + " }",
                        run("b 1\na\n", twice + "; undo 0").text().toString());
            }
        }
    }

    @Test
    void aLongLoopStillGoesPastTheEmptyMatchItJustTypedAt() {
        assertText("a\n".repeat(3000), "until-failure { find /$/; insert ';' }", "a;\n".repeat(3000));
    }

    @Test
    void tryTakesBackTextSelectionsClipboardAndOutput() {
        String script = "try { select-all; print; cut; find 'absent' }; paste; try { insert 'Y' }";
        assertEdit("a|b", script, "aY|b");
        assertThat(run("a|b", script).printed().length()).isZero();
    }

    @Test
    void tryHidesNeitherAStopNorALimit() {
        assertThatThrownBy(() -> run(Marked.parse(""), "try { repeat 999999999 { insert 'a' } }", stoppingAt(3)))
                .isInstanceOf(Progress.Stopped.class);
        assertThatThrownBy(() -> run("a\n", "try { repeat 99 { select-all; copy; doc-end; paste } }"))
                .hasMessageEndingWith("paste: the text would be larger than 1 TB");
    }

    @Test
    void untilFailureKeepsTheRoundsThatSucceeded() {
        assertText("a a b", "until-failure { insert '-'; find 'a'; upper; right }", "-A- A b");
    }

    @Test
    void untilFailureEndsWhenARoundChangesNothing() {
        assertText("a\n\nb\n", "until-failure { insert '#'; paragraph-down }", "#a\n#\nb\n");
        assertText("((()))x", "until-failure { replace '()' '' }", "x");
        assertText("a", "until-failure { insert 'b'; backspace }", "a");
    }

    @Test
    void untilFailureEndsAtTheEdgeOfTheText() {
        String bullets = "until-failure { line-start; insert '- '; down }";
        assertText("a\n\nb\n", bullets, "- a\n- \n- b\n");
        assertText("a\nb", bullets, "- a\n- b");
        assertText("a\nb\n", "until-failure { down; line-end; insert ';' }", "a\nb;\n");
        assertText("a\nb", "until-failure { line-start; insert '-'; down 2 }", "-a\nb");
        assertText("a\nb", "until-failure { line-start; insert '-'; select line-end; upper; down }", "-A\n-B");
        assertText("a\n|b", "until-failure { line-start; insert '-'; up }", "-a\n-b");
        assertText("ab", "until-failure { right; insert ',' }", "a,b,");
    }

    @Test
    void printAddsNothingToALineThatEndsInALoneCr() {
        assertThat(run("a\nb\rc", "each-line { print }").printed()).hasToString("a\nb\rc\n");
    }

    @Test
    void printGivesSelectionsLinesOrAString() {
        assertThat(run("a1\r\nb22", "select-matches /\\d+/; print; goto 1; print; goto 2; print; print 'end'")
                        .printed())
                .hasToString("1\r\n22\r\na1\r\nb22\r\nend\r\n");
    }

    @Test
    void insertExactKeepsABareLineFeed() {
        assertText("a\r\n", "insert-exact \"x\\n\"; insert \"y\\n\"", "x\ny\r\na\r\n");
    }
}

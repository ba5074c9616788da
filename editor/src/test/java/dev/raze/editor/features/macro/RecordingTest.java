package dev.raze.editor.features.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.contentOf;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Parser;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.scripts.interpreter.Scripted;
import dev.raze.editor.scripts.interpreter.Scripts;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    private static final String SAMPLE =
            "one (two) {\r\n\tthree é中 one\r\n\r\n    a long line of words that has to wrap, and one more\r\n"
                    .repeat(4);
    private static final List<String> LANGUAGES = List.of("plain", "javascript", "markdown", "css");
    private static final List<String> KEYS = List.of(
            "a",
            "é",
            "{ enter }",
            "(",
            ") \"",
            "/ * * enter",
            "ctrl-/",
            "alt-k",
            "alt-q",
            "space",
            "enter",
            "tab",
            "shift-tab",
            "backspace",
            "delete",
            "left",
            "right",
            "up",
            "down",
            "home",
            "end",
            "pgdn",
            "pgup",
            "shift-down",
            "shift-right",
            "ctrl-shift-left",
            "ctrl-c",
            "ctrl-x",
            "ctrl-v",
            "ctrl-z",
            "ctrl-y",
            "ctrl-d",
            "esc",
            "ctrl-k",
            "ctrl-u",
            "alt-up",
            "alt-shift-down",
            "alt-z",
            "f3",
            "shift-f3",
            "ctrl-f o n enter",
            "ctrl-r e enter x enter y n esc",
            "ctrl-r w enter y alt-a",
            "ctrl-space enter",
            "alt-h down enter");

    @TempDir
    Path home;

    @Test
    void aRecordingIsATidyScriptThatPlaysAsOneStep() {
        try (Driver raze = Driver.editing(home, "|a=1\nb=2\nc\n")) {
            raze.press("f7 ctrl-f = enter").type(": ").press("left left left end down home");
            assertThat(raze.screen()).contains("REC");
            assertThat(raze.press("f7").run("show-recording").text()).startsWith("find \"=\"\ninsert \": \"\nleft 3\n");
            assertThat(raze.press("esc f8").text()).isEqualTo("a: 1\nb: 2\nc\n");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("a: 1\nb=2\nc\n");
        }
    }

    @Test
    void aPlayThatFailsRollsBackWhole() {
        try (Driver raze = Driver.editing(home, "|a a")) {
            raze.press("f7").type("x").press("ctrl-f a enter right f7");
            assertThat(raze.run("play-recording 2").screen()).contains("no match");
            assertThat(raze.text()).isEqualTo("xa a");
        }
    }

    @Test
    void aRecordingPlaysOnEachSelectedLineOrToTheEnd() {
        try (Driver raze = Driver.editing(home, "|a\nb\nc\nd\ne")) {
            raze.press("f7 home").type("-").press("down f7 home shift-down shift-down shift-f8");
            assertThat(raze.text()).isEqualTo("-a\n-b\n-c\nd\ne");
            assertThat(raze.run("goto 4; play-recording-to-end").text()).isEqualTo("-a\n-b\n-c\n-d\n-e");
        }
    }

    @Test
    void aRecordingMovesByLinesWhereSoftWrapMakesNoDifference() {
        try (Driver raze = Driver.editing(home, "|a\nb\nc")) {
            assertThat(raze.press("alt-z f7 x home down f7 f8 f8").marked()).isEqualTo("xa\nxb\nxc|");
        }
    }

    @Test
    void aRecordingMadeUnderAFilterPlaysOnTheShownLinesAndIsStillTrueAsAScript() {
        String log = "E a\nb\nE c\nd\ne\nE f\ng\n";
        try (Driver raze = Driver.editing(home, "|" + log)) {
            String recorded = raze.run("filter 'E'")
                    .press("f7 end ! down")
                    .press("home f7")
                    .text();
            assertThat(raze.press("f8 f8").text()).isEqualTo("E a!\nb\nE c!\nd\ne\nE f!\ng\n");
            assertThat(Marked.draw(
                            Scripted.run("|" + log, raze.run("show-recording").text())))
                    .isEqualTo(recorded.replace("E c", "|E c"));
        }
    }

    @Test
    void aSavedMacroCanBeEditedAndBoundToAKey() {
        Driver.write(home, "../config/config.toml", "[keys]\nf5 = 'play bang'");
        try (Driver raze = Driver.editing(home, "|")) {
            raze.press("f7 ! f7").run("save-macro bang").run("edit-macro bang");
            raze.press("ctrl-end").paste("insert '?'").press("ctrl-s ctrl-w");
            assertThat(raze.press("f5").text()).isEqualTo("!!?");
        }
    }

    @Test
    void aRecordingOnLinesPassesOverThoseWithNoMatchAndCountsThem() {
        try (Driver raze = Driver.editing(home, "|a=1\n# note\nb=2\n")) {
            raze.press("f7 ctrl-f = enter end ; f7 ctrl-z shift-f8");
            assertThat(raze.text()).isEqualTo("a=1;\n# note\nb=2;\n");
            assertThat(raze.screen()).contains("passed over 1 of 3 lines");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "y esc, y, 7=a b=8 c=9 d=0",
        "y a, ya, 7=a 8=b 9=c 0=d",
        "n y esc, ny, a=7 8=b c=9 d=0",
        "y n y, yny, 7=a b=8 9=c d=0",
        "n a, na, a=7 8=b 9=c 0=d"
    })
    void aConfirmedReplaceIsOneCommandWithItsAnswers(String keys, String answers, String other) {
        try (Driver raze = Driver.editing(home, "|k=1 j=2 m=3")) {
            raze.press("f7 ctrl-r alt-r").type("(\\w)=(\\d)").press("enter").type("$2=$1");
            String script =
                    raze.press("enter " + keys + " f7").recording().last().source();
            assertThat(script).isEqualTo("replace-chosen /(\\w)=(\\d)/i \"$2=$1\" \"" + answers + "\"\n");
            assertThat(Scripted.run("see a=7 b=8 c=9 d=0", script).text()).hasToString("see " + other);
        }
    }

    @Test
    void aConfirmedReplaceStartsAtTheSelectedSampleAndGoesAround() {
        try (Driver raze = Driver.editing(home, "a [a|] a")) {
            raze.press("f7 ctrl-r enter b b enter y n y ! ctrl-r a enter c enter y f7");
            assertThat(raze.text()).isEqualTo("bb! bb c");
            assertThat(raze.recording().last().source())
                    .isEqualTo(
                            "left\nreplace-chosen \"a\"i \"bb\" \"yny\"\ninsert \"!\"\nreplace-chosen \"a\"i \"c\" \"y\"\n");
        }
    }

    @Test
    void chosenMatchesNeedProperAnswersAndAMatch() {
        assertThatThrownBy(() -> Scripted.run("a", "replace-chosen 'a' 'b' 'ay'"))
                .hasMessageContaining("letters y and n");
        assertThatThrownBy(() -> Scripted.run("a", "replace-chosen 'x' 'b' 'y'"))
                .hasMessageContaining("no match");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  ", "\t", "        "})
    void enterTabAndBackspaceFollowTheIndentationOfTheTextThatTheyArePlayedOn(String level) {
        Driver.write(home, "f.py", "def f():\n    risky(1)\n");
        try (Driver raze = Driver.open(home, "f.py")) {
            raze.press("f7 ctrl-f r i s k y enter home").type("try:").press("enter end enter backspace");
            raze.type("except E:").press("enter tab").type("pass").press("f7");
            assertThat(raze.recording().last().warning()).isNull();
            assertThat(Scripted.run(
                                    "def g():\n" + level + "risky(2)\n",
                                    raze.recording().last().source())
                            .text())
                    .hasToString("def g():\n>try:\n>>risky(2)\n>except E:\n>>>pass\n".replace(">", level));
        }
    }

    @Test
    void playingInTheEditorLeavesTheBuffersLanguageAndIndentationAlone() {
        Driver.write(home, "f.py", "if a:\n    b\n");
        Driver.write(home, "g.txt", "if c:\n  d\n");
        try (Driver raze = Driver.open(home, "f.py")) {
            raze.press("f7 end enter tab x f7").run("open g.txt").press("f8");
            assertThat(raze.text()).isEqualTo("if c:\n  x\n  d\n");
            assertThat(raze.editor.buffer().language().isPlain()).isTrue();
        }
    }

    @Test
    void aStepThatIsOnlyAPositionOrThisFilesTextIsNamedWhenTheRecordingStopsAndInTheMacro() {
        try (Driver raze = Driver.editing(home, "[one|]\ntwo\n")) {
            raze.press("ctrl-c right f7").click(6, 1).press("ctrl-v f7");
            assertThat(raze.screen()).contains("goes by a position in this file; see show-recording");
            raze.run("save-macro m");
            assertThat(raze.editor.macros().path("m")).content().matches("""
                    # May not suit other files: this goes by a position in the recorded file.
                    goto 2.*
                    # May not suit other files: this writes text from the recorded file.
                    insert "one"
                    """);
        }
    }

    @Test
    void anUndoNamesARecordingByWhatItDoes() {
        Stream.of("a.py", "b.py").forEach(name -> Driver.write(home, name, "x\n"));
        try (Driver raze = Driver.open(home, "a.py")) {
            raze.press("f7 ! enter f7 ctrl-s").run("play-recording-in-project").press("enter");
            assertThat(raze.run("undo-project-edit").screen()).contains("Took the edit back in 1 file");
            assertThat(raze.run("project-edits").screen())
                    .contains("insert \"!\"")
                    .doesNotContain("already made", "detect-indent", "assume-language");
        }
    }

    @Test
    void overTheProjectARecordingLeavesOutTheFilesThatStillHoldItsEdit() {
        Stream.of("a", "b", "c").forEach(name -> Driver.write(home, name, "x\n"));
        try (Driver raze = Driver.open(home, "a")) {
            raze.press("f7 ! f7 ? ctrl-s").run("open b").press("f8 ctrl-s ctrl-w");
            assertThat(raze.run("play-recording-in-project").screen()).contains("already made in a, b");
            raze.press("enter");
            assertThat(Stream.of("a", "b", "c")
                            .map(name ->
                                    contentOf(Driver.work(home).resolve(name).toFile())))
                    .containsExactly("!?x\n", "!x\n", "!x\n");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ctrl-z", "ctrl-z ctrl-end y", "backspace", "ctrl-w n"})
    void aFileThatHasLostTheEditIsPlayedOnWithTheRest(String keys) {
        Driver.write(home, "a", "x\n");
        Driver.write(home, "b", "x\n");
        try (Driver raze = Driver.open(home, "a", "b")) {
            raze.press("f7 ! f7 " + keys).run("play-recording-in-project").press("enter");
            assertThat(raze.run("open a").text()).startsWith("!x\n");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void aPrintedRecordingGivesTheEditorsBytesWithNoEditor(int seed) {
        Random random = new Random(seed);
        try (Driver raze = Driver.editing(home, SAMPLE)) {
            raze.resize(30, 8)
                    .run("language " + LANGUAGES.get(seed % LANGUAGES.size()))
                    .press("f7");
            for (int i = 0; i < 50; i++) {
                raze.press(KEYS.get(random.nextInt(KEYS.size())));
            }
            String script = raze.press("x f7").recording().last().source();
            Runner runner = new Runner(raze.editor.macros(), Progress.NONE);
            State played = runner.run(
                    Parser.parse(Scripts.registry(), "macro", script), State.of(Text.of(SAMPLE), Ending.CRLF));
            assertThat(played.text().toString()).as(script).isEqualTo(raze.text());
        }
    }
}

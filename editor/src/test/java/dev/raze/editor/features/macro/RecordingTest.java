package dev.raze.editor.features.macro;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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

package dev.raze.editor.features.palette;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.App;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.keys.Keymap;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaletteTest {
    @TempDir
    Path home;

    @Test
    void thePaletteRunsAScriptAsOneStepOrNotAtAll() {
        try (Driver raze = Driver.editing(home, "|a\n")) {
            assertThat(raze.run("insert 'x'; find 'absent'").screen()).contains("no match");
            assertThat(raze.run("insert 'x'; insert 'y'").text()).isEqualTo("xya\n");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("a\n");
        }
    }

    @Test
    void thePaletteFindsACommandByFuzzyNameAndKeepsAMistakeToCorrect() {
        try (Driver raze = Driver.editing(home, "|a\n")) {
            assertThat(raze.press("ctrl-p").type("dupl").screen()).containsPattern("duplicate-line .* Ctrl-U");
            assertThat(raze.press("enter").text()).isEqualTo("a\na\n");
            assertThat(raze.run("replce 'a' 'b'").screen()).contains("did you mean 'replace'?", "Command: replce");
        }
    }

    @Test
    void helpAndHintsFollowTheUsersKeysAndAMistakeCostsOnlyItself() {
        Driver.write(home, "../config/config.toml", """
                [keys]
                ctrl-s = ""
                f2 = "save"
                f5 = "line-end; insert '!'"
                f9 = "uper"
                """);
        try (Driver raze = Driver.editing(home, "|a")) {
            assertThat(raze.screen()).contains("config.toml:5: unknown command 'uper' (did you mean 'upper'?)");
            assertThat(raze.press("f5").screen()).contains("1 a!", "F2 Save");
            assertThat(raze.press("f1").text())
                    .containsPattern("F5 +line-end; insert '!'")
                    .doesNotContain("Ctrl-S ");
            assertThat(raze.press("esc").text()).isEqualTo("a!");
        }
    }

    @Test
    void helpFitsEightyColumns() {
        assertThat(HelpPage.of(new Keymap(), App.commands()).lines())
                .allMatch(line -> line.length() < 80)
                .anyMatch(line -> line.matches("Ctrl-Shift-Left +Select to the start of the word on the left"));
    }

    @Test
    void savingTheSettingsAppliesThem() {
        Driver.write(home, "../config/config.toml", "");
        try (Driver raze = Driver.open(home)) {
            raze.run("edit-config").paste("line-numbers = false").press("ctrl-s");
            assertThat(raze.screen()).startsWith(" line-numbers");
        }
    }
}

package dev.raze.editor.workbench.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Style;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserLanguagesTest {
    private static final String MINE = "../config/languages/mine.toml";

    @TempDir
    Path home;

    @Test
    void aLanguageFileAppliesToTheFirstFileAndConfigCanChangeIt() {
        Driver.write(home, MINE, "files = '*.mine'\nline-comment = '%'\n");
        Driver.write(home, "../config/config.toml", "[languages.mine]\nline-comment = '!'\n");
        Driver.write(home, "a.mine", "a\n");
        try (Driver raze = Driver.open(home, "a.mine")) {
            assertThat(raze.screen()).doesNotContain("unknown");
            assertThat(raze.run("toggle-comment").text()).isEqualTo("! a\n");
        }
    }

    @Test
    void savingALanguageFileAppliesItToOpenBuffersAndReportsItsMistakes() {
        Path mine = Driver.write(home, MINE, "");
        Driver.write(home, "a.mine", "a\n");
        try (Driver raze = Driver.open(home, mine.toString(), "a.mine")) {
            raze.paste("files = '*.mine'\nline-comment = '%'\nkeywrds = 'a'\n").press("ctrl-s");
            assertThat(raze.awaitIdle().screen()).contains("languages/mine.toml:3: unknown key");
            assertThat(raze.press("ctrl-w").run("toggle-comment").text()).isEqualTo("% a\n");
        }
    }

    @Test
    void savingTheSettingsChangesALanguageThatTheUserChose() {
        Driver.write(home, "../config/config.toml", "");
        Driver.write(home, "a", "a\n");
        try (Driver raze = Driver.open(home, "a")) {
            raze.run("language c").run("edit-config");
            raze.paste("[languages.c]\nline-comment = '%'\n").press("ctrl-s").awaitIdle();
            assertThat(raze.press("ctrl-w").run("toggle-comment").text()).isEqualTo("% a\n");
        }
    }

    @Test
    void aCostlyRuleCostsOnlyTheColours() {
        Driver.write(home, MINE, "files = '*.mine'\n[rules]\ncode = [{ match = '(?:.*a){20}b', token = 'type' }]\n");
        Driver.write(home, "a.mine", "\n" + "a".repeat(60) + "\n");
        try (Driver raze = Driver.open(home, "a.mine")) {
            assertThat(raze.screen()).contains("'(?:.*a){20}b' of mine takes too long in line 2");
            assertThat(raze.type("b").text()).startsWith("b\n");
        }
    }

    @Test
    void theEndOfALongLineHasTheColoursOfItsStart() {
        Driver.write(home, "a.json", "[" + "\"s\",true,".repeat(200_000) + "1]");
        try (Driver raze = Driver.open(home, "a.json")) {
            Style string = styleOf(raze, "\"s");
            Style constant = styleOf(raze, "true");
            raze.press("end").awaitIdle();
            assertThat(raze.screen()).contains("1]");
            assertThat(styleOf(raze, "\"s")).isEqualTo(string).isNotEqualTo(constant);
            assertThat(styleOf(raze, "true")).isEqualTo(constant);
        }
    }

    private static Style styleOf(Driver raze, String shown) {
        return raze.console.frame().style(raze.screen().indexOf(shown), 0);
    }
}

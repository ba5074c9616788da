package dev.raze.editor.features.formatting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class FormattingTest {
    private static final String NAME = "it's here/$(f).py";

    @TempDir
    Path home;

    @Test
    void formattingIsOneStepThatKeepsTheCursorAndTheLineEndings() {
        try (Driver raze = open("sed 's/=/ = /; s/$/;/'", "a=1\r\nbb=22\r\n")) {
            assertThat(raze.press("down right alt-shift-f").marked()).isEqualTo("a = 1;\r\nb|b = 22;\r\n");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("a=1\r\nbb=22\r\n");
        }
    }

    @Test
    void theFormatterRunsBeforeASaveInTheFilesFolderAndKnowsItsName() {
        try (Driver raze = open("cat; basename \"$PWD\"; basename \"$RAZE_FILE\"", "a\n")) {
            assertThat(raze.press("x ctrl-s").screen()).doesNotContain("[+]");
            assertThat(Driver.work(home).resolve(NAME)).hasContent("xa\nit's here\n$(f).py\n");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "echo half; echo bad >&2; exit 3, status 3: bad",
        "true, wrote nothing",
        "sleep 100, more than 2 seconds"
    })
    void aFormatterThatGoesWrongCostsNeitherTheSaveNorTheText(String formatter, String cause) {
        try (Driver raze = open(formatter, "a\n")) {
            assertThat(raze.resize(160, 12).press("x ctrl-s").screen()).contains("unformatted", cause);
            assertThat(Driver.work(home).resolve(NAME)).hasContent("xa\n");
        }
    }

    @Test
    void aResultThatTheEncodingCannotHoldIsDropped() {
        try (Driver raze = open("cat; printf \"\\346\\274\\242\"", "a\n")) {
            assertThat(raze.run("encoding ISO-8859-1").press("x ctrl-s").screen())
                    .contains("unformatted");
            assertThat(Driver.work(home).resolve(NAME)).hasContent("xa\n");
        }
    }

    private Driver open(String formatter, String text) {
        Driver.write(
                home,
                "../config/config.toml",
                "[languages.python]\nformat-on-save = true\nformatter = ''' " + formatter + " '''\n");
        Driver.write(home, NAME, text);
        return Driver.open(home, NAME);
    }
}

package dev.raze.editor.features.formatting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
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

    @ParameterizedTest
    @CsvSource({"UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "UTF-8, ''"})
    void aFormattersByteOrderMarkIsNotAddedToTheFile(Charset charset, String mark) throws IOException {
        configure("formatter = '''printf '\\357\\273\\277'; tr a b'''");
        Path file = Files.write(Driver.write(home, NAME, ""), (mark + "a\n").getBytes(charset));
        try (Driver raze = Driver.open(home, NAME)) {
            raze.run("format; save");
            assertThat(file).hasBinaryContent((mark + "b\n").getBytes(charset));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'raze-absent -', 'tr a b', 'tr a c' | b | Formatted",
                "'raze-absent -', 'cd . && tr a c' | c | Formatted",
                "'A=d; tr a $A' | d | Formatted",
                "'raze-absent -', './gone' | a | no formatter for python is installed; looked for raze-absent, ./gone"
            },
            quoteCharacter = '"')
    void theFirstInstalledFormatterIsUsed(String formatters, String result, String message) {
        configure("formatter = [" + formatters + "]");
        Driver.write(home, NAME, "a");
        try (Driver raze = Driver.open(home, NAME).run("format")) {
            assertThat(raze.text()).isEqualTo(result);
            assertThat(raze.screen()).contains(message);
        }
    }

    @Test
    void aFormatterRunsInTheFolderOfItsRootFile() {
        configure("formatter = 'cat settings'\nformatter-root = 'other settings'");
        Driver.write(home, "settings", "found\n");
        try (Driver raze = Driver.open(home, "not/made/yet.py").type("a").run("format")) {
            assertThat(raze.text()).isEqualTo("found\n");
        }
    }

    @Test
    void jsonKeepsItsNumbersAndRepeatedKeys() {
        Driver.write(home, "f.json", "{\"a\":1234567890123456789,\"a\":1.10}\n");
        try (Driver raze = Driver.open(home, "f.json").run("format")) {
            assertThat(raze.text()).isEqualTo("{\n  \"a\": 1234567890123456789,\n  \"a\": 1.10\n}\n");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a/Cargo.toml, package.edition = \"2018\", 2018",
        "a/Cargo.toml, package.name = \"a\", 2015",
        "a/Cargo.toml, package.edition.workspace = true, 2024",
        "a/rustfmt.toml, edition = \"2018\", ''",
        "a/rustfmt.toml, max_width = 80, 2021"
    })
    void rustsEditionIsTheOneThatCargoWouldGive(String name, String content, String edition) {
        Driver.write(home, "Cargo.toml", "[workspace.package]\nedition = \"2024\"\n");
        Driver.write(home, name, content);
        assertThat(RustEdition.of(Driver.work(home).resolve("a/src/main.rs"))).isEqualTo(edition);
    }

    @Test
    void aSaveThatWasGivenUpIsNotReportedByALaterReload() {
        try (Driver raze = open("false", "a\n").type("x")) {
            Driver.write(home, NAME, "theirs\n");
            raze.press("ctrl-s esc ctrl-z").watchDisk();
            assertThat(raze.text()).isEqualTo("theirs\n");
            assertThat(raze.screen()).doesNotContain("Saved");
        }
    }

    @ParameterizedTest
    @CsvSource({"a.zig, fmt --stdin", "it's $b.zon, fmt --stdin --zon"})
    void zigIsToldWhenItsInputIsZon(String name, String arguments) {
        String line = Languages.BUILT_IN.detect(name, Text.EMPTY).formatters().get(0);
        Driver.write(
                home,
                "../config/config.toml",
                "[languages.zig]\nformatter = '''" + line.replaceFirst("zig", "echo") + "'''");
        Driver.write(home, name, "a\n");
        try (Driver raze = Driver.open(home, name).run("format")) {
            assertThat(raze.text()).isEqualTo(arguments + "\n");
        }
    }

    private void configure(String keys) {
        Driver.write(home, "../config/config.toml", "[languages.python]\n" + keys + "\n");
    }

    private Driver open(String formatter, String text) {
        configure("format-on-save = true\nformatter = ''' " + formatter + " '''");
        Driver.write(home, NAME, text);
        return Driver.open(home, NAME);
    }
}

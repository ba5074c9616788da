package dev.raze.editor.workbench.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.scripts.interpreter.Printer;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserCommandsTest {
    @TempDir
    Path home;

    @Test
    void aCommandIsInThePaletteHelpAndKeysAndIsOneUndoStep() {
        try (Driver raze = with("[commands]\nshout = 'bang; bang'\nbang = 'insert \"!\"'\n[keys]\nalt-u = 'shout'")) {
            assertThat(raze.run("shout").press("alt-u").text()).isEqualTo("a!!!!");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("a!!");
            assertThat(raze.press("ctrl-p").type("shou").screen()).containsPattern("shout +bang; bang +Alt-U");
            assertThat(raze.press("esc f1").text()).containsPattern("## Your commands\n\nshout +bang; bang");
        }
    }

    @Test
    void itWinsOverABuiltInNameButTypingAndTheStandardKeysDoNotChange() {
        try (Driver raze = with("[commands]\nupper = 'paste'\ninsert = 'doc-start'\nsave = 'doc-start'")) {
            raze.press("ctrl-a ctrl-c end").run("upper").type("b").press("ctrl-s");
            assertThat(Driver.work(home).resolve("f.txt")).hasContent("aab");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a = 'up; a' | config.toml:3: a: it calls itself",
                "a = 'b'~b = 'a' | config.toml:3: a: it calls itself through b",
                "a = 'b'~b = 'dwon' | config.toml:4: b: unknown command 'dwon'"
            })
    void aMistakeIsReportedWithItsLineAndTheOtherCommandsWork(String entries, String message) {
        try (Driver raze = with("[commands]\ngood = 'backspace'\n" + entries.replace('~', '\n'))) {
            assertThat(raze.screen()).contains(message);
            assertThat(raze.run("good").text()).isEmpty();
            assertThat(raze.run("a").screen()).contains(message);
        }
    }

    @Test
    void aRecordingHoldsWhatItRan() {
        try (Driver raze = with("[commands]\nbang = 'insert \"!\"'")) {
            assertThat(Printer.print(raze.press("f7")
                                    .run("bang")
                                    .press("f7")
                                    .recording()
                                    .last()
                                    .block())
                            .strip())
                    .isEqualTo("insert \"!\"");
        }
    }

    private Driver with(String config) {
        Driver.write(home, "../config/config.toml", config + "\n");
        return Driver.editing(home, "a|");
    }
}

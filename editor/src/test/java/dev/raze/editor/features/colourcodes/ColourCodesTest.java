package dev.raze.editor.features.colourcodes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Style;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.features.files.PipeFeed;
import dev.raze.editor.start.app.Driver;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourCodesTest {
    private static final String PIPED = "\033[33mcommit\033[m 12\033[2J\033]0;title\007\nplain\n";
    private static final int GUTTER = 5;

    @TempDir
    Path home;

    @Test
    void theSettingTurnsOnlyColourCodesIntoColours() {
        try (Driver raze = piped(PIPED)) {
            assertThat(raze.screen()).contains("^[[33mcommit", "set colour-codes on");
            assertThat(raze.run("set colour-codes on").screen()).contains("1 commit 12^[[2J^[]0;title^G\n");
            assertThat(raze.console.frame().style(GUTTER, 0).foreground()).isEqualTo(3);
            assertThat(raze.console.frame().style(GUTTER + 7, 0).foreground()).isEqualTo(Style.DEFAULT);
            assertThat(raze.text()).isEqualTo(PIPED);
        }
    }

    @Test
    void theMouseAndTheArrowsGoByWhatIsDrawn() {
        try (Driver raze = piped(PIPED).run("set colour-codes on")) {
            assertThat(raze.click(GUTTER + 2, 0).marked()).contains("co|mmit");
            assertThat(raze.press("down").marked()).contains("pl|ain");
            assertThat(raze.press("ctrl-home right").screen()).contains("^[[33mcommit 12");
        }
    }

    @Test
    void aColourGoesOnInTheNextRowOfAWrappedLine() {
        try (Driver raze = piped("\033[31m" + "word ".repeat(20))
                .run("set colour-codes on")
                .press("alt-z")) {
            assertThat(raze.console.frame().style(GUTTER, 1).foreground()).isEqualTo(1);
        }
    }

    @Test
    void findAndFilterMatchWhatIsShownOfGrepsAndGccsOutput() {
        String line =
                "\033[01;31m\033[KERROR\033[m\033[K disk \033]8;;https://example.org/m\007full\033]8;;\033\\\033(B\n";
        Driver.write(home, "f.log", "top\n" + line + "bottom\n");
        try (Driver raze = Driver.open(home, "f.log").run("filter /^ERROR disk full$/")) {
            assertThat(raze.screen()).contains("filter: no lines");
            assertThat(raze.run("set colour-codes on").screen())
                    .contains("2 ERROR disk full\n")
                    .doesNotContain("bottom");
            raze.run("filter").press("ctrl-f").type("ERROR disk").press("enter");
            Selection found = raze.editor.pane().selections().primary();
            assertThat(raze.editor.buffer().text().string(found.from(), found.to()))
                    .isEqualTo("ERROR\033[m\033[K disk");
            assertThat(raze.editor.buffer().isModified()).isFalse();
        }
    }

    @Test
    void aFileHasColoursWhetherOrNotItIsFollowed() {
        Driver.write(home, "f.log", PIPED);
        try (Driver raze = Driver.open(home, "f.log").run("set colour-codes on")) {
            assertThat(raze.screen()).contains("1 commit");
            assertThat(raze.run("follow").screen()).contains("1 commit");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1;94;41, 12, 1, 1",
        "38;5;200;4, 200, -1, 8",
        "48;2;0;1;2, -1, 16777474, 0",
        "38:2::0:1:2;7, 16777474, -1, 16",
        "1;31;;32, 2, -1, 0",
        "1;2;22;4;4:0;31;39, -1, -1, 0",
        "38;5;99999999999999999999, 255, -1, 0",
        "58;5;1;38, -1, -1, 0"
    })
    void everyFormOfCodeIsRead(String code, int foreground, int background, int attributes) {
        try (Driver raze = piped("\033[" + code + "mx").run("set colour-codes on")) {
            assertThat(raze.console.frame().style(GUTTER, 0)).isEqualTo(new Style(foreground, background, attributes));
        }
    }

    private Driver piped(String text) {
        Driver raze = new Driver(home, new ByteArrayInputStream(Utf8.encode(text)), Driver.launch());
        return raze.until(() -> !PipeFeed.isOpen(raze.editor.buffer()));
    }
}

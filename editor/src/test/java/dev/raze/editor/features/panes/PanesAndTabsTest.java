package dev.raze.editor.features.panes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanesAndTabsTest {
    @TempDir
    Path home;

    @Test
    void keysMoveTheBorderFromEitherSide() {
        try (Driver raze = Driver.editing(home, "|")) {
            assertThat(raze.run("split-right").press("ctrl-alt-right").screen().indexOf('│'))
                    .isEqualTo(35);
            assertThat(raze.press("f6 ctrl-alt-right ctrl-alt-right").screen().indexOf('│'))
                    .isEqualTo(43);
            assertThat(raze.resize(160, 12).screen().indexOf('│')).isEqualTo(87);
            assertThat(raze.run("even-panes").screen().indexOf('│')).isEqualTo(79);
        }
    }

    @Test
    void aDraggedBorderStopsBeforeAPaneVanishes() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.run("split-right").mouse(Mouse.Kind.PRESS, 39, 2).mouse(Mouse.Kind.DRAG, 20, 3);
            assertThat(raze.screen().indexOf('│')).isEqualTo(20);
            assertThat(raze.mouse(Mouse.Kind.DRAG, -5, 3).screen().indexOf('│')).isEqualTo(11);
        }
    }

    @Test
    void aStatusLineIsTheBorderToThePaneBelow() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.run("split-down").mouse(Mouse.Kind.PRESS, 30, 5).mouse(Mouse.Kind.DRAG, 30, 2);
            assertThat(raze.screen().lines().toList().get(2)).contains("f.txt");
        }
    }

    @Test
    void namesakesShowTheFoldersThatTellThemApart() {
        try (Driver raze = Driver.open(home, "a/ui/index.js", "b/ui/index.js", "c/index.js", "x.js")) {
            assertThat(raze.screen()).startsWith(" a/ui/index.js  b/ui/index.js  c/index.js  x.js\n");
        }
    }

    @Test
    void theTabBarCountsWhatItHidesAndKeepsStillUnderAClick() {
        try (Driver raze = Driver.open(home, "one", "two", "three", "four", "five", "six")) {
            assertThat(raze.resize(24, 8).screen()).startsWith(" one  two  three      3›\n");
            assertThat(raze.press("alt-,").screen()).startsWith("‹3  four  five  six\n");
            assertThat(raze.click(5, 0).screen()).startsWith("‹3  four  five  six\n");
            assertThat(raze.editor.buffer().name()).isEqualTo("four");
            assertThat(raze.click(0, 0).editor.buffer().name()).isEqualTo("three");
        }
    }
}

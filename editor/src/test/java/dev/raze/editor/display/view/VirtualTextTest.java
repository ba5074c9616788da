package dev.raze.editor.display.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.ShownPane;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VirtualTextTest {
    private static final int GUTTER = 5;

    @TempDir
    Path home;

    @Test
    void theArrowsAndTheMouseGoByWhatIsDrawn() {
        try (Driver raze = Driver.editing(home, "|f(1)\n0123456789")) {
            give(raze, new VirtualText() {
                @Override
                public List<Inlay> inlays(long start, long end) {
                    return start == 0 ? List.of(new Inlay(2, "n\033: ", Role.HINT, false)) : List.of();
                }
            });
            assertThat(raze.press("right right").screen()).contains("1 f(n^[: 1)");
            assertThat(raze.console.frame().cursorX()).isEqualTo(GUTTER + 7);
            assertThat(raze.press("down").marked()).isEqualTo("f(1)\n0123456|789");
            assertThat(raze.click(GUTTER + 4, 0).marked()).isEqualTo("f(|1)\n0123456789");
        }
    }

    @Test
    void rowsAboveTheFirstLineComeIntoViewWithIt() {
        try (Driver raze = Driver.editing(home, "|" + "line\n".repeat(50)).run("set scroll-margin 0")) {
            give(raze, rowsAbove(0, 1, "first"));
            give(raze, rowsAbove(0, 1, "second"));
            raze.press("down ".repeat(12) + "up ".repeat(12).strip());
            assertThat(raze.screen()).startsWith("     first\n     second\n   1 line");
            assertThat(raze.click(GUTTER + 1, 0).marked()).startsWith("l|ine");
        }
    }

    @Test
    void theCursorPassesOverMoreRowsThanTheWindowHasAndTheWheelGoesIntoThem() {
        try (Driver raze = Driver.editing(home, "o|ne\ntwo")) {
            give(raze, rowsAbove(1, 1_000_000_000, "filler"));
            assertThat(raze.press("down").marked()).isEqualTo("one\nt|wo");
            assertThat(raze.screen()).contains("filler", "2 two").doesNotContain("one");
            assertThat(raze.press("pageup").marked()).isEqualTo("o|ne\ntwo");
            assertThat(raze.screen()).contains("1 one").doesNotContain("two");
            assertThat(raze.mouse(Mouse.Kind.WHEEL_DOWN, 9, 3).screen())
                    .contains("filler")
                    .doesNotContain("one", "two");
            assertThat(raze.type("x").screen()).contains("1 oxne");
        }
    }

    private static VirtualText rowsAbove(long number, int count, String words) {
        return new VirtualText() {
            @Override
            public List<Row> rowsAbove(long line) {
                return Collections.nCopies(line == number ? count : 0, new Row(words, Role.HINT));
            }
        };
    }

    private static void give(Driver raze, VirtualText virtual) {
        raze.decorate(new DecorationProvider() {
            @Override
            public VirtualText virtualText(Pane pane, Text text) {
                return virtual;
            }

            @Override
            public Decorations decorate(ShownPane shown) {
                return Decorations.NONE;
            }
        });
    }
}

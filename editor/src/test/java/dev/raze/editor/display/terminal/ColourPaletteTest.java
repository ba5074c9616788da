package dev.raze.editor.display.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.googlecode.lanterna.TextColor;
import dev.raze.editor.display.device.NoTerminalException;
import dev.raze.editor.display.view.Style;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourPaletteTest {
    @ParameterizedTest
    @CsvSource({
        "xterm-256color, truecolor, '', TRUE_COLOUR",
        "xterm-256color, truecolor, 1, NONE",
        "tmux-256color, '', '', INDEXED",
        "xterm-kitty, '', '', INDEXED",
        "linux, '', '', BASIC",
        "'', '', '', BASIC",
        "vt100, '', '', NONE"
    })
    void theEnvironmentChoosesThePalette(String term, String colorTerm, String noColor, ColourPalette palette)
            throws NoTerminalException {
        assertThat(Capabilities.of(Map.of("TERM", term, "COLORTERM", colorTerm, "NO_COLOR", noColor))
                        .palette())
                .isEqualTo(palette);
    }

    @Test
    void aDumbTerminalIsRefused() {
        assertThatThrownBy(() -> Capabilities.of(Map.of("TERM", "dumb"))).hasMessageContaining("TERM=dumb");
    }

    @Test
    void eachColourOfTheCubeAndTheRampIsItsOwnNearest() {
        for (int index = 16; index < 256; index++) {
            TextColor entry = new TextColor.Indexed(index);
            int rgb = Style.rgb(entry.getRed() << 16 | entry.getGreen() << 8 | entry.getBlue());
            assertThat(ColourPalette.INDEXED.nearest(rgb)).isEqualTo(index);
        }
    }

    @Test
    void sixteenColoursKeepTheHue() {
        assertThat(ColourPalette.BASIC.nearest(Style.rgb(0xe09090))).isEqualTo(9);
        assertThat(ColourPalette.BASIC.nearest(Style.rgb(0x1f3fb0))).isEqualTo(4);
        assertThat(ColourPalette.BASIC.nearest(Style.rgb(0x16181d))).isZero();
        assertThat(ColourPalette.BASIC.nearest(244)).isEqualTo(8);
        assertThat(ColourPalette.BASIC.nearest(Style.DEFAULT)).isEqualTo(Style.DEFAULT);
        assertThat(ColourPalette.NONE.nearest(3)).isEqualTo(Style.DEFAULT);
    }
}

package dev.raze.editor.display.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.TextColor;
import dev.raze.editor.display.colour.Scheme;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.Style;
import dev.raze.editor.display.view.Theme;
import dev.raze.editor.engine.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The themes as a terminal shows them, after it has degraded their colours. */
class ThemeLegibilityTest {
    @ParameterizedTest
    @EnumSource(names = {"BASIC", "INDEXED", "TRUE_COLOUR"})
    void theMainTokensDifferAndMarksShow(ColourPalette palette) {
        for (String name : palette == ColourPalette.BASIC ? List.of("default", "dark", "light") : Theme.names()) {
            Theme theme = Theme.named(name);
            assertThat(Stream.of(Token.PLAIN, Token.KEYWORD, Token.COMMENT, Token.STRING, Token.NUMBER, Token.TYPE)
                            .map(token -> palette.nearest(theme.style(token).foreground())))
                    .as(name)
                    .doesNotHaveDuplicates();
            assertThat(Stream.of(Role.TEXT, Role.SELECTION, Role.MATCH, Role.CHANGED_TEXT)
                            .map(role -> palette.nearest(theme.style(role).background())))
                    .as(name)
                    .doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @MethodSource("paintedThemes")
    void everyStyleStandsOutFromItsBackground(String name) {
        for (Style style : styles(Theme.named(name))) {
            assertThat(contrast(style, ColourPalette.TRUE_COLOUR))
                    .as("%s %s", name, style)
                    .isGreaterThan(4.5);
            assertThat(contrast(style, ColourPalette.INDEXED)).as("%s", style).isGreaterThan(3.5);
            assertThat(ColourPalette.BASIC.nearest(style.foreground()))
                    .isNotEqualTo(ColourPalette.BASIC.nearest(style.background()));
        }
    }

    @ParameterizedTest
    @MethodSource("paintedThemes")
    void codeCanBeReadOnEveryTint(String name) {
        Theme theme = Theme.named(name);
        for (Role tint :
                List.of(Role.CURRENT_LINE, Role.PINNED_LINE, Role.ADDED_LINE, Role.CHANGED_LINE, Role.REMOVED_LINE)) {
            assertThat(theme.style(tint)).isNotEqualTo(theme.style(Role.TEXT));
            for (Token token : Token.values()) {
                Style style = new Style(
                        theme.style(token).foreground(), theme.style(tint).background(), 0);
                assertThat(contrast(style, ColourPalette.TRUE_COLOUR))
                        .as("%s on %s in %s", token, tint, name)
                        .isGreaterThan(3.5);
            }
        }
    }

    static List<String> paintedThemes() {
        return Scheme.NAMES;
    }

    @Test
    void theDefaultPutsNoBlackWhiteYellowOrDarkBlueOnTheTerminalsBackground() {
        assertThat(styles(Theme.standard()))
                .filteredOn(style -> style.background() == Style.DEFAULT)
                .extracting(Style::foreground)
                .doesNotContain(0, 3, 4, 7, 8, 11, 15);
    }

    @Test
    void withoutColoursMarksStillShow() {
        Theme theme = Theme.monochrome();
        assertThat(styles(theme)).allMatch(style -> style.equals(new Style(-1, -1, style.attributes())));
        assertThat(Stream.of(Role.TEXT, Role.SELECTION, Role.MATCH, Role.EXTRA_CURSOR, Role.STATUS_INACTIVE)
                        .map(theme::style))
                .doesNotHaveDuplicates();
        assertThat(theme.style(Role.STATUS).has(Style.REVERSE)).isTrue();
    }

    private static List<Style> styles(Theme theme) {
        List<Style> styles = new ArrayList<>();
        // Guides and fillers are not read, and are meant to be faint.
        Stream.of(Role.values())
                .filter(role -> role != Role.GUIDE && role != Role.FILLER)
                .forEach(role -> styles.add(theme.style(role).over(theme.style(Role.TEXT))));
        Stream.of(Token.values()).forEach(token -> styles.add(theme.style(token)));
        return styles;
    }

    /** The contrast ratio of the web's accessibility guidelines, from 1 to 21. */
    private static double contrast(Style style, ColourPalette palette) {
        double one = luminance(palette.nearest(style.foreground())) + 0.05;
        double other = luminance(palette.nearest(style.background())) + 0.05;
        return Math.max(one / other, other / one);
    }

    private static double luminance(int colour) {
        TextColor rgb = Style.isRgb(colour)
                ? new TextColor.RGB(colour >> 16 & 0xff, colour >> 8 & 0xff, colour & 0xff)
                : new TextColor.Indexed(colour);
        return 0.2126 * linear(rgb.getRed()) + 0.7152 * linear(rgb.getGreen()) + 0.0722 * linear(rgb.getBlue());
    }

    private static double linear(int level) {
        double share = level / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}

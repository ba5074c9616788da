package dev.raze.editor.display.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyTest {
    @ParameterizedTest
    @CsvSource({
        "Ctrl+S, ctrl-s",
        "shift-ALT-Up, alt-shift-up",
        "ctrl--, ctrl--",
        "alt++, alt-+",
        "-, -",
        "A, A",
        "shift-a, A",
        "Shift+Ctrl+z, ctrl-shift-z",
        "Escape, esc",
        "PageDown, pgdn",
        "F12, f12",
        "'ctrl- ', ctrl-space",
        "alt-🍕, alt-🍕"
    })
    void everySpellingLeadsToOneName(String spelling, String name) {
        assertThat(Key.parse(spelling).name()).isEqualTo(name);
        assertThat(Key.parse(name)).isEqualTo(Key.parse(spelling)).hasSameHashCodeAs(Key.parse(spelling));
    }

    @ParameterizedTest
    @CsvSource({
        "crtl-s, unknown modifier 'crtl'",
        "ctrl-, unknown key 'ctrl-'",
        "f25, unknown key 'f25'",
        "'', unknown key ''"
    })
    void aMistakeIsNamed(String spelling, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Key.parse(spelling))
                .withMessageStartingWith(message);
    }

    @Test
    void onlyCharactersWithoutCtrlOrAltType() {
        assertThat(Key.parse("É").text()).isEqualTo("É");
        assertThat(Key.parse("shift-space").text()).isEqualTo(" ");
        assertThat(Key.parse("alt-a").text()).isNull();
        assertThat(Key.parse("tab").text()).isNull();
    }
}

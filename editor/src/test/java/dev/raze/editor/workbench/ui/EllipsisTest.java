package dev.raze.editor.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EllipsisTest {
    @Test
    void aLabelThatFitsStaysWhole() {
        assertThat(Ellipsis.keepingStart("abcd", 4)).isEqualTo("abcd");
        assertThat(Ellipsis.keepingEnd("日本", 4)).isEqualTo("日本");
    }

    @Test
    void aLongerOneKeepsAsMuchAsFits() {
        assertThat(Ellipsis.keepingStart("abcde", 4)).isEqualTo("abc…");
        assertThat(Ellipsis.keepingEnd("abcde", 4)).isEqualTo("…cde");
        assertThat(Ellipsis.keepingStart("日本語", 4)).isEqualTo("日…");
        assertThat(Ellipsis.keepingEnd("😀😀😀", 5)).isEqualTo("…😀😀");
        assertThat(Ellipsis.keepingEnd("abc", 0)).isEqualTo("…");
    }
}

package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static dev.raze.editor.scripts.interpreter.Scripted.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TryEachLineTest {
    @Test
    void aLineWhereTheBlockFailsIsLeftAsItWas() {
        assertText(
                "|# note\nb=2\n\nc=",
                "try-each-line { insert '>'; find '='; line-end; insert ';' }",
                "# note\n>b=2;\n\n>c=;");
    }

    @Test
    void everySearchStaysInTheLine() {
        assertText("|a=\nb\n", "try-each-line { line-end; find-previous '='; insert ':' }", "a:\nb\n");
        assertText("|a\n\nb", "try-each-line { find /$/; insert ';' }", "a;\n;\nb;");
        assertText("|a b\nc=\n", "try-each-line { each 'b' { find '='; delete } }", "a b\nc=\n");
        assertText("|a\nx\nx\n", "select-lines 1 1; try-each-line { down; replace 'x' 'y' }", "a\ny\nx\n");
    }

    @Test
    void eachLineSaysOnceThatASearchLeftItsLine() {
        assertThat(warnings("|" + "a\nb=\n".repeat(20), "each-line { find '='; insert '=' }"))
                .singleElement()
                .asString()
                .startsWith("test:1:13: find: the search has left the line");
        assertThat(warnings("|a=1\nb=2", "each-line { find '='; find /$/ }")).isEmpty();
        assertThat(warnings("|a\nb=\n", "try-each-line { find '=' }")).isEmpty();
    }
}

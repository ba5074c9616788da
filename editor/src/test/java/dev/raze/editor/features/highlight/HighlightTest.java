package dev.raze.editor.features.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Frame;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.Style;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HighlightTest {
    @TempDir
    Path home;

    @Test
    void theBracketBesideTheCursorAndItsPartnerAreMarked() {
        try (Driver raze = open("f.c", "f(\")\", a[1]);\n")) {
            assertThat(raze.drawnAs(Role.BRACKET)).isEmpty();
            assertThat(raze.press("right").drawnAs(Role.BRACKET)).isEqualTo("()");
            assertThat(raze.press("shift-right").drawnAs(Role.BRACKET)).isEmpty();
        }
    }

    @Test
    void eachBufferIsColouredInItsPresentLanguage() {
        Driver.write(home, "g.py", "def int\n");
        try (Driver raze = open("f.c", "def while\n")) {
            assertThat(keywords(raze)).isEqualTo("while");
            assertThat(keywords(raze.run("open 'g.py'"))).isEqualTo("def");
            assertThat(keywords(raze.run("close").run("language python"))).isEqualTo("defwhile");
        }
    }

    /** What the first line of text has in the colour of keywords. */
    private static String keywords(Driver raze) {
        Frame frame = raze.console.frame();
        Style keyword = raze.editor.preferences.theme().style(Token.KEYWORD).over(Style.PLAIN);
        int row = raze.editor.workspace.buffers().size() > 1 ? 1 : 0;
        return IntStream.range(0, frame.width())
                .filter(x -> frame.style(x, row).equals(keyword))
                .mapToObj(x -> frame.glyph(x, row))
                .collect(Collectors.joining());
    }

    private Driver open(String name, String text) {
        Driver.write(home, name, text);
        return Driver.open(home, name);
    }
}

package dev.raze.editor.features.orientation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.ColourReport;
import dev.raze.editor.display.view.Frame;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.Style;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrientationTest {
    private static final String CART = "class Cart:\n    def total(self):\n" + "        a = 1\n".repeat(30)
            + "\n    def clear(\n        self,\n    ):\n# aside\n" + "        b = 2\n".repeat(30)
            + "c = 3\n".repeat(30);

    @TempDir
    Path home;

    @Test
    void theOpenersOfTheBlocksInViewArePinned() {
        try (Driver raze = open("cart.py", CART)) {
            assertThat(top(raze.run("goto 20"))).containsExactly("1 class Cart:", "2     def total(self):");
            assertThat(top(raze.run("goto 55"))).containsExactly("1 class Cart:", "34     def clear(");
            assertThat(top(raze.run("goto 90"))).allMatch(row -> row.endsWith("c = 3"));
            assertThat(raze.run("goto 20; set pinned-lines 0").screen()).doesNotContain("Cart");
        }
    }

    @Test
    void aClickOnAPinnedLineGoesThere() {
        try (Driver raze = open("cart.py", CART)) {
            assertThat(raze.run("goto 55").click(20, 1).marked()).contains("    |def clear(");
        }
    }

    @Test
    void noPinHidesTheCursor() {
        try (Driver raze = open("cart.py", CART)) {
            raze.run("set scroll-margin 0; goto 30").press("up ".repeat(15).strip());
            assertThat(top(raze).get(0)).isEqualTo("15         a = 1");
        }
    }

    @Test
    void bracesLabelsAndDirectivesAreNotPinned() {
        String body = "    a();\n".repeat(20);
        try (Driver raze = open("a.c", "int f(void)\n{\n" + body + "#if X\nfail:\n" + body + "}\n")) {
            assertThat(top(raze.run("goto 38")))
                    .satisfiesExactly(
                            first -> assertThat(first).isEqualTo("1 int f(void)"),
                            second -> assertThat(second).endsWith("a();"));
        }
    }

    @Test
    void rememberedBlocksAgreeWithAFreshSearch() {
        Random random = new Random(29);
        SyntaxIndex index = SyntaxIndex.forScript(Languages.BUILT_IN.named("python"));
        Text text = Text.of(Stream.generate(() -> randomLine(random)).limit(80).collect(Collectors.joining()));
        EnclosingBlocks blocks = new EnclosingBlocks();
        for (int round = 0; round < 2000; round++) {
            if (round % 7 == 0) {
                Text line = text.atLine(random.nextInt(80));
                Text fresh = Text.of(randomLine(random));
                blocks.forgetChanged(text, Delta.of(line.lineStart(), line.nextLineStart(), fresh.length()));
                text = text.replace(line.lineStart(), line.nextLineStart(), fresh);
            }
            int line = random.nextInt(80);
            assertThat(described(blocks.openers(index, text, line, 4)))
                    .isEqualTo(described(new EnclosingBlocks().openers(index, text, line, 4)));
        }
    }

    @Test
    void theCurrentLineIsTintedUnlessTextIsSelected() {
        try (Driver raze = open("a.txt", "one\ntwo\n")) {
            raze.run("set theme dark; down");
            assertThat(raze.drawnAs(Role.CURRENT_LINE).strip()).isEqualTo("two");
            assertThat(raze.press("shift-right").drawnAs(Role.CURRENT_LINE)).isEmpty();
            assertThat(raze.press("left").run("set current-line off").drawnAs(Role.CURRENT_LINE))
                    .isEmpty();
        }
    }

    @Test
    void theDefaultThemeTintsOnceTheTerminalHasToldItsColours() {
        try (Driver raze = open("a.txt", "one\n")) {
            assertThat(raze.console.frame().style(6, 0)).isEqualTo(Style.PLAIN);
            raze.send(new ColourReport(false, 0)).send(new ColourReport(true, 0xffffff));
            assertThat(raze.console.frame().style(6, 0)).isEqualTo(new Style(Style.rgb(0), Style.rgb(0xe8e8e8), 0));
        }
    }

    @Test
    void aPaintedThemeLeavesNoCellInTheTerminalsBackground() {
        try (Driver raze = open("cart.py", CART)) {
            Frame frame = raze.run("set theme nord").press("alt-y").console.frame();
            for (int cell = 0; cell < frame.width() * frame.height(); cell++) {
                assertThat(frame.style(cell % frame.width(), cell / frame.width())
                                .background())
                        .isNotEqualTo(Style.DEFAULT);
            }
        }
    }

    @Test
    void guidesAndTheRulerTakeOnlyBlankCells() {
        try (Driver raze = open("a.py", "if a:\n  if b:\n    c\n\n    d = 1 + 2 + 3\n")) {
            raze.run("set indent-guides on; set ruler on; set text-width 9");
            assertThat(raze.screen()
                            .lines()
                            .limit(5)
                            .map(row -> row.substring(5).stripTrailing()))
                    .containsExactly("if a:    │", "│ if b:  │", "│ │ c    │", "│ │      │", "│ │ d = 1 + 2 + 3");
        }
    }

    @Test
    void theViewScrollsPastTheEndAndSaysWhereItIs() {
        try (Driver raze = open("a.txt", "x\n".repeat(49) + "last")) {
            assertThat(raze.screen()).contains(" 0%");
            raze.run("doc-end").run("scroll-down; ".repeat(20));
            assertThat(raze.screen().lines().toList().get(3)).contains("last");
            assertThat(raze.screen()).contains("100%");
            raze.run("set scroll-past-end off; doc-start").run("doc-end").run("scroll-down");
            assertThat(raze.screen().lines().toList().get(9)).contains("last");
        }
    }

    private static List<String> described(List<Text> lines) {
        return lines.stream()
                .map(at -> at.lineNumber() + " " + at.offset() + " " + at.line())
                .toList();
    }

    private static String randomLine(Random random) {
        return " ".repeat(random.nextInt(6))
                + List.of("a:", "b", "", ")", "# c").get(random.nextInt(5)) + "\n";
    }

    private Driver open(String name, String text) {
        Driver.write(home, name, text);
        return Driver.open(home, name).awaitIdle();
    }

    private static List<String> top(Driver raze) {
        return raze.screen().lines().limit(2).map(String::strip).toList();
    }
}

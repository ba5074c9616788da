package dev.raze.editor.workbench.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeysTest {
    @TempDir
    Path home;

    @Test
    void typingIsUndoneWordByWord() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.type("one two").press("backspace backspace");
            assertThat(raze.press("ctrl-z").marked()).isEqualTo("one two|");
            assertThat(raze.press("ctrl-z").marked()).isEqualTo("one|");
            assertThat(raze.press("ctrl-z").marked()).isEqualTo("|");
            assertThat(raze.press("ctrl-y").marked()).isEqualTo("one|");
        }
    }

    @Test
    void aMoveOrAPasteEndsTheGroup() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.type("ab").press("left right").type("c").paste("d").type("e");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("abcd");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("abc");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("ab");
        }
    }

    @Test
    void aPasteIsLiteralAndTakesTheFilesEnding() {
        try (Driver raze = Driver.editing(home, "  |\r\n")) {
            assertThat(raze.paste("a {\r\tb\nc\033").marked()).isEqualTo("  a {\r\n\tb\r\nc\033|\r\n");
        }
    }

    @Test
    void enterAndTabIndentAsTheFileDoes() {
        try (Driver raze = Driver.editing(home, "a {\n  b {|\n")) {
            assertThat(raze.press("enter tab").marked()).isEqualTo("a {\n  b {\n      |\n");
            assertThat(raze.run("set auto-indent false").press("enter").marked())
                    .endsWith("      \n|\n");
        }
    }

    @Test
    void aClosingBracketGoesBackToItsPartnersIndentation() {
        try (Driver raze = Driver.editing(home, "\tif (a) {|")) {
            assertThat(raze.press("enter").type("b()").press("enter }").marked())
                    .isEqualTo("\tif (a) {\n\t\tb()\n\t}|");
            assertThat(raze.press("enter )").marked()).endsWith("}\n\t)|");
        }
    }

    @Test
    void manyCursorsTypeTogetherUntilEsc() {
        try (Driver raze = Driver.editing(home, "|ab x ab\n")) {
            assertThat(raze.press("ctrl-d ctrl-d").type("QR").marked()).isEqualTo("QR| x QR|\n");
            assertThat(raze.screen()).contains("(2 cursors)");
            assertThat(raze.press("ctrl-z").marked()).isEqualTo("[ab|] x [ab|]\n");
            assertThat(raze.press("esc esc").marked()).isEqualTo("ab x ab|\n");
        }
    }

    @Test
    void theClipboardIsSharedWithTheSystem() {
        try (Driver raze = Driver.editing(home, "[one|] two\r\n")) {
            assertThat(raze.press("ctrl-c").console.clipboard).asString().isEqualTo("one");
            raze.console.clipboard = Utf8.encode("x\ny");
            assertThat(raze.press("ctrl-v").marked()).isEqualTo("x\r\ny| two\r\n");
        }
    }

    @Test
    void withSoftWrapTheCursorMovesByScreenRow() {
        try (Driver raze = Driver.editing(home, "on|e two three four five six\nend")) {
            raze.resize(20, 12).press("alt-z");
            assertThat(raze.press("down").marked()).isEqualTo("one two three fo|ur five six\nend");
            assertThat(raze.press("shift-down").marked()).isEqualTo("one two three fo[ur five six\nen|]d");
        }
    }

    @Test
    void jumpsCanBeWalkedBackAndForward() {
        try (Driver raze = Driver.editing(home, "a|b\n" + "x\n".repeat(50))) {
            raze.press("ctrl-g").type("40").press("enter");
            assertThat(raze.press("alt-left").screen()).contains(" 1:2 ");
            assertThat(raze.press("enter alt-right").screen()).contains(" 41:1 ");
        }
    }

    @Test
    void aWordIsCompletedFromAnyOpenBuffer() {
        Driver.write(home, "other.txt", "zebra zeppelin\n");
        try (Driver raze = Driver.editing(home, "|")) {
            raze.run("open other.txt")
                    .press("alt-,")
                    .type("ze")
                    .press("ctrl-space")
                    .type("pp");
            assertThat(raze.press("enter").marked()).isEqualTo("zeppelin|");
        }
    }

    @Test
    void clicksSelectACharacterAWordAndALine() {
        try (Driver raze = Driver.editing(home, "one\ntwo 中文 three\nfour")) {
            assertThat(raze.click(15, 1).marked()).isEqualTo("one\ntwo 中文 t|hree\nfour");
            raze.hurry(press(6, 1, false), press(6, 1, false));
            assertThat(raze.marked()).isEqualTo("one\n[two|] 中文 three\nfour");
            raze.hurry(press(7, 1, false), press(7, 1, false), press(7, 1, false));
            assertThat(raze.marked()).isEqualTo("one\n[two 中文 three\n|]four");
        }
    }

    @Test
    void draggingSelectsAndAltClickAddsACursor() {
        try (Driver raze = Driver.editing(home, "one\ntwo\nthree")) {
            raze.mouse(Mouse.Kind.PRESS, 7, 1).mouse(Mouse.Kind.DRAG, 6, 0).mouse(Mouse.Kind.RELEASE, 6, 0);
            assertThat(raze.send(press(8, 2, true)).marked()).isEqualTo("o[|ne\ntw]o\nthr|ee");
        }
    }

    @Test
    void theWheelScrollsAndLeavesTheCursor() {
        try (Driver raze = Driver.editing(home, "|" + "x\n".repeat(50))) {
            assertThat(raze.mouse(Mouse.Kind.WHEEL_DOWN, 3, 3).screen())
                    .startsWith("   4 x")
                    .contains(" 1:1 ");
            assertThat(raze.type("y").screen()).startsWith("~  1 yx");
        }
    }

    @Test
    void undoingAConversionOfLineEndingsTakesBackWhatNewLinesGet() {
        try (Driver raze = Driver.editing(home, "|a\nb\n")) {
            assertThat(raze.run("line-endings crlf").screen()).contains(" CRLF");
            assertThat(raze.press("ctrl-z enter").text()).isEqualTo("\na\nb\n");
        }
    }

    @Test
    void editingKeysInAPromptLeaveTheTextBehindItAlone() {
        try (Driver raze = Driver.editing(home, "[one\ntwo|]")) {
            raze.press("ctrl-g").type("ab 12").press("ctrl-shift-left ctrl-x ctrl-d ctrl-l home ctrl-v");
            assertThat(raze.screen()).contains("Go to line: 12ab");
            assertThat(raze.press("esc").marked()).isEqualTo("[one\ntwo|]");
        }
    }

    @Test
    void aScriptThatGoesOnClosesThePromptThatItOpened() {
        try (Driver raze = Driver.editing(home, "[abc|]")) {
            assertThat(raze.run("search-replace; delete").screen()).doesNotContain("Replace:");
            assertThat(raze.text()).isEmpty();
        }
    }

    @Test
    void aKeysFailureGivesNoPlaceInItsScript() {
        try (Driver raze = Driver.editing(home, "|a")) {
            assertThat(raze.run("language css; insert '/* a'; newline")
                            .press("ctrl-/")
                            .screen())
                    .contains("\n toggle-comment: these lines");
        }
    }

    @Test
    void closingASecondViewKeepsItsBuffer() {
        try (Driver raze = Driver.editing(home, "|a")) {
            assertThat(raze.type("b").press("ctrl-\\ ctrl-w").screen()).doesNotContain("│", "Save changes");
            assertThat(raze.press("ctrl-w").screen()).contains("Save changes");
        }
    }

    private static Mouse press(int x, int y, boolean alt) {
        return new Mouse(Mouse.Kind.PRESS, Mouse.LEFT, x, y, false, alt, false);
    }
}

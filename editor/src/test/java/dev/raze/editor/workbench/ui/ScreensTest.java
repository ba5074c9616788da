package dev.raze.editor.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.start.app.App;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.keys.Keymap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreensTest {
    @TempDir
    Path home;

    @Test
    void aFileHasLineNumbersAStatusLineAndHints() {
        try (Driver raze = Driver.editing(home, "a\tb\r\n中|\033\udcff\r\n")) {
            assertThat(raze.resize(40, 6).screen()).isEqualTo("""
                       1 a   b
                       2 中^[<FF>
                       3

                     f.txt                 2:2  UTF-8  CRLF
                     Ctrl-S Save  Ctrl-Q Quit  F1 Help
                    """);
            assertThat(raze.console.frame().cursorX()).isEqualTo(7);
        }
    }

    @Test
    void aLongLineScrollsSidewaysOrWrapsAtWords() {
        try (Driver raze = Driver.editing(home, "alpha beta gamma delta epsilon zeta|")) {
            assertThat(raze.resize(24, 5).screen()).startsWith("   1 epsilon zeta\n");
            assertThat(raze.press("alt-z").screen()).startsWith("""
                       1 alpha beta gamma
                         delta epsilon zeta
                    """);
        }
    }

    @Test
    void whitespaceCanBeShown() {
        try (Driver raze = Driver.editing(home, "a b\tc ")) {
            assertThat(raze.run("toggle show-whitespace").screen()).startsWith("   1 a·b→c·\n");
        }
    }

    @Test
    void twoPanesOfOneBufferKeepTheirOwnCursors() {
        try (Driver raze = Driver.editing(home, "one\ntw|o")) {
            raze.resize(50, 6).press("ctrl-\\ ctrl-home enter");
            assertThat(raze.screen()).isEqualTo("""
                    +  1                    │+  1
                       2 one                │   2 one
                       3 two                │   3 two
                                            │
                     f.txt [+]    3:3  UTF-8  f.txt [+]    2:1  UTF-8
                     Ctrl-S Save  Ctrl-Q Quit  F1 Help  Ctrl-F Find
                    """);
            assertThat(raze.press("f6").marked()).isEqualTo("\none\ntw|o");
        }
    }

    @Test
    void severalBuffersHaveTabsAndAPicker() {
        Driver.write(home, "a.txt", "first");
        Driver.write(home, "b.txt", "second");
        try (Driver raze = Driver.open(home, "a.txt", "b.txt", "./a.txt")) {
            assertThat(raze.screen()).startsWith(" a.txt  b.txt\n   1 first\n");
            assertThat(raze.click(9, 0).text()).isEqualTo("second");
            assertThat(raze.press("ctrl-b enter").text()).isEqualTo("first");
            assertThat(raze.press("ctrl-w").screen()).startsWith("   1 second\n");
        }
    }

    @Test
    void theFinderSkipsWhatGitIgnores() {
        Driver.write(home, ".gitignore", "out/\n");
        Driver.write(home, "out/Parser.class", "");
        Driver.write(home, "src/deep/Parser.java", "found it");
        try (Driver raze = Driver.open(home, ".")) {
            assertThat(raze.await("File:").type("prs").screen())
                    .contains("src/deep/Parser.java")
                    .doesNotContain("out/");
            assertThat(raze.press("enter").screen()).startsWith("   1 found it");
        }
    }

    @Test
    void aPromptCompletesPathsAndRemembersThem() {
        Driver.write(home, "notes/today.md", "hello");
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.press("alt-o").type("n").press("tab tab enter").text())
                    .isEqualTo("hello");
            assertThat(raze.press("alt-o up").screen()).contains("Open: notes/today.md");
        }
    }

    @Test
    void everyStandardKeyHasItsCanonicalNameAndAScriptThatParses() {
        Keymap keymap = new Keymap();
        Registry registry = App.commands();
        List<String> labels =
                keymap.keysByScript().values().stream().flatMap(List::stream).toList();
        assertThat(labels)
                .hasSizeGreaterThan(80)
                .allSatisfy(label ->
                        assertThat(keymap.find(Key.parse(label), registry)).isNotNull());
    }

    @Test
    void controlCharactersInANameAreShownAndNotSent() {
        Driver.write(home, "a\033[2J.txt", "");
        try (Driver raze = Driver.open(home, "a\033[2J.txt")) {
            assertThat(raze.press("ctrl-s").screen())
                    .contains("Saved a^[[2J.txt")
                    .doesNotContain("\033");
        }
    }

    @Test
    void aWindowOfOneCellStillEdits() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.resize(1, 1).type("中x").press("ctrl-f esc ctrl-p esc ctrl-s");
            assertThat(Driver.work(home).resolve("f.txt")).hasContent("中x");
        }
    }

    @Test
    void anInternalErrorIsLoggedAndTheTextLivesOn() throws IOException {
        try (Driver raze = Driver.editing(home, "a|")) {
            raze.editor.events.post(() -> {
                throw new IllegalStateException("a bug");
            });
            assertThat(raze.await("internal error").type("b").text()).isEqualTo("ab");
            assertThat(home.resolve("state/errors.log")).content().contains("IllegalStateException: a bug");
            Files.delete(home.resolve("state/errors.log"));
        }
    }

    @Test
    void aLineThatGoesOnPastTheEdgeSaysSo() {
        try (Driver raze = Driver.editing(home, "|0123456789abcdef\n0123456789abcde")) {
            assertThat(raze.resize(20, 5).screen()).startsWith("   1 0123456789abcd›\n   2 0123456789abcde\n");
        }
    }

    @Test
    void whatFollowsTheCursorStaysInSight() {
        try (Driver raze = Driver.editing(home, "x".repeat(72) + "|target and more")) {
            assertThat(raze.screen()).contains("target");
        }
    }

    @Test
    void wrappedRowsKeepTheIndentation() {
        try (Driver raze = Driver.editing(home, "|    0123456789abcdefghij kl")) {
            assertThat(raze.resize(24, 5).press("alt-z").screen()).startsWith("""
                       1     0123456789abcd
                             efghij kl
                    """);
            assertThat(raze.press("down").marked()).contains("d|e");
            assertThat(raze.click(11, 1).press("up").marked()).contains("01|2");
        }
    }

    @Test
    void theFinderOfAFolderTakesKeysTypedAheadAndPathsUnderThatFolder() {
        Driver.write(home, "sub/a.txt", "inner");
        Driver.write(home, "a.txt", "outer");
        try (Driver raze = new Driver(home, null, Driver.launch("sub"))) {
            assertThat(raze.type("a.txt").press("enter").text()).isEqualTo("inner");
        }
    }
}

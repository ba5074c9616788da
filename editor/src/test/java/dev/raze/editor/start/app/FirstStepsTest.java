package dev.raze.editor.start.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Style;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.workbench.config.Config;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What someone who has not read the manual tries first. */
class FirstStepsTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"p.txt:3:2", "p.txt:3:2:", "ptx:3:2", "d/p.txt:3:2"})
    void theFinderGoesToAPastedPlace(String typed) {
        Driver.write(home, "d/p.txt", "1\n2\n34\n");
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.press("ctrl-o").type(typed).press("enter").marked()).isEqualTo("1\n2\n3|4\n");
        }
    }

    @Test
    void aFileWhoseNameEndsLikeAPlaceWins() {
        Driver.write(home, "p:3", "whole");
        Driver.write(home, "p", "1\n2\n3\n");
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.press("ctrl-o").type("p:3").press("enter").marked()).isEqualTo("|whole");
            assertThat(raze.run("open p:2").marked()).isEqualTo("1\n|2\n3\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            save-as d/copy.txt       | d/copy.txt
            save-as my notes #1.txt  | my notes #1.txt
            save-as "a;b"            | a;b
            save-as a.txt; doc-end   | a.txt
            """)
    void aPathNeedsNoQuotesInThePalette(String typed, String name) {
        Driver.write(home, "d/other", "");
        try (Driver raze = Driver.editing(home, "text|")) {
            raze.run(typed);
            assertThat(Driver.work(home).resolve(name)).hasContent("text");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipe sort", "pipe cat | sort; true", "pipe 'sort'", "pipe 'sort' -u"})
    void aShellCommandNeedsNoQuotesInThePalette(String typed) {
        try (Driver raze = Driver.editing(home, "|b\na\n")) {
            assertThat(raze.run(typed).text()).isEqualTo("a\nb\n");
        }
    }

    @Test
    void thePaletteFindsACommandByWhatItDoes() {
        try (Driver raze = Driver.editing(home, "[word|]")) {
            assertThat(raze.run("uppercase").text()).isEqualTo("WORD");
        }
    }

    @Test
    void undoStopsAtTheOpenedTextForAsLongAsItsKeyIsHeld() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.type("old").press("ctrl-s ctrl-q");
        }
        try (Driver raze = Driver.open(home, "f.txt").stopClock()) {
            raze.press("end").type("new");
            for (int repeat = 0; repeat < 10; repeat++) {
                raze.after(Duration.ofMillis(40)).press("ctrl-z");
            }
            assertThat(raze.text()).isEqualTo("old");
            assertThat(raze.screen()).contains("as it was opened");
            assertThat(raze.after(Duration.ofSeconds(1)).press("ctrl-z").text()).isEmpty();
        }
    }

    @Test
    void theFindBarKnowsReboundKeys() {
        Driver.write(
                home,
                "../config/config.toml",
                "[keys]\nf3 = ''\nctrl-g = 'search-next'\nctrl-b = 'left'\nf9 = 'cancel'");
        try (Driver raze = Driver.editing(home, "|ab ab ab")) {
            assertThat(raze.press("ctrl-f b ctrl-b a").screen()).contains("Ctrl-G next");
            assertThat(raze.press("ctrl-g enter").marked()).isEqualTo("ab [ab|] ab");
            assertThat(raze.screen()).contains("Enter replaces it");
            assertThat(raze.press("ctrl-f f9").screen()).doesNotContain("Find:");
        }
    }

    @Test
    void aFirstConfigIsATemplateWhoseEveryLineIsRight() {
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.run("edit-config").text()).contains("# tab-width = 4", "# [keys]");
            Path config = Driver.write(
                    home,
                    "all.toml",
                    raze.text().replaceAll("(?m)^# (?=[a-z-]+ = |\\[)", "").replaceFirst("(?s)\\[languages.*", ""));
            assertThat(Config.load(config).problems()).isEmpty();
            assertThat(Config.load(config).bindings()).hasSize(1);
            assertThat(home.resolve("config/config.toml")).doesNotExist();
        }
    }

    @Test
    void aThemeIsPreviewedAndThenKeptOrTakenBack() {
        Path config = Driver.write(home, "../config/config.toml", "# mine\r\ntheme = 'default' # why\r\n[keys]\r\n");
        try (Driver raze = Driver.open(home)) {
            Style before = raze.console.frame().style(10, 3);
            assertThat(raze.run("pick-theme").press("up").console.frame().style(10, 3))
                    .isNotEqualTo(before);
            assertThat(raze.press("esc").console.frame().style(10, 3)).isEqualTo(before);
            raze.run("pick-theme").type("light").press("enter");
            assertThat(raze.console.frame().style(10, 3)).isNotEqualTo(before);
            assertThat(config).content().isEqualTo("# mine\r\ntheme = \"light\" # why\r\n[keys]\r\n");
        }
    }

    @Test
    void aThemeIsKeptWithNoConfigYet() {
        try (Driver raze = Driver.open(home)) {
            raze.run("pick-theme").type("dark").press("enter");
            assertThat(Config.load(home.resolve("config/config.toml"))
                            .settings()
                            .theme())
                    .isEqualTo("dark");
        }
    }

    @Test
    void pipedTextBesideANamedFileIsMentionedAndCanBeOpened() {
        Driver.write(home, "f.txt", "file");
        try (Driver raze = new Driver(home, new ByteArrayInputStream(Utf8.encode("piped")), Driver.launch("f.txt"))) {
            assertThat(raze.await("piped in too").text()).isEqualTo("file");
            raze.run("open -").until(() -> raze.text().equals("piped"));
            assertThat(raze.screen()).contains("stdin");
        }
    }

    @Test
    void aNewFileIsOneBufferThroughALinkedFolder() throws IOException {
        Path folder = Driver.write(home, "real/other", "").getParent();
        Files.createSymbolicLink(folder.resolveSibling("link"), folder);
        try (Driver raze = Driver.open(home, "real/sub/new.txt", "link/sub/new.txt")) {
            assertThat(raze.editor.workspace.buffers()).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "close-others, y, xa, 1",
        "close-others, n, a, 1",
        "close-others, esc, a, 3",
        "close-all, y, xa, 1",
        "close-all, n, a, 1",
        "close-all, esc, a, 3"
    })
    void closingManyBuffersAsksAboutUnsavedOnes(String command, String answer, String onDisk, int left) {
        Path file = Driver.write(home, "a", "a");
        try (Driver raze = Driver.open(home, "a", "b", "c")) {
            raze.type("x").press("alt-.").run(command).press(answer);
            assertThat(file).hasContent(onDisk);
            assertThat(raze.editor.workspace.buffers()).hasSize(left);
            assertThat(raze.editor.buffer().name())
                    .isEqualTo(left > 1 ? "a" : command.equals("close-all") ? "untitled" : "b");
        }
    }

    @Test
    void abortGivesUpTheBufferInFrontAndAsksAboutTheOthers() {
        Path other = Driver.write(home, "a", "a");
        Path todo = Driver.write(home, "todo", "pick");
        try (Driver raze = Driver.open(home, "a", "todo")) {
            raze.type("x").press("alt-.").type("y").run("abort");
            assertThat(raze.hasQuit()).isFalse();
            assertThat(raze.press("y").hasQuit()).isTrue();
            assertThat(raze.editor.exitStatus()).isEqualTo(2);
            assertThat(other).hasContent("xa");
            assertThat(todo).hasContent("pick");
        }
    }
}

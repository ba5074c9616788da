package dev.raze.editor.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.features.files.Launch;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    private static final String LINES =
            IntStream.rangeClosed(1, 100).mapToObj(n -> "line " + n + ".\n").collect(Collectors.joining());

    @TempDir
    Path home;

    @Test
    void equalLinesStayLevelWhileEitherSideIsEdited() {
        try (Driver raze = comparing("same\nlast\n", "same\nnew 1\nnew 2\nlast\n")) {
            assertThat(raze.screen()).containsPattern("2 last +│ +4 last").contains("1 diff");
            assertThat(raze.press("enter").screen()).containsPattern("2 last +│ +5 last");
            raze.press("f6").type("new 2").press("enter");
            assertThat(raze.screen()).containsPattern("2 new 2 +│ +4 new 2").containsPattern("3 last +│ +5 last");
        }
    }

    @Test
    void changedWordsAreMarked() {
        try (Driver raze = comparing("é one two three\n", "é one deux three\n")) {
            assertThat(raze.drawnAs(Role.REMOVED_TEXT)).isEqualTo("two");
            assertThat(raze.drawnAs(Role.CHANGED_TEXT)).isEqualTo("deux");
        }
    }

    @Test
    void aDifferenceFarAlongALineIsBroughtIntoView() {
        for (int words : List.of(100, 5000)) {
            String lead = "word ".repeat(words);
            try (Driver raze = comparing(lead + "old end\n", lead + "new end\n")) {
                assertThat(raze.drawnAs(Role.REMOVED_TEXT)).isEqualTo("old");
                assertThat(raze.drawnAs(Role.CHANGED_TEXT)).isEqualTo("new");
            }
        }
    }

    @Test
    void longEqualRunsAreFoldedUntilTheCursorOrAClickOpensThem() {
        try (Driver raze = comparing(LINES, LINES.replace("line 50.", "fifty")).resize(80, 40)) {
            assertThat(raze.press("ctrl-home").screen()).containsPattern("43 equal lines +│ +··· 43 equal lines");
            assertThat(raze.press("down down down").marked()).contains("|line 47.");
            assertThat(raze.run("goto 20").screen()).containsPattern("line 21. +│ +21 line 21.");
            assertThat(raze.screen()).doesNotContain("line 5.");
            assertThat(raze.click(10, 4).screen()).containsPattern("line 5. +│ +5 line 5.");
            assertThat(raze.press("alt-=").screen()).doesNotContain("equal lines");
        }
    }

    @Test
    void thePanesStayLevelThroughAnyScrollingAndTyping() {
        String other = LINES.replace("line 1.\n", "")
                .replace("line 30.\n", "new\n".repeat(25))
                .replaceAll("line 6\\d.\n", "")
                .replace("line 100.\n", "end");
        List<String> keys = List.of(
                "down",
                "up",
                "pgdn",
                "pgup",
                "f6",
                "alt-n",
                "alt-p",
                "ctrl-down",
                "ctrl-up",
                "alt-=",
                "ctrl-k",
                "ctrl-z",
                "alt-<",
                "alt->",
                "ctrl-end");
        Random random = new Random(1);
        try (Driver raze = comparing(LINES, other)) {
            for (int step = 0; step < 300; step++) {
                raze.press(keys.get(random.nextInt(keys.size())));
                for (String row : raze.screen().lines().toList()) {
                    // A line that is not marked as different has its twin beside it.
                    var equal = Pattern.compile("(?:^|│) +\\d+ (line \\d+\\.)").matcher(row);
                    if (equal.find()) {
                        assertThat(row).as(raze.screen()).containsPattern(equal.group(1) + ".*│.*" + equal.group(1));
                    }
                }
            }
        }
    }

    @Test
    void theWheelOverEitherSideScrollsBoth() {
        try (Driver raze = comparing(LINES, "x" + LINES).press("alt-=")) {
            raze.mouse(Mouse.Kind.WHEEL_DOWN, 5, 5);
            assertThat(raze.screen())
                    .containsPattern("line 12. +│ +12 line 12.")
                    .doesNotContain("line 1.");
        }
    }

    @Test
    void keysGoRoundTheDifferencesAndCopyThemEitherWay() throws Exception {
        try (Driver raze = comparing("a\nb\nc\nd\ne\n", "A\nb\nd\ne\nf")) {
            assertThat(raze.press("alt-n").screen()).contains("Difference 2 of 3");
            assertThat(raze.press("alt->").text()).isEqualTo("A\nb\nc\nd\ne\nf");
            assertThat(raze.press("alt-p alt-p").screen()).contains("Difference 2 of 2");
            raze.press("alt-< alt-n alt-<");
            assertThat(raze.press("alt-<").screen()).contains("no difference at the cursor", " same ");
            assertThat(raze.press("ctrl-q y").screen()).contains("Save changes to a.txt?", " same ");
            raze.press("y").until(raze::hasQuit);
        }
        assertThat(Driver.work(home).resolve("a.txt")).hasContent("A\nb\nc\nd\ne\nf");
    }

    @Test
    void aSelectionOfWholeLinesDoesNotCopyTheDifferenceUnderIt() {
        try (Driver raze = comparing("old 1\nsame\nold 2\n", "new 1\nsame\nnew 2\n")) {
            assertThat(raze.press("ctrl-home shift-down shift-down alt->").text())
                    .isEqualTo("old 1\nsame\nnew 2\n");
        }
    }

    @Test
    void lineEndingsAndEncodingsAreNamedAndKeptByACopy() {
        try (Driver raze = comparing("\uFEFFa\r\nb\r\n", "a\nb\n")) {
            assertThat(raze.screen()).contains("Only the line endings (CRLF and LF) and encodings (");
            assertThat(raze.press("enter up alt-< f6").text()).isEqualTo("\r\na\r\nb\r\n");
        }
    }

    @Test
    void aSingleLineEndingThatDiffersIsNamedOnItsLine() {
        try (Driver raze = comparing("a\nb\r\nc\nd", "a\nb\nc\nd\n")) {
            assertThat(raze.screen()).containsPattern("b CRLF +│.*b LF").contains("d no line ending");
        }
    }

    @Test
    void aNarrowWindowShowsOneAboveTheOtherAndNothingWraps() {
        try (Driver raze = comparing("word ".repeat(30) + "\nlast\n", "b\nlast\n")
                .run("toggle soft-wrap; next-pane; toggle soft-wrap")) {
            assertThat(raze.screen()).containsPattern("last +│ +2 last");
            assertThat(raze.resize(50, 20).screen()).doesNotContain("│").containsPattern("(?s)2 last.*2 last");
            assertThat(raze.resize(100, 20).screen()).containsPattern("last +│ +2 last");
        }
    }

    @Test
    void aComparisonWaitsBehindAnotherBufferAndEndsWithAPaneOrABuffer() {
        try (Driver raze = comparing("a\n", "b\n")) {
            assertThat(raze.press("f1").screen()).doesNotContain("▌");
            assertThat(raze.press("esc").screen()).contains("1 diff");
            assertThat(raze.press("alt-w").screen()).doesNotContain("▌", "│");
            assertThat(raze.run("compare b.txt").screen()).containsPattern("1 b +│.*1 a");
            assertThat(raze.run("compare b.txt").screen()).contains("1 diff");
            assertThat(raze.editor.workspace.panes()).hasSize(2);
            assertThat(raze.press("ctrl-w").screen()).doesNotContain("▌", "│").contains("1 b");
        }
    }

    @Test
    void aSideThatIsRewrittenOnDiskIsComparedAgain() {
        try (Driver raze = comparing(LINES.repeat(50), LINES.repeat(50))) {
            Driver.write(home, "a.txt", "first\n" + LINES.repeat(50) + "last\n");
            raze.watchDisk().await("2 diffs");
        }
    }

    @Test
    void whatCannotBeComparedIsNamed() {
        try (Driver raze = Driver.editing(home, "a|")) {
            assertThat(raze.run("compare gone.txt").screen()).contains("gone.txt: no such file");
            assertThat(raze.run("compare ..").screen()).contains("is a folder");
            assertThat(raze.run("compare f.txt").screen()).contains("both sides would be f.txt");
            assertThat(raze.press("alt-<").screen()).contains("not being compared");
        }
    }

    @Test
    void theHistoryBrowserComparesAVersionWithTheBufferOrWithAMarkedOne() {
        try (Driver raze =
                Driver.editing(home, "v1|").run("select-all; insert 'v2'").run("select-all; insert 'v3'")) {
            assertThat(raze.press("alt-h down down c").screen()).containsPattern("v1 +│.*v3");
            assertThat(raze.press("alt-<").screen()).contains("read-only");
            assertThat(raze.press("esc").screen()).doesNotContain("│");
            assertThat(raze.press("alt-h down m down c").screen()).containsPattern("v1 +│.*v2");
            assertThat(raze.press("esc").text()).isEqualTo("v3");
            assertThat(raze.editor.workspace.buffers()).hasSize(1);
        }
    }

    private Driver comparing(String left, String right) {
        Driver.write(home, "a.txt", left);
        Driver.write(home, "b.txt", right);
        List<Launch.Target> targets = Driver.launch("a.txt", "b.txt").targets();
        return new Driver(home, null, new Launch(targets, false, null, null, Set.of(Launch.Extra.COMPARE))).awaitIdle();
    }
}

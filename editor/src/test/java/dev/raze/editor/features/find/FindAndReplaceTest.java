package dev.raze.editor.features.find;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindAndReplaceTest {
    @TempDir
    Path home;

    @Test
    void findMarksAndCountsMatchesAsYouTypeAndEscGoesBack() {
        try (Driver raze = Driver.editing(home, "Ab x| ab abc\n")) {
            assertThat(raze.press("ctrl-f").type("ab").screen()).contains("2 of 3");
            assertThat(raze.drawnAs(Role.MATCH)).isEqualTo("Abab");
            assertThat(raze.press("esc").marked()).isEqualTo("Ab x| ab abc\n");
            assertThat(raze.drawnAs(Role.MATCH)).isEmpty();
        }
    }

    @Test
    void theSwitchesNarrowTheSearch() {
        try (Driver raze = Driver.editing(home, "|Ab abc ab a.\n")) {
            assertThat(raze.press("ctrl-f").type("ab").press("alt-c").screen()).contains("1 of 2");
            assertThat(raze.press("alt-w enter").marked()).isEqualTo("Ab abc [ab|] a.\n");
            assertThat(raze.press("ctrl-f alt-w alt-r").type("a(").screen()).containsIgnoringCase("unclosed group");
            assertThat(raze.type(".)c").press("enter").marked()).isEqualTo("Ab [abc|] ab a.\n");
        }
    }

    @Test
    void nextAndPreviousWrapAround() {
        try (Driver raze = Driver.editing(home, "a b |a\n")) {
            raze.press("ctrl-f").type("a").press("enter f3");
            assertThat(raze.marked()).isEqualTo("[a|] b a\n");
            assertThat(raze.screen()).contains("1 of 2, wrapped");
            assertThat(raze.press("shift-f3").marked()).isEqualTo("a b [a|]\n");
        }
    }

    @Test
    void aTemplateAndItsConditionsArePreviewedAndApplied() {
        try (Driver raze = Driver.editing(home, "|f(a + 1); o.f(b); f(c); f(d);\n")) {
            raze.press("ctrl-p").type("language c").press("enter");
            raze.press("ctrl-r").type("`f($x)` where bare").press("enter").type("$x * 2 where not $x /d/");
            assertThat(raze.screen()).contains("(a + 1) * 2; o.f(b); c * 2; f(d);");
            assertThat(raze.press("enter y y").text()).isEqualTo("(a + 1) * 2; o.f(b); c * 2; f(d);\n");
            raze.press("ctrl-r")
                    .type("`f($x)`")
                    .press("enter")
                    .type("g(${x}, $y) where $x /d/")
                    .press("alt-a");
            assertThat(raze.text()).isEqualTo("(a + 1) * 2; o.f(b); c * 2; g(d, $y);\n");
        }
    }

    @Test
    void aReplacementIsPreviewedBeforeAnythingChanges() {
        try (Driver raze = Driver.editing(home, "|k=1 j=2\n")) {
            raze.press("ctrl-r alt-r").type("(.)=(.)").press("enter").type("$2:$1");
            assertThat(raze.screen()).contains("1:k 2:j");
            assertThat(raze.text()).isEqualTo("k=1 j=2\n");
            assertThat(raze.press("alt-a").screen()).contains("Replaced 2 matches");
            assertThat(raze.text()).isEqualTo("1:k 2:j\n");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("k=1 j=2\n");
        }
    }

    @Test
    void oneByOneWrapsAroundAndNeverMeetsItsOwnWork() {
        try (Driver raze = Driver.editing(home, "aa |aaa\n")) {
            raze.press("ctrl-r").type("a").press("enter").type("ba").press("enter y n");
            assertThat(raze.screen()).contains("(3 of 5)");
            assertThat(raze.press("a").text()).isEqualTo("baba baaba\n");
        }
    }

    @Test
    void aSelectionOfLinesLimitsTheReplacing() {
        try (Driver raze = Driver.editing(home, "a\n[a\na\n|]a\n")) {
            raze.press("ctrl-r").type("a").press("enter").type("b").press("alt-a");
            assertThat(raze.text()).isEqualTo("a\nb\nb\na\n");
        }
    }

    @Test
    void aProjectSearchSeesUnsavedTextAndJumpsToAHit() {
        Driver.write(home, "src/b.txt", "one\n  a needle\n");
        Driver.write(home, "binary", "\0needle");
        try (Driver raze = Driver.editing(home, "|")) {
            raze.type("needle ").press("alt-f").type("needle");
            assertThat(raze.screen())
                    .contains("f.txt:1", "src/b.txt:2", "a needle")
                    .doesNotContain("binary");
            assertThat(raze.press("down enter").marked()).isEqualTo("one\n  a |needle\n");
        }
    }

    @Test
    void aDeepPathLeavesRoomForItsResult() {
        Driver.write(home, "deep/".repeat(15) + "Last.java", "int needle = 1;");
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.press("alt-f").type("needle").screen()).containsPattern("….*/Last.java:1 +int needle = 1;");
        }
    }

    @Test
    void theResultsShowEachMatchAndOpenAgainWhereTheyWereLeft() {
        try (Driver raze = Driver.editing(home, "|pin\n" + "far ".repeat(20) + "pin\npin\n")) {
            assertThat(raze.press("alt-f").type("pin").screen()).containsPattern("f.txt:2 +….* pin");
            assertThat(raze.press("down enter f4 down enter").screen()).contains(" 3:1 ");
        }
    }

    @Test
    void theResultsFollowEditsInFilesThatWereOpenAndInThoseThatTheyOpened() {
        Driver.write(home, "g.txt", "pin 3\npin 4\n");
        try (Driver raze = Driver.editing(home, "|pin 1\na pin 2\n")) {
            raze.press("alt-f").type("pin").press("esc").type("x").press("enter");
            assertThat(raze.press("f4 down enter").marked()).isEqualTo("x\npin 1\na |pin 2\n");
            raze.press("f4 down enter enter enter");
            assertThat(raze.press("f4 down enter").marked()).isEqualTo("\n\npin 3\n|pin 4\n");
            assertThat(raze.press("alt-f down down enter").marked()).isEqualTo("\n\n|pin 3\npin 4\n");
        }
    }
}

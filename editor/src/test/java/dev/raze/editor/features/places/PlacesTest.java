package dev.raze.editor.features.places;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacesTest {
    @TempDir
    Path home;

    @BeforeEach
    void writeFiles() {
        Driver.write(home, "a.txt", "above\npin a\n");
        Driver.write(home, "sub/b.md", "one\n  pin b\npin c\n");
    }

    @Test
    void thePreviewIsAboveOrBesideAndOpensNoBuffer() {
        try (Driver raze = search()) {
            assertThat(raze.screen()).startsWith("   1 above\n   2 pin a\n").contains("sub/b.md:3", "3 lines");
            assertThat(raze.drawnAs(Role.MATCH)).isEqualTo("pin");
            assertThat(raze.resize(140, 24).press("down").screen()).containsPattern("a.txt:2 +pin a +│ +1 one");
            assertThat(raze.editor.workspace.buffers()).hasSize(1);
        }
    }

    @Test
    void aLargeFileIsPreviewedAtItsLineAndABinaryOneIsNamed() {
        Driver.write(home, "big.log", "some filler line\n".repeat(200_000) + "before\nrare\n");
        Driver.write(home, "blob", "\0\1\2");
        try (Driver raze = Driver.open(home).resize(80, 24)) {
            assertThat(raze.press("alt-f").type("rare").await("200001 before").screen())
                    .contains("200002 rare");
            raze.run("run echo big.log:200001: bad").await("Done").press("f4").await("200002 rare");
            raze.press("ctrl-o").type("blob").await("A binary file of 3 bytes");
        }
    }

    @Test
    void theKeysStepThroughTheListAndRound() {
        try (Driver raze = search().press("enter")) {
            assertThat(raze.press("f9").marked()).isEqualTo("one\n  |pin b\npin c\n");
            assertThat(raze.screen()).contains("2 of 3: pin b");
            assertThat(raze.press("f9 f9").marked()).isEqualTo("above\n|pin a\n");
            assertThat(raze.press("shift-f9").marked()).isEqualTo("one\n  pin b\n|pin c\n");
        }
    }

    @Test
    void placesFollowEditsInAFileThatIsOpenedLaterAndClosedAgain() {
        try (Driver raze = search().press("enter")) {
            raze.run("open sub/b.md").run("goto 2").type("x").run("doc-start").press("enter ctrl-s");
            raze.press("enter enter ctrl-w n");
            assertThat(raze.press("f9").marked()).isEqualTo("\none\nx  |pin b\npin c\n");
        }
    }

    @Test
    void aPlaceOnDiskIsMovedPastEditsThatWereUnsavedWhenItWasListed() {
        try (Driver raze = Driver.open(home, "a.txt").resize(80, 24).type("one\ntwo\n")) {
            raze.run("run echo a.txt:2: bad").await("Done");
            assertThat(raze.press("f9").marked()).isEqualTo("one\ntwo\nabove\n|pin a\n");
        }
    }

    @Test
    void aLineThatAnotherProgramMovedIsFoundAndAFileThatIsGoneIsPassed() throws IOException {
        try (Driver raze = search().press("esc")) {
            Files.delete(Driver.work(home).resolve("a.txt"));
            Driver.write(home, "sub/b.md", "new\nnew\none\n  pin b\npin c\n");
            assertThat(raze.press("f9").screen()).contains("a.txt is not there any more");
            assertThat(raze.press("f9").marked()).isEqualTo("new\nnew\none\n  |pin b\npin c\n");
        }
    }

    @Test
    void aSearchTakesGlobsAndOptionsAndSaysWhatIsWrong() {
        try (Driver raze = search()) {
            assertThat(raze.press("alt-g").type("*.md").press("enter").screen())
                    .contains("2 lines")
                    .doesNotContain("a.txt");
            assertThat(raze.press("alt-r").type(" [c]").screen()).contains("1 line", "b.md:3");
            assertThat(raze.press("alt-g").type("!sub/").press("enter").screen())
                    .contains("no file has a match");
            assertThat(raze.press("alt-g").type("{a").press("enter").screen()).contains("bad glob");
        }
    }

    @Test
    void aSearchFindsTextInAnyEncodingAndCase() throws IOException {
        Files.writeString(Driver.work(home).resolve("marked.txt"), "a CAFÉ, closed\n", StandardCharsets.UTF_16);
        Files.writeString(Driver.work(home).resolve("wide.txt"), "the café, closed now\n", StandardCharsets.UTF_16LE);
        Files.writeString(
                Driver.work(home).resolve("latin.txt"), "le café, CLOSED à côté\n", StandardCharsets.ISO_8859_1);
        try (Driver raze = Driver.open(home).press("alt-f")) {
            for (String typed : List.of("closed", "café")) {
                assertThat(raze.press("ctrl-u").type(typed).screen()).contains("3 lines");
            }
        }
    }

    @Test
    void theLastListIsOfAnyKindWhileProblemsKeepTheirOwnCommands() {
        try (Driver raze = Driver.open(home)
                .resize(80, 24)
                .run("run printf 'a.txt:1: x\\nsub/b.md:1: y\\n'")
                .await("Done")) {
            raze.press("alt-f").type("pin").press("enter f9");
            assertThat(raze.marked()).contains("|pin b");
            assertThat(raze.run("next-problem").marked()).startsWith("|above");
            assertThat(raze.press("f9").marked()).startsWith("|one");
            raze.press("f4").type("a.txt").press("alt-enter");
            assertThat(raze.text()).isEqualTo("above\n");
        }
    }

    private Driver search() {
        return Driver.open(home).resize(80, 24).press("alt-f").type("pin").await("2 pin a\n");
    }
}

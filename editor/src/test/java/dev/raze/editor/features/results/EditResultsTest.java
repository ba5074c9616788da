package dev.raze.editor.features.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.start.app.Driver;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditResultsTest {
    private static final String A = "a1\npin a2\npin a3\na4\npin a5\n";
    private static final String B = "b1\r\npin b2\r\npin b3";

    @TempDir
    Path home;

    @BeforeEach
    void writeFiles() {
        Driver.write(home, "a.txt", A);
        Driver.write(home, "b.txt", B);
    }

    @Test
    void namesAndNumbersAreShownButAreNoText() {
        try (Driver raze = results()) {
            assertThat(raze.text()).isEqualTo("pin a2\npin a3\npin a5\npin b2\npin b3\n");
            assertThat(raze.screen())
                    .contains("a.txt\n   2 pin a2\n   3 pin a3\n   5 pin a5\n     b.txt\n   2 pin b2\n");
            assertThat(raze.run("edit-results 1").text()).isEqualTo(A + "b1\npin b2\npin b3\n");
            assertThat(raze.editor.workspace.buffers()).hasSize(2);
        }
    }

    @Test
    void eachSaveWritesWhatHasChangedWithTheFilesOwnEndings() {
        try (Driver raze = results()) {
            raze.run("replace ' ' \"\\n\"").press("ctrl-s");
            assertFiles(A, B);
            raze.press("enter");
            assertFiles("a1\npin\na2\npin\na3\na4\npin\na5\n", "b1\r\npin\r\nb2\r\npin\r\nb3");
            assertThat(raze.editor.buffer().isModified()).isFalse();

            raze.run("replace 'a5' 'é'").press("ctrl-s enter");
            assertFiles("a1\npin\na2\npin\na3\na4\npin\né\n", "b1\r\npin\r\nb2\r\npin\r\nb3");
            raze.press("ctrl-z ctrl-z ctrl-s enter");
            assertFiles(A, B);
        }
    }

    @Test
    void linesStayWithTheirFilesAtTheEdges() {
        assertSaves("goto 3; delete-line", "a1\npin a2\npin a3\na4\n", B);
        assertSaves("goto 4; delete-line", A, "b1\r\npin b3");
        assertSaves("goto 3; line-end; insert \"\\nnew\"", A + "new\n", B);
        assertSaves("goto 4; insert \"new\\n\"", A, "b1\r\nnew\r\npin b2\r\npin b3");
        assertSaves("goto 3; move-line-up", "a1\npin a2\na4\npin a5\npin a3\n", B);
        assertSaves("goto 4; delete-to-line-end; backspace; insert '!'", A.replace("a5", "a5!"), "b1\r\npin b3");
        assertSaves("select-all; upper", "a1\nPIN A2\nPIN A3\na4\nPIN A5\n", "b1\r\nPIN B2\r\nPIN B3");
        assertSaves("goto 2; backspace", "a1\npin a2pin a3\na4\npin a5\n", B);
        assertSaves("select-all; delete", "a1\na4\n", "b1\r\n");
    }

    @Test
    void undoGivesDeletedLinesBackToTheirFiles() {
        try (Driver raze = results()) {
            raze.press("ctrl-a delete ctrl-z")
                    .run("doc-start; replace 'pin' 'x'")
                    .press("ctrl-s enter");
            assertFiles(A.replace("pin", "x"), B.replace("pin", "x"));
        }
    }

    @Test
    void linesOfTwoFilesCannotBeSavedJoined() {
        try (Driver raze = results()) {
            assertThat(raze.run("goto 4").press("backspace ctrl-s").screen()).contains("a.txt:5 is joined to b.txt:2");
            raze.type("!").press("enter ctrl-s enter");
            assertFiles(A.replace("a5", "a5!"), B);
        }
    }

    @Test
    void aFileThatChangedMeanwhileIsSparedAndNamed() {
        try (Driver raze = results().run("replace 'pin' 'x'")) {
            Driver.write(home, "a.txt", "other\n" + A);
            assertThat(raze.press("ctrl-s").screen()).contains("a.txt", "has changed since");
            raze.press("enter");
            assertFiles("other\n" + A, B.replace("pin", "x"));
            assertThat(raze.editor.buffer().isModified()).isTrue();
        }
    }

    @Test
    void aFileOfWhichOnlySomeChangesWereAcceptedCanBeSavedAgain() {
        try (Driver raze = results().run("replace 'pin' 'x'")) {
            raze.press("ctrl-s space enter");
            assertFiles("a1\npin a2\nx a3\na4\nx a5\n", B.replace("pin", "x"));
            raze.run("replace 'a5' \"y\\nz\"").press("ctrl-s space enter");
            assertFiles("a1\npin a2\nx a3\na4\nx y\nz\n", B.replace("pin", "x"));
            raze.press("ctrl-s enter");
            assertFiles("a1\nx a2\nx a3\na4\nx y\nz\n", B.replace("pin", "x"));
            raze.press("ctrl-z ctrl-z ctrl-s enter");
            assertFiles(A, B);
        }
    }

    @Test
    void theListFollowsOnlyWhatWasAccepted() {
        try (Driver raze = results()) {
            raze.run("replace /pin(?= a[25])/ \"\\n\\npeg\"").press("ctrl-s space down space enter");
            assertThat(raze.press("f9 f9").marked())
                    .startsWith("a1\npin a2\n|pin")
                    .endsWith("\n\npeg a5\n");
        }
    }

    @Test
    void aRecordingPlaysOnTheLinesOfEveryFile() {
        try (Driver raze = results()) {
            raze.press("f7 home").type("# ").press("end").type(";").press("down f7");
            raze.press("f8 home shift-down shift-down shift-down shift-f8 ctrl-s enter");
            assertFiles("a1\n# pin a2;\n# pin a3;\na4\n# pin a5;\n", "b1\r\n# pin b2;\r\n# pin b3;");
        }
    }

    @Test
    void newResultsLeaveThoseWithUnsavedEditsOpen() {
        try (Driver raze = results().type("x").run("edit-results 1")) {
            assertThat(raze.press("ctrl-w").text()).startsWith("xpin a2\n");
        }
    }

    @Test
    void quittingWaitsForTheReview() {
        try (Driver raze = results().type("x")) {
            assertThat(raze.press("ctrl-q y esc").hasQuit()).isFalse();
            assertThat(raze.press("ctrl-q y enter").hasQuit()).isTrue();
            assertFiles(A.replace("pin a2", "xpin a2"), B);
        }
    }

    @Test
    void unsavedResultsOutliveACrashAsText() {
        results().type("x").close();
        try (Driver raze = Driver.open(home).await("ecover")) {
            assertThat(raze.press("y").text()).startsWith("xpin a2\npin a3\n");
        }
    }

    @Test
    void theListFollowsWhatWasSaved() {
        try (Driver raze = results()) {
            raze.run("replace 'pin' \"\\npeg\"").press("ctrl-s enter");
            assertThat(raze.press("f9 f9").marked()).isEqualTo("a1\n\npeg a2\n|\npeg a3\na4\n\npeg a5\n");
        }
    }

    @Test
    void afterAnyEditsTheOwnersCoverTheTextInOrder() {
        Random random = new Random(29);
        for (int round = 0; round < 300; round++) {
            Text text = Text.of("ab\n\n".repeat(40));
            List<RangeSet.Range<SourceLine>> lines = new ArrayList<>();
            for (int line = 0; line < 80; line++) {
                Text at = text.atLine(line);
                lines.add(new RangeSet.Range<>(
                        at.offset(), at.nextLineStart(), new SourceLine(null, line, 0, 0, 0, Ending.LF, 0)));
            }
            RangeSet<SourceLine> owners = RangeSet.of(lines);
            for (int step = 0; step < 12; step++) {
                Change.Builder builder = Change.on(text);
                for (long at = random.nextInt(20), parts = 1L + random.nextInt(3); parts > 0; parts--) {
                    long to = at + random.nextInt(5);
                    builder.replace(
                            at,
                            to,
                            Text.of(List.of("", "x", "\n", "x\ny", "\n\n\n").get(random.nextInt(5))));
                    at = to + 1 + random.nextInt(3);
                }
                Change change = builder.build();
                owners = owners.map(change.delta(), new OwnerMapping(text, change.after()));
                text = change.after();
                long end = 0;
                for (RangeSet.Range<SourceLine> range : owners.all()) {
                    assertThat(range.from()).as("round %d", round).isEqualTo(end);
                    end = range.to();
                }
                assertThat(end).isEqualTo(text.length());
                assertThat(owners.all().stream()
                                .map(range -> range.value().number())
                                .toList())
                        .isSorted();
            }
        }
    }

    private void assertSaves(String commands, String a, String b) {
        writeFiles();
        try (Driver raze = results()) {
            List.of(commands.split("; ", 0)).forEach(raze::run);
            raze.press("ctrl-s enter");
            assertFiles(a, b);
        }
    }

    private Driver results() {
        return Driver.open(home).resize(80, 24).press("alt-f").type("pin").press("alt-enter");
    }

    private void assertFiles(String a, String b) {
        assertThat(Driver.work(home).resolve("a.txt"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(a);
        assertThat(Driver.work(home).resolve("b.txt"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(b);
    }
}

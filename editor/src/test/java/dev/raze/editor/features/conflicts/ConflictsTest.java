package dev.raze.editor.features.conflicts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.repository.GitRun;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConflictsTest {
    private static final String CONFLICT = "<<<<<<< HEAD\nsay ours now\n=======\nsay theirs now\n>>>>>>> topic\n";

    @TempDir
    Path home;

    @Test
    void conflictsAreColouredCountedAndSettledByKeys() {
        Driver.write(home, "f.txt", "Title\n=======\n" + CONFLICT + "<<<<<<< HEAD\n1\n=======\n2\n>>>>>>> topic\n");
        try (Driver raze = Driver.open(home, "f.txt").await("2 conflicts, Alt-C")) {
            assertThat(raze.drawnAs(Role.CONFLICT)).startsWith("<<<<<<< HEAD=======>>>>>>> topic<<<");
            assertThat(raze.press("alt-c").screen()).contains("Alt-1 takes ours");
            raze.press("alt-c alt-3").await("1 conflict,");
            raze.press("alt-c alt-2").until(() -> !raze.screen().contains("conflict"));
            assertThat(raze.text()).isEqualTo("Title\n=======\nsay theirs now\n1\n2\n");
            assertThat(raze.press("ctrl-z alt-c alt-1").text()).isEqualTo("Title\n=======\nsay ours now\n1\n2\n");
            assertThat(raze.press("alt-c").screen()).contains("no merge conflict");
        }
    }

    @Test
    void theSidesAreTintedAndTheirWordsMarkedAsTheyAreEdited() {
        ConflictMarks marks = ConflictMarks.of(Text.of(CONFLICT), Progress.NONE);
        assertThat(IntStream.range(0, 6).mapToObj(marks::tint))
                .containsExactly(null, Role.REMOVED_LINE, null, Role.ADDED_LINE, null, null);
        Driver.write(home, "f.txt", CONFLICT);
        try (Driver raze = Driver.open(home, "f.txt").await("1 conflict")) {
            assertThat(raze.drawnAs(Role.REMOVED_TEXT)).isEqualTo("ours");
            assertThat(raze.run("replace 'theirs now' 'ours later'").awaitIdle().drawnAs(Role.CHANGED_TEXT))
                    .isEqualTo("later");
        }
    }

    @Test
    void theNextConflictIsInTheNextFileThatGitHasNotMerged() throws Exception {
        Driver.write(home, "sample.txt", CONFLICT);
        GitRun.sh(Driver.work(home), """
                all() { for f in a.txt b.txt 'c é.txt'; do echo $1 > "$f"; done; git add .; git commit -qm $1; }
                git init -qb trunk; all base; git checkout -qb topic; all theirs; git checkout -q trunk; all ours
                git merge topic > /dev/null || echo settled > b.txt
                """);
        try (Driver raze = Driver.open(home, "a.txt")) {
            assertThat(raze.press("alt-c").editor.buffer().name()).isEqualTo("c é.txt");
            assertThat(raze.press("alt-1 alt-c").editor.buffer().name()).isEqualTo("a.txt");
            assertThat(raze.press("alt-c").editor.buffer().name()).isEqualTo("a.txt");
            assertThat(raze.press("alt-2 alt-c").screen()).contains("no merge conflict left");
            assertThat(raze.editor.workspace.buffers()).hasSize(2);
        }
    }

    @Test
    void leavingAFileWithConflictsAsksAndEachAnswerActs() {
        Driver.write(home, "f.txt", CONFLICT + "mid\n" + CONFLICT);
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.press("alt-1 ctrl-q y")
                            .await("f.txt still has 1 conflict.")
                            .press("esc")
                            .hasQuit())
                    .isFalse();
            assertThat(raze.press("ctrl-w n").marked()).contains("mid\n|<<<<<<<");
            assertThat(raze.hasQuit()).isFalse();
            assertThat(raze.press("ctrl-q y").hasQuit()).isTrue();
        }
    }

    @Test
    void aSettlementThatIsNotSavedLeavesTheConflictAndEachFileAsks() {
        Driver.write(home, "f.txt", CONFLICT);
        Driver.write(home, "g.txt", CONFLICT);
        try (Driver raze = Driver.open(home, "f.txt", "g.txt").press("alt-1 alt-c alt-1")) {
            assertThat(raze.press("ctrl-q n n").screen()).contains("g.txt still has 1 conflict");
            assertThat(raze.press("y").screen()).contains("f.txt still has 1 conflict");
            assertThat(raze.press("y").hasQuit()).isTrue();
        }
    }

    @Test
    void aFileThatWasOnlyReadOrIsSettledOrIsGivenUpDoesNotAsk() {
        for (String script : List.of("down; quit", "take-ours; save; quit", "insert 'x\\n'; save; abort")) {
            Driver.write(home, "f.txt", CONFLICT);
            try (Driver raze = Driver.open(home, "f.txt")) {
                assertThat(raze.run(script).hasQuit()).as(script).isTrue();
            }
        }
    }
}

package dev.raze.editor.features.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlameTest {
    private static final String HISTORY = """
            printf 'one\\rmore\\ntwo\\nthree\\nfour\\nfive\\n' >old; git add old
            git commit -qm 'First words' --date='800 days ago'
            git mv old f; commit Move; printf 'one\\rmore\\n2\\nthree\\nfour\\nfive\\n' >f; commit Second
            """;

    @TempDir
    Path home;

    @Test
    void eachLineHasItsCommitThroughUnsavedEditsAndNewCommits() throws Exception {
        GitProject git = GitProject.of(home, HISTORY);
        try (Driver raze = git.openTrusted("f").type("early\n").run("blame").type("late\n")) {
            assertThat(raze.screen())
                    .containsPattern("Not committed yet +│early")
                    .containsPattern("Not committed yet +│late")
                    .containsPattern("Test 2 years ago +First words +│more")
                    .containsPattern("Second +│2")
                    .containsPattern("First words +│three");
            raze.press("ctrl-s");
            git.sh("git commit -qam Third");
            raze.until(() -> !raze.screen().contains("Not committed"));
            assertThat(raze.press("down down").run("show-commit").text()).contains("Second", "+2\n");
            assertThat(raze.press("esc").run("blame").screen()).doesNotContain("First words");
        }
    }

    @Test
    void blameForgetsTheOtherBranchWhenAMergeIsGivenUp() throws Exception {
        GitProject git = GitProject.of(home, """
                echo one >f; commit First; git checkout -qb topic; echo two >>f; commit Theirs
                git checkout -q -; git merge -q --no-ff --no-commit topic
                """);
        try (Driver raze = git.openTrusted("f").run("blame")) {
            assertThat(raze.screen()).containsPattern("Theirs +│two");
            git.sh("git merge --quit");
            raze.until(() -> !raze.screen().contains("Theirs"));
            assertThat(raze.screen()).containsPattern("Not committed yet +│two");
        }
    }

    @Test
    void theLogGoesOnThroughRenames() throws Exception {
        GitProject git = GitProject.of(home, HISTORY + "git mv f ./-g");
        try (Driver raze = git.openTrusted("-g").run("file-log").await("-two")) {
            assertThat(raze.screen()).containsSubsequence("Second", "Move", "First words", "2 years ago");
            assertThat(raze.type("First").await("+two").press("enter").screen())
                    .contains("-g at ")
                    .containsPattern("3 two +│.* 2");
            assertThat(raze.press("esc").run("file-log").press("down alt-enter").text())
                    .contains("rename from old");
            raze.press("esc");
            assertThat(raze.run("blame").screen()).containsPattern("Second +│2");
            assertThat(raze.run("open new; blame").screen()).contains("git does not track new");
        }
    }

    @Test
    void compareWithNoPathShowsTheLastCommitAndNeedsNoTrust() throws Exception {
        GitProject.of(home, "printf 'same\\nold\\n' >f; commit 1; printf 'same\\nnew\\n' >f");
        String head = Objects.requireNonNull(GitAccess.repositoryOf(Driver.work(home)))
                .headId();
        try (Driver raze = Driver.open(home, "f").run("compare")) {
            assertThat(raze.screen())
                    .contains("f at " + Objects.requireNonNull(head).substring(0, 7))
                    .containsPattern("old +│.*new");
        }
    }

    @Test
    void aMovedFileHasItsMarksOnceTheProjectIsTrusted() throws Exception {
        GitProject.of(home, "seq 9 >f; commit 1; git mv f g; echo ten >>g");
        try (Driver raze = Driver.open(home, "g").await("git:").awaitIdle()) {
            assertThat(raze.screen()).doesNotContain("+");
            raze.run("trust-project").until(() -> raze.screen().lines().anyMatch(row -> row.matches("\\+ *10 ten.*")));
        }
    }
}

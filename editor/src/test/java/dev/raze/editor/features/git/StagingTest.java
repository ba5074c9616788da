package dev.raze.editor.features.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    @TempDir
    Path home;

    @Test
    void theChangeAtTheCursorOrTheSelectedLinesAreStagedAndUnstagedSavedOrNot() throws Exception {
        GitProject git =
                GitProject.of(home, "printf 'a\\nb\\nc\\nd\\ne\\n' >f; commit 1; printf 'a\\nB\\nC\\nd\\n' >f");
        try (Driver raze = git.openTrusted("f")) {
            assertThat(raze.run("stage-change").screen()).contains("no unstaged change here");
            raze.type("new\n").press("down").run("stage-change");
            assertThat(git.sh("git show :f")).isEqualTo("a\nB\nC\nd\ne\n");
            raze.press("shift-down").run("unstage-change");
            assertThat(git.sh("git show :f")).isEqualTo("a\nb\nC\nd\ne\n");
            raze.press("ctrl-end").run("stage-change").press("ctrl-home").run("stage-change");
            assertThat(git.sh("git show :f")).isEqualTo("new\na\nb\nC\nd\n");
            raze.press("ctrl-end").run("unstage-change");
            assertThat(git.sh("git show :f")).isEqualTo("new\na\nb\nC\nd\ne\n");
        }
    }

    @Test
    void endingsAndFiltersAreThoseOfGitAdd() throws Exception {
        GitProject git = GitProject.of(home, """
                printf 'a\\r\\nb\\r\\nc\\r\\n' >kept; commit 1
                git config core.autocrlf true; git config filter.up.clean 'tr a-z A-Z'
                echo 'up filter=up' >.gitattributes
                printf 'a\\r\\nb\\r\\nc' >dos; printf 'a\\nb\\nc\\n' >up; commit 2
                printf 'x\\r\\nb\\r\\ny\\r\\n' | tee kept >dos; printf 'x\\nb\\ny\\n' >up
                """);
        try (Driver raze = git.openTrusted("dos")) {
            raze.run("stage-change; open kept; stage-change; open up; stage-change");
            assertThat(git.sh("git show :dos :kept :up")).isEqualTo("x\nb\nc" + "x\r\nb\r\nc\r\n" + "X\nB\nC\n");
        }
    }

    @Test
    void aLineAfterALastLineWithoutAnEndingDoesNotRunIntoIt() throws Exception {
        GitProject git = GitProject.of(home, "printf a >f; commit 1; printf 'a\\nb' >f");
        try (Driver raze = git.openTrusted("f")) {
            raze.press("down shift-end").run("stage-change");
            assertThat(git.sh("git show :f")).isEqualTo("a\nb");
        }
    }

    @Test
    void oddNamesAreOnlyNamesEvenBeforeTheFirstCommit() throws Exception {
        GitProject git = GitProject.of(home, """
                for name in '*' '--all' ':!x' 'a $(b)' 'line
                break' ignored; do echo one >"./$name"; done; chmod +x ./--all; echo ignored >.git/info/exclude
                """);
        try (Driver raze = git.openTrusted("--all").run("stage-change")) {
            assertThat(git.sh("git ls-files -s"))
                    .startsWith("100755")
                    .endsWith("\t--all\n")
                    .hasLineCount(1);
            raze.run("unstage-change; open ':!x'; stage-change");
            assertThat(git.sh("git ls-files")).isEqualTo(":!x\n");
            assertThat(raze.run("open ignored; stage-change").screen()).contains("git ignores ignored");
            raze.run("git-changes").press("alt-a");
            assertThat(git.sh("git ls-files")).hasLineCount(5);
            raze.press("tab");
            assertThat(git.sh("git ls-files")).hasLineCount(4).doesNotContain("*");
        }
    }

    @Test
    void theListShowsEachStateWithItsDiffAndStagesWholeFiles() throws Exception {
        GitProject git = GitProject.of(home, """
                for name in both gone old; do seq -f "$name %g" 9 >$name; done; commit 1
                echo first >>both; git add both; echo second >>both; rm gone; git mv old moved; echo fresh >new
                """);
        try (Driver raze =
                git.openTrusted("both").resize(140, 24).run("git-changes").await("+second")) {
            assertThat(raze.screen())
                    .contains("+first")
                    .containsPattern("both +staged, then changed")
                    .containsPattern("gone +deleted")
                    .containsPattern("moved +staged as renamed")
                    .containsPattern("new +new");
            raze.press("shift-tab down tab down tab");
            assertThat(git.sh("git status -s")).isEqualTo(" M both\nD  gone\n D old\n?? moved\n?? new\n");
            assertThat(raze.type("new").press("enter").text()).isEqualTo("fresh\n");
        }
    }

    @Test
    void stagingAFileWithMarkersOrUnsavedEditsAsksFirst() throws Exception {
        GitProject git = GitProject.of(home, """
                echo a >f; commit 1; git checkout -qb topic; echo b >f; commit 2
                git checkout -q trunk; echo c >f; commit 3; git merge topic || true
                """);
        try (Driver raze = git.openTrusted("f").await("git:trunk (merge)")) {
            assertThat(raze.run("stage-change").screen()).contains("f has a conflict");
            assertThat(raze.run("git-changes").press("tab").screen()).contains("f has conflict markers");
            raze.press("n esc").run("select-all").type("d\n");
            assertThat(raze.run("git-changes").press("tab").screen()).contains("has unsaved edits");
            assertThat(git.sh("git status -s")).isEqualTo("UU f\n");
            raze.press("y");
            assertThat(git.sh("git status -s")).isEqualTo("M  f\n");
            assertThat(raze.press("alt-enter").text()).startsWith("Merge branch 'topic'");
            raze.press("ctrl-s ctrl-w")
                    .await("Committed")
                    .until(() -> !raze.screen().contains("(merge)"));
            assertThat(git.sh("git log -1 --format=%B")).doesNotContain("Conflicts");
        }
    }

    @Test
    void stagingAllAsksAboutEveryFileAndMarkersOfAnyLength() throws Exception {
        GitProject git = GitProject.of(home, """
                echo '* conflict-marker-size=32' >.gitattributes
                echo a | tee f g h; commit 1; git checkout -qb topic; echo b | tee f g; commit 2
                git checkout -q trunk; echo c | tee f g; commit 3; git merge topic || echo more >>h
                """);
        try (Driver raze = git.openTrusted("h").type("x").run("git-changes")) {
            assertThat(raze.press("alt-a").screen())
                    .contains("f and 1 more have conflict markers", "h has unsaved edits");
            raze.press("n");
            assertThat(git.sh("git status -s")).isEqualTo("UU f\nUU g\n M h\n");
        }
    }

    @Test
    void unstagingAFileThatIsNotStagedLeavesTheOthersStaged() throws Exception {
        GitProject git = GitProject.of(home, "echo 1 | tee a b; commit 1; echo 2 | tee a b; git add b");
        try (Driver raze = git.openTrusted("a")) {
            raze.run("git-changes").press("shift-tab");
            assertThat(git.sh("git status -s")).isEqualTo(" M a\nM  b\n");
        }
    }

    @Test
    void aLockedIndexIsNamed() throws Exception {
        GitProject git = GitProject.of(home, "echo a >f; commit 1; echo b >f; touch .git/index.lock");
        try (Driver raze = git.openTrusted("f")) {
            assertThat(raze.run("stage-change").screen()).contains("the index is locked");
            assertThat(raze.run("git-changes").press("tab").screen()).contains("the index is locked");
        }
    }

    @Test
    void gitRunsOnlyWhileTheProjectIsTrusted() throws Exception {
        GitProject git = GitProject.of(home, """
                echo a >f; commit 1; git mv f g; git config core.fsmonitor 'touch ../ran; false'
                """);
        try (Driver raze = Driver.open(home, "g").await("git:")) {
            for (String command : List.of("git-changes", "stage-change", "commit", "blame", "file-log")) {
                assertThat(raze.run(command).screen()).contains("trust-project first");
            }
            raze.run("file-tree").after(Duration.ofSeconds(3)).awaitIdle();
            assertThat(home.resolve("ran")).doesNotExist();
            raze.run("trust-project");
        }
        try (Driver raze = Driver.open(git.home(), "g")) {
            raze.run("git-changes").press("esc");
            assertThat(home.resolve("ran")).exists();
            assertThat(raze.run("distrust-project; blame").screen()).contains("trust-project first");
        }
    }

    @Test
    void theTreeShowsTheSameState() throws Exception {
        GitProject git =
                GitProject.of(home, "mkdir d; echo a >f; echo a >d/g; commit 1; echo b >d/g; echo b >f; echo c >h");
        try (Driver raze = git.openTrusted("f").run("file-tree").await("?")) {
            assertThat(raze.screen())
                    .containsPattern("d +•")
                    .containsPattern("f +M")
                    .containsPattern("h +\\?");
            raze.run("stage-change")
                    .until(() -> Pattern.compile("f +S").matcher(raze.screen()).find());
        }
    }
}

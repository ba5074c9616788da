package dev.raze.editor.features.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.repository.GitRun;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitTest {
    @TempDir
    Path home;

    @Test
    void savedChangesHaveQuietSignsThatMoveWithEditsAndGoWithACommit() throws Exception {
        commit("f.txt", "a\nb\nc\nd\ne\n");
        Driver.write(home, "f.txt", "a\nB\nc\nnew\nd\n");
        try (Driver raze = Driver.open(home, "f.txt").await("git:trunk").awaitIdle()) {
            assertThat(signs(raze)).isEqualTo(" ~ + -");
            assertThat(signs(raze.press("enter"))).isEqualTo("+ ~ + -");
            assertThat(raze.drawnAs(Role.ADDED)).isEqualTo("+");
            assertThat(raze.press("ctrl-s").drawnAs(Role.ADDED)).isEmpty();
            assertThat(signs(raze)).isEqualTo("+ ~ + -");
            git("git checkout -qb topic; git commit -qam more");
            raze.await("git:topic").until(() -> signs(raze).isEmpty());
        }
    }

    @Test
    void signsFollowACommitOnTheSameBranchAndTheFileThatTheBufferHas() throws Exception {
        commit("f.txt", "a\nb\n");
        Driver.write(home, "f.txt", "a\nB\n");
        try (Driver raze = Driver.open(home, "f.txt")) {
            raze.until(() -> signs(raze).equals(" ~"));
            git("git commit -qam second");
            raze.until(() -> signs(raze).isEmpty());
            assertThat(raze.screen()).contains("git:trunk");
            assertThat(raze.run("save-as ../outside.txt").awaitIdle().screen())
                    .contains("outside.txt")
                    .doesNotContain("git:");
        }
    }

    @Test
    void commandsGoToShowAndRevertAChangeAndTheReleasedOnesKeepToUnsavedOnes() throws Exception {
        commit("f.txt", "a\nb\nc\nd\n");
        Driver.write(home, "f.txt", "a\nB\nc\nD\n");
        try (Driver raze = Driver.open(home, "f.txt")) {
            assertThat(raze.press("alt-n").screen()).contains("nothing has changed since the last save");
            assertThat(raze.press("alt-g").marked()).isEqualTo("a\n|B\nc\nD\n");
            assertThat(raze.press("alt-shift-g").marked()).isEqualTo("a\nB\nc\n|D\n");
            assertThat(raze.run("show-git-change").text())
                    .contains("(committed)", "-d\n+D\n")
                    .doesNotContain("+B");
            assertThat(raze.press("esc").run("revert-git-change").text()).isEqualTo("a\nB\nc\nd\n");
            assertThat(raze.run("revert-git-change").screen()).contains("this line is as it was committed");
        }
    }

    @Test
    void endingsThatGitConvertsAreNoChangeAndARevertKeepsThem() throws Exception {
        commit("f.txt", "a\nb\n");
        Driver.write(home, "f.txt", "a\r\nB\r\n");
        try (Driver raze = Driver.open(home, "f.txt").await("git:").awaitIdle()) {
            assertThat(signs(raze)).isEqualTo(" ~");
            assertThat(raze.press("alt-g").run("revert-git-change").text()).isEqualTo("a\r\nb\r\n");
            raze.run("line-endings lf").press("ctrl-s").until(() -> signs(raze).isEmpty());
        }
    }

    @Test
    void aFileThatIsNewOrInNoRepositoryHasNoSignsAndTheCommandsSayWhy() throws Exception {
        commit("f.txt", "a\n");
        Driver.write(home, "new.txt", "a\n");
        Driver.write(home, "../outside.txt", "a\n");
        try (Driver raze = Driver.open(home, "new.txt").await("git:").awaitIdle()) {
            assertThat(signs(raze)).isEmpty();
            assertThat(raze.press("alt-g").screen()).contains("the last commit has no text of new.txt");
            assertThat(raze.run("open ../outside.txt").press("alt-g").screen())
                    .contains("not in a git")
                    .doesNotContain("git:");
        }
    }

    @Test
    void noProgramThatTheRepositoryNamesIsRun() throws Exception {
        commit("f.txt", "a\n");
        Driver.write(home, "f.txt", "A\n");
        Driver.write(home, ".gitattributes", "* filter=x diff=x\n");
        for (String key : List.of("core.fsmonitor", "filter.x.clean", "filter.x.smudge", "diff.x.textconv")) {
            git("git config " + key + " 'touch ../ran'");
        }
        try (Driver raze = Driver.open(home, "f.txt").await("git:").run("show-git-change")) {
            assertThat(raze.text()).contains("-a\n+A\n");
            assertThat(home.resolve("ran")).doesNotExist();
        }
    }

    /** The first column of the pane, from the top. */
    private static String signs(Driver raze) {
        return raze.screen()
                .lines()
                .map(line -> (line + " ").substring(0, 1))
                .collect(Collectors.joining())
                .stripTrailing();
    }

    private void commit(String name, String text) throws Exception {
        Driver.write(home, name, text);
        git("git init -q; git symbolic-ref HEAD refs/heads/trunk; git add " + name + "; git commit -qm first");
    }

    private void git(String script) throws Exception {
        GitRun.sh(Driver.work(home), script);
    }
}

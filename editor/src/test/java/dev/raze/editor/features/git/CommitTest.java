package dev.raze.editor.features.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommitTest {
    private static final String STAGED = "echo a >f; commit First; echo b >f; git add f\n";

    @TempDir
    Path home;

    @Test
    void savingAndClosingTheMessageCommitsAndAmendingReplacesThatCommit() throws Exception {
        GitProject git = GitProject.of(home, "echo a >f");
        try (Driver raze = git.openTrusted("f")) {
            assertThat(raze.run("commit").screen()).contains("nothing is staged");
            assertThat(raze.run("amend-commit").screen()).contains("no commit to amend");
            assertThat(raze.run("stage-change; commit").text()).contains(">8", "+a\n");
            raze.type("Añadir a").press("ctrl-s ctrl-w").await("Committed [trunk");
            assertThat(raze.run("amend-commit").text()).startsWith("Añadir a\n").contains("+a\n");
            raze.type("Re").press("ctrl-s ctrl-w").await("] ReAñadir");
            assertThat(git.sh("git log --format=%B")).isEqualTo("ReAñadir a\n\n");
        }
    }

    @Test
    void aFailingHookIsShownAndTheMessageIsThereAfterARestart() throws Exception {
        GitProject git = GitProject.of(home, STAGED + """
                printf '#!/bin/sh\\ngit ls-files "f*" | sed "s/^/bad: /" >&2; exit 1\\n' >.git/hooks/pre-commit
                chmod +x .git/hooks/pre-commit
                """);
        try (Driver raze =
                git.openTrusted("f").run("commit").type("Hard-won words").press("ctrl-s ctrl-w")) {
            assertThat(raze.await("Not committed").text()).isEqualTo("bad: f\n");
        }
        git.sh("rm .git/hooks/pre-commit");
        try (Driver raze = git.openTrusted("f").run("commit")) {
            raze.press("ctrl-s ctrl-w").await("] Hard-won words");
            assertThat(raze.type("c").run("stage-change; commit").text()).startsWith("\n");
        }
    }

    @Test
    void closingWithoutSavingCommitsNothingAndKeepsWhatWasSaved() throws Exception {
        GitProject git = GitProject.of(home, STAGED);
        try (Driver raze = git.openTrusted("f")) {
            assertThat(raze.run("commit").press("ctrl-w").screen()).contains("Not committed");
            raze.run("commit")
                    .type("Saved")
                    .press("ctrl-s")
                    .type(" or not")
                    .press("ctrl-w n")
                    .awaitIdle();
            assertThat(git.sh("git log --format=%s")).isEqualTo("First\n");
            assertThat(raze.run("commit").text()).startsWith("Saved\n");
            raze.type("Now ").press("ctrl-w y").await("] Now Saved");
        }
    }

    @Test
    void quittingCommitsASavedMessageUnlessAHookRefuses() throws Exception {
        GitProject git = GitProject.of(home, STAGED + """
                printf '#!/bin/sh\\ngrep -q Good "$1"\\n' >.git/hooks/commit-msg; chmod +x .git/hooks/commit-msg
                """);
        try (Driver raze = git.openTrusted("f").run("commit").type("words").press("ctrl-s ctrl-q")) {
            assertThat(raze.hasQuit()).isFalse();
            assertThat(raze.screen()).contains("Not committed");
            assertThat(raze.run("commit")
                            .press("ctrl-home")
                            .type("Good ")
                            .press("ctrl-s ctrl-q")
                            .hasQuit())
                    .isTrue();
            assertThat(git.sh("git log --format=%s")).isEqualTo("Good words\nFirst\n");
        }
    }

    @Test
    void aMessageMayQuoteADiffAndTheStagedOneIsNeverPartOfIt() throws Exception {
        String quoting = "Quote\n\ndiff --git a/x b/x\nwas wrong\n";
        GitProject git = GitProject.of(home, STAGED + "printf '" + quoting + "' | git commit -qF -");
        try (Driver raze = git.openTrusted("f")) {
            raze.run("amend-commit").type("A ").press("ctrl-s ctrl-w").await("] A Quote");
            assertThat(git.sh("git log -1 --format=%B")).isEqualTo("A " + quoting + "\n");
            raze.type("c").run("stage-change; commit").run("goto 3; delete-line; doc-start");
            raze.type("Cut").press("ctrl-s ctrl-w").await("] Cut");
            assertThat(git.sh("git log -1 --format=%B")).isEqualTo("Cut\n\n");
        }
    }

    @Test
    void aMessageThatWasEmptiedToAbortIsNotStartedFromAgain() throws Exception {
        GitProject git = GitProject.of(home, STAGED);
        try (Driver raze = git.openTrusted("f").run("amend-commit").run("delete-line")) {
            raze.press("ctrl-s ctrl-w").await("Not committed");
            assertThat(raze.run("amend-commit").text()).startsWith("First\n");
        }
    }

    @Test
    void aCommitThatWasMadeMeanwhileIsNotAmended() throws Exception {
        GitProject git = GitProject.of(home, STAGED);
        try (Driver raze = git.openTrusted("f").run("amend-commit").type("The ")) {
            git.sh("git commit -qm Second");
            raze.press("ctrl-s ctrl-w").await("no longer the last");
            assertThat(git.sh("git log --format=%s")).isEqualTo("Second\nFirst\n");
        }
    }

    @Test
    void aLinkedWorkTreeCommitsToItsOwnBranchAndSignsAsItIsSetTo() throws Exception {
        GitProject git = GitProject.of(home, STAGED + """
                git worktree add -q -b side ../side; echo c >../side/f
                printf '#!/bin/sh\\ncat >/dev/null; echo sealed; printf "\\\\n[GNUPG:] SIG_CREATED " >&2\\n' >../sign
                chmod +x ../sign; git config gpg.program "$PWD/../sign"; git config commit.gpgSign true
                """);
        try (Driver raze = git.openTrusted("../side/f").run("stage-change; commit")) {
            raze.type("Aside").press("ctrl-s ctrl-w").await("Committed [side");
            assertThat(git.sh("git cat-file commit side")).contains("gpgsig sealed");
            assertThat(git.sh("git show side:f :f")).isEqualTo("c\nb\n");
        }
    }
}

package dev.raze.editor.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.PtyRun;
import dev.raze.editor.storage.repository.GitRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's settings for git, with the real git. */
class GitToolsIT {
    private static final String TWO_BRANCHES = """
            git init -qb trunk; git config user.name Test; git config user.email test@example.org
            both() { printf '%s\\n1\\n2\\n3\\n4\\n5\\n%s\\n' $1 $1 > 'my f.txt'; git add 'my f.txt'; git commit -qm $1; }
            both base; git checkout -qb topic; both theirs; git checkout -q trunk; both ours
            """;

    @TempDir
    Path home;

    @Test
    void difftoolShowsEachFileBesideItsCommitAndAbortSkipsTheRest() throws Exception {
        git(TWO_BRANCHES + "echo more >> 'my f.txt'; echo fresh > new.txt; echo z > z.txt; git add -N new.txt z.txt");
        try (PtyRun run = start("difftool")) {
            run.await("1 diff").press("alt->", "ctrl-q").await("Save changes").type("y");
            run.await("fresh").await("1 diff").press("ctrl-p").type("abort").press("enter");
            assertThat(run.awaitExit()).isNotZero();
        }
        assertThat(git("git diff --name-only")).isEqualTo("new.txt\nz.txt\n");
    }

    @Test
    void mergetoolStagesAFileOnlyOnceItIsSettledAndKeepsTheWorkSoFar() throws Exception {
        git(TWO_BRANCHES + "git merge topic || true");
        try (PtyRun run = start("mergetool")) {
            run.await("2 conflicts")
                    .press("alt-2", "ctrl-s", "ctrl-q")
                    .await("still has 1 conflict")
                    .type("y");
            assertThat(run.awaitExit()).isNotZero();
        }
        assertThat(git("git status --short -uno")).startsWith("UU");
        try (PtyRun run = start("mergetool")) {
            run.await("1 conflict").press("alt-c", "alt-1", "ctrl-s", "ctrl-q");
            assertThat(run.awaitExit()).isZero();
        }
        assertThat(git("git show ':my f.txt'")).isEqualTo("theirs\n1\n2\n3\n4\n5\nours\n");
    }

    @Test
    void whatCannotBeComparedIsRefused() throws Exception {
        Files.writeString(home.resolve("a"), "a");
        for (String files : List.of("a", "a ./a", "a gone", ". a")) {
            try (PtyRun run = PtyRun.start(Installation.shell(home, "\"$0\" --compare " + files))) {
                assertThat(run.await("raze: ").awaitExit()).as(files).isEqualTo(2);
            }
        }
    }

    private PtyRun start(String tool) throws IOException {
        String settings = Files.readAllLines(Path.of("..", "docs", "comparing.md")).stream()
                .filter(line -> line.startsWith("git config"))
                .collect(Collectors.joining("\n"));
        return PtyRun.start(Installation.shell(home, settings + "\nPATH=${0%/*}:$PATH git " + tool));
    }

    private String git(String script) throws Exception {
        return GitRun.sh(home, script);
    }
}

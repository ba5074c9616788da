package dev.raze.editor.features.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.PtyRun;
import dev.raze.editor.storage.repository.GitRun;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineReviewIT {
    @TempDir
    Path home;

    private Path first;
    private Path second;

    @BeforeEach
    void writeFiles() throws IOException {
        first = Files.writeString(home.resolve("a b.txt"), "old\r\nold\r\nold");
        second = Files.writeString(home.resolve("c.txt"), "old\n");
    }

    @Test
    void theUndoPatchHoldsWhatWasAcceptedAndASparedFileMeansTrouble() throws Exception {
        try (PtyRun raze = review()) {
            Files.writeString(second, "theirs\n");
            assertThat(raze.press("space").press("enter").awaitExit()).isEqualTo(2);
            raze.await("spared c.txt").await("1 of 2 files changed");
        }
        assertThat(first).content().isEqualTo("old\r\nnew\r\nnew");
        GitRun.sh(home, "git apply undo.patch");
        assertThat(first).content().isEqualTo("old\r\nold\r\nold");
        assertThat(second).content().isEqualTo("theirs\n");
    }

    @Test
    void escapeWritesNothingAndKeepsAnEarlierUndoPatch() throws Exception {
        Path patch = Files.writeString(home.resolve("undo.patch"), "--- a/earlier\n");
        try (PtyRun raze = review()) {
            assertThat(raze.press("esc").awaitExit()).isZero();
        }
        assertThat(second).content().isEqualTo("old\n");
        assertThat(patch).content().isEqualTo("--- a/earlier\n");
    }

    @Test
    void aDoubtfulEncodingIsSaidAfterTheReview() throws Exception {
        Files.writeString(second, "mo\u00bfe by\u00e6 old\n", StandardCharsets.ISO_8859_1);
        try (PtyRun raze = review()) {
            assertThat(raze.press("enter").awaitExit()).isZero();
            raze.await("c.txt: read as");
        }
    }

    @Test
    void theUndoPatchTakesBackARenameWithItsEdit() throws Exception {
        String script = "replace 'old' 'new'; rename-file 'd/'";
        try (PtyRun raze = PtyRun.start(
                Installation.raze(home, "--review", "--undo-patch", "undo.patch", "-e", script, "a b.txt", "c.txt"))) {
            assertThat(raze.await("d/c.txt").press("enter").awaitExit()).isZero();
        }
        assertThat(home.resolve("d/c.txt")).content().isEqualTo("new\n");
        GitRun.sh(home, "git apply undo.patch");
        assertThat(first).content().isEqualTo("old\r\nold\r\nold");
        assertThat(second).content().isEqualTo("old\n");
        assertThat(home.resolve("d/c.txt")).doesNotExist();
    }

    @Test
    void twoFilesThatClaimOneNameBothFailAndKeepTheirText() throws Exception {
        String script = "replace 'old' 'new'; rename-file 'one.txt'";
        try (PtyRun raze = PtyRun.start(Installation.raze(home, "--review", "-e", script, "a b.txt", "c.txt"))) {
            assertThat(raze.await("2 failed").press("enter").awaitExit()).isEqualTo(2);
            raze.await("a b.txt: one.txt is the new name").await("c.txt: one.txt is the new name");
        }
        assertThat(first).content().isEqualTo("old\r\nold\r\nold");
        assertThat(second).content().isEqualTo("old\n");
        assertThat(home.resolve("one.txt")).doesNotExist();
    }

    private PtyRun review() throws Exception {
        return PtyRun.start(Installation.raze(
                        home,
                        "--review",
                        "--undo-patch",
                        "undo.patch",
                        "-e",
                        "replace 'old' 'new'",
                        "a b.txt",
                        "c.txt"))
                .await("4 changes in 2 files");
    }
}

package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static dev.raze.editor.scripts.interpreter.Scripted.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.command.Marked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipeTest {
    @Test
    void itFiltersEachSelectionOrTheWholeText() {
        assertEdit("b\na\n", "pipe 'sort'", "|a\nb\n");
        assertEdit("[a|] b [c|]", "pipe 'tr a-z A-Z; echo !'", "[A!|] b [C!|]");
        assertText("", "pipe 'echo new'", "new\n");
    }

    @Test
    void theTextIsNeverPartOfTheCommand() {
        assertText("$(exit 1) '\"`\uDCFF\0", "pipe 'cat'", "$(exit 1) '\"`\uDCFF\0");
    }

    @Test
    void theCommandSeesUnixLinesUnlessTheEndingsAreMixed() {
        assertText("a\r\nb\r\n", "pipe 'sed s/$/!/'", "a!\r\nb!\r\n");
        assertText("a\r\nb\nc\r", "pipe 'cat'", "a\r\nb\nc\r");
    }

    @Test
    void onlyWhatDiffersIsEdited() {
        var delta = run("a\nb\nc\nd\n", "pipe 'tr ad AD'")
                .document()
                .history()
                .current()
                .delta();
        assertThat(delta.size()).isEqualTo(2);
        assertThat(delta.removedBytes()).isEqualTo(2);
    }

    @Test
    void aLoopDoesNotVisitPlacesThatAPipeReplaced() {
        assertText("a\nb\n", "each-line { select-all; pipe 'cat; echo x' }", "a\nb\nx\n");
    }

    @Test
    void moreThanAPipeHoldsGoesThroughAndNeedNotBeRead() {
        String text = "line\n".repeat(200_000);
        assertText(text, "pipe 'tee /dev/stderr'", text);
        assertText(text, "pipe 'head -n 1'", "line\n");
    }

    @Test
    void aFailingCommandFailsWithItsComplaintAsPlainText() {
        assertThatThrownBy(() -> run("a", "pipe 'printf \"no\\n\\033good\\n\" >&2; exit 3'"))
                .hasMessage("test:1:1: pipe: the command exited with status 3: no \\egood");
        assertText("a", "try { pipe 'false' }", "a");
    }

    @Test
    void stoppingEndsTheCommand(@TempDir Path folder) throws IOException {
        Path pid = folder.resolve("pid");
        Progress onceStarted = (done, total) -> {
            if (pid.toFile().length() > 0) {
                throw new Progress.Stopped();
            }
        };
        assertThatThrownBy(() -> run(Marked.parse("a"), "pipe 'echo $$ > \"" + pid + "\"; sleep 600'", onceStarted))
                .isInstanceOf(Progress.Stopped.class);
        ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                .ifPresent(shell -> assertThat(shell.onExit()).succeedsWithin(Duration.ofMinutes(1)));
    }
}

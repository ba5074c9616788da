package dev.raze.editor.features.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.disk.Loader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
    @TempDir
    Path home;

    @Test
    void outputStreamsIntoAPaneWhileTypingGoesOn() {
        try (Driver raze = Driver.editing(home, "|").resize(80, 20)) {
            raze.run(
                    "run printf '\\033[31mfirst\\033[2J\\n'; until [ -e go ]; do sleep 0.05; done; echo $((6 * 7)) >&2; exit 3");
            assertThat(raze.await("\n first\n").type("typed").marked()).isEqualTo("typed|");
            assertThat(raze.screen()).contains("running");
            Driver.write(home, "go", "");
            assertThat(raze.await("exit 3, ").screen()).contains("typed", " first\n 42\n");
            assertThat(raze.press("shift-f5").editor.workspace.panes()).hasSize(1);
            assertThat(raze.editor.workspace.buffers()).hasSize(1);
        }
    }

    @Test
    void oneKeyAsksForACommandAndThenRepeatsItInTheSamePane() {
        try (Driver raze = Driver.editing(home, "|")
                .resize(80, 20)
                .press("f5")
                .type("echo >>n; seq 50; wc -l <n")
                .press("enter")) {
            raze.await("Done").press("f5").await("Done");
            assertThat(raze.screen()).containsPattern(" 50\n +2\n");
            assertThat(raze.editor.workspace.panes()).hasSize(2);
        }
    }

    @Test
    void stoppingEndsACommandThatIgnoresBeingAskedAndAllThatItStarted() {
        try (Driver raze = Driver.editing(home, "|")) {
            List<ProcessHandle> started = startStubborn(raze);
            raze.press("shift-f5").await("Stopped").until(() -> haveEnded(started));
        }
    }

    @Test
    void aCommandEndsWithTheEditor() {
        Driver raze = Driver.editing(home, "|");
        List<ProcessHandle> started = startStubborn(raze);
        raze.close();
        raze.until(() -> haveEnded(started));
    }

    @Test
    void aCommandHasNoPipeToReadAndEndsThoughItsChildKeepsTheOutputOpen() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.run("run sleep 600 & sleep 0.2; test -p /dev/stdin || exit 7").await("exit 7, ");
        }
    }

    @Test
    void aFloodCanBeStoppedAndReadingInputDoesNotHang() {
        try (Driver raze = Driver.editing(home, "|").run("run cat; yes flood").await("\n flood\n")) {
            assertThat(raze.type("x").press("shift-f5").await("Stopped").text()).isEqualTo("x");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"find", "filter"})
    void outputWaitsBehindAPromptAndThenComesWhole(String prompt) {
        try (Driver raze = Driver.editing(home, "|").resize(80, 20)) {
            raze.run("run echo $((6 * 7)); until [ -e go ]; do sleep 0.05; done; seq 3; touch written")
                    .await(" 42\n");
            raze.press("f6").run(prompt).type("4");
            Driver.write(home, "go", "");
            raze.until(() -> Files.exists(Driver.work(home).resolve("written")));
            AtomicBoolean wasOffered = new AtomicBoolean();
            raze.editor.timers.after(300, () -> wasOffered.set(true));
            assertThat(raze.until(wasOffered::get).type("2").text()).isEqualTo("42\n");
            assertThat(raze.press("esc").await("Done").text()).isEqualTo("42\n1\n2\n3\n");
        }
    }

    @Test
    void problemsLeadToTheirPlacesEvenAfterLinesAreAddedAbove() {
        Driver.write(home, "g.txt", "a\nbad one\nc\nbad two\n");
        try (Driver raze = Driver.editing(home, "|")
                .resize(80, 20)
                .run("run grep -Hn bad g.txt")
                .await("Done")) {
            assertThat(raze.press("f9").marked()).startsWith("a\n|bad one");
            assertThat(raze.screen()).contains("1 of 2: g.txt:2:bad one");
            assertThat(raze.press("enter enter ctrl-s f9").marked()).endsWith("|bad two\n");
            assertThat(raze.press("shift-f9").marked()).contains("|bad one");
            assertThat(raze.press("f6 down enter").marked()).endsWith("|bad two\n");
            assertThat(raze.editor.workspace.panes()).hasSize(2);
        }
    }

    @Test
    void withNoOutputOrNoPlaceInItThatIsSaid() {
        try (Driver raze = Driver.editing(home, "|")) {
            assertThat(raze.press("f9").screen()).contains("there is no list of places yet");
            assertThat(raze.run("run true").await("Done").press("f9").screen()).contains("names no place");
        }
    }

    private List<ProcessHandle> startStubborn(Driver raze) {
        raze.run("run trap '' TERM; sleep 600 & echo $$ $! >ids; echo $((6 * 7)); wait")
                .await(" 42\n");
        String ids = Loader.load(Driver.work(home).resolve("ids"), null, Progress.NONE)
                .text()
                .toString();
        List<ProcessHandle> started = Stream.of(ids.strip().split(" "))
                .map(id -> ProcessHandle.of(Long.parseLong(id)).orElseThrow())
                .toList();
        assertThat(haveEnded(started)).isFalse();
        return started;
    }

    private static boolean haveEnded(List<ProcessHandle> processes) {
        return processes.stream().allMatch(process -> process.info().command().isEmpty());
    }
}

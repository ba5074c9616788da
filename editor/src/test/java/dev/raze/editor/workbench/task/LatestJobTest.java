package dev.raze.editor.workbench.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatestJobTest {
    @TempDir
    Path home;

    private final List<String> results = new ArrayList<>();

    @Test
    void onlyTheNewestRequestGivesAResult() {
        try (Driver raze = Driver.editing(home, "|")) {
            LatestJob job = raze.editor.jobs.latest("Testing");
            job.start(progress -> "first", results::add);
            job.debounce(0, () -> results.add("second"));
            job.debounce(1, () -> job.start(progress -> "third", results::add));
            raze.until(() -> !job.isPending()).awaitIdle();
            assertThat(results).containsExactly("third");
        }
    }

    @Test
    void escStopsTheWorkThatACommandWaitsFor() {
        try (Driver raze = Driver.editing(home, "|")) {
            LatestJob job = raze.editor.jobs.latest("Testing");
            job.<String>start(
                    progress -> {
                        while (true) {
                            progress.report(0, 0);
                            LockSupport.parkNanos(1_000_000);
                        }
                    },
                    results::add);
            raze.editor.jobs.redrawBy(() -> raze.editor.events.add(Key.parse("esc")));
            assertThatThrownBy(job::finish).isInstanceOf(Progress.Stopped.class);
        }
    }

    @Test
    void aFailureOfACancelledRequestIsNotReported() {
        try (Driver raze = Driver.editing(home, "|")) {
            LatestJob job = raze.editor.jobs.latest("Testing");
            for (String cause : List.of("old", "new")) {
                job.<String>start(
                        progress -> {
                            throw new Failure(cause);
                        },
                        results::add,
                        failure -> results.add(failure.getMessage()));
            }
            raze.awaitIdle();
            assertThat(results).containsExactly("new");
        }
    }
}

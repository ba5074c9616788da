package dev.raze.editor.features.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.buffer.Transaction;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes that the user did not type, while a filter is at work. */
class FilterUpdateTest {
    @TempDir
    Path home;

    @Test
    void aScanThatAnEditHasOvertakenIsDropped() {
        try (Driver raze = Driver.editing(home, "|hit 1\nmiss\n")) {
            raze.run("filter 'hit'");
            // No result is delivered between the two, so the first one's scan is still under way.
            prepend(raze, "hit 2\nmiss\n");
            prepend(raze, "miss\nhit 3\n");
            assertThat(raze.awaitIdle().press("ctrl-end").screen())
                    .contains("hit 1", "hit 2", "hit 3")
                    .doesNotContain("miss");
        }
    }

    @Test
    void aCancelledPromptPutsBackAFilterThatSuitsThePresentText() {
        try (Driver raze = Driver.editing(home, "|hit 1\nmiss\n")) {
            raze.run("filter 'hit'").run("add-filter").type("1");
            prepend(raze, "miss\nmiss\nhit 2\n");
            assertThat(raze.press("esc").screen()).contains("hit 1", "hit 2").doesNotContain("miss");
        }
    }

    @Test
    void aCancelledPromptKeepsALineThatWasEditedUntilItNoLongerMatches() {
        try (Driver raze = Driver.editing(home, "|hit 1\nmiss\nhit 2\n")) {
            raze.run("filter 'hit'").press("delete down").run("add-filter").type("2");
            assertThat(raze.press("esc").screen()).contains("1 it 1", "hit 2").doesNotContain("miss");
        }
    }

    private static void prepend(Driver raze, String lines) {
        Buffer buffer = raze.editor.buffer();
        State state = raze.editor.executor.stateOf(buffer);
        Change change = Change.on(buffer.text()).replace(0, 0, Text.of(lines)).build();
        State after = state.apply(change, Selections.at(buffer.text().offset() + lines.length()));
        assertThat(raze.editor.executor.apply(new Transaction(buffer, Origin.REVIEW, Block.of(), after)))
                .isTrue();
    }
}

package dev.raze.editor.workbench.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Origin;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransactionTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({
        "APPEND, ctrl-f, false", "RELOAD, ctrl-f, false", "FOLLOW_UP, ctrl-f, false", "REVIEW, ctrl-f, true",
        "APPEND, f7, false", "RELOAD, f7, false", "FOLLOW_UP, f7, true", "REVERT, f7, true",
        "APPEND, right, true", "RELOAD, right, true"
    })
    void aChangeThatNobodyAskedForGivesWayToAPromptOrARecording(Origin origin, String key, boolean applied) {
        try (Driver raze = Driver.editing(home, "|a\n")) {
            raze.editor.executor.awaitHistory(raze.editor.buffer());
            assertThat(changeSecondLine(raze.press(key), origin)).isEqualTo(applied);
            assertThat(raze.text()).isEqualTo(applied ? "a\n!" : "a\n");
        }
    }

    @Test
    void aReviewedChangeReachesAHiddenLineAndTheUsersOwnDoesNot() {
        try (Driver raze = Driver.editing(home, "|a\nb\n").run("filter \"a\"")) {
            assertThatThrownBy(() -> changeSecondLine(raze, Origin.USER)).hasMessageContaining("hidden line 2");
            assertThat(changeSecondLine(raze, Origin.REVIEW)).isTrue();
            assertThat(raze.text()).isEqualTo("a\n!b\n");
        }
    }

    private static boolean changeSecondLine(Driver raze, Origin origin) {
        Buffer buffer = raze.editor.buffer();
        Change change = Change.on(buffer.text()).replace(2, 2, Text.of("!")).build();
        return raze.editor.executor.apply(buffer, origin, buffer.document().apply(change));
    }
}

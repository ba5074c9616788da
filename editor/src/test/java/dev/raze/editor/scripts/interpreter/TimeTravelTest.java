package dev.raze.editor.scripts.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.recorder.Recorder;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TimeTravelTest {
    @Test
    void theEditorTravelsByTimeOrByCount() {
        State state = typedEachMinute("abcdef");
        assertThat(inEditor(state, "earlier '2m'").text()).hasToString("abcd");
        assertThat(inEditor(state, "earlier '1h'; later \"3 minutes\"").text()).hasToString("abc");
        assertThat(inEditor(state, "earlier 4; later").text()).hasToString("abc");
    }

    @Test
    void aScriptHasNoClock() {
        assertThatThrownBy(() -> Scripted.parse("insert 'a'; earlier '5m'"))
                .hasMessage("test:1:21: earlier: a script has no clock, so give a number of versions");
        assertThatThrownBy(() -> typed("try { later '5m' }")).hasMessageContaining("cannot be used inside a block");
    }

    @Test
    void aBadTimeIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> typed("earlier 'soon'")).hasMessageContaining("1:9: earlier: 'soon' is not a time");
        assertThatThrownBy(() -> typed("earlier 5m"))
                .hasMessageContaining("1:9: earlier: expected a number, or a time in quotes");
    }

    @Test
    void aTimeIsPrintedAsItWasWritten() {
        assertThat(Printer.print(typed("earlier '1h30m'; later 2"))).isEqualTo("earlier \"1h30m\"\nlater 2\n");
    }

    @Test
    void aRecordingHoldsTheEffectAndNotTheTime() {
        State state = typedEachMinute("");
        Recorder recorder = new Recorder(Scripts.registry(), Scripted::noMacros, state);
        for (String action : new String[] {"insert 'a'", "copy", "earlier '1h'"}) {
            State before = state;
            state = inEditor(state, action);
            recorder.record(typed(action), state.document().deltaSince(before.document()), state);
        }
        assertThat(Printer.print(recorder.finish().block())).isEqualTo("insert \"a\"\ncopy\nbackspace\n");
    }

    private static State typedEachMinute(String letters) {
        State state = Marked.parse("");
        for (int i = 0; i < letters.length(); i++) {
            state = state.with(state.document().atTime(Duration.ofMinutes(i + 1).toMillis()));
            state = inEditor(state, "insert '" + letters.charAt(i) + "'");
        }
        return state;
    }

    private static State inEditor(State state, String source) {
        return new Runner(Scripted.noMacros(), Progress.NONE).run(typed(source), state);
    }

    private static Block typed(String source) {
        return Parser.parseForEditor(Scripts.registry(), "palette", source);
    }
}

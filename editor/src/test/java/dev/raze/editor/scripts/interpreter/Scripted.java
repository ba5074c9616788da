package dev.raze.editor.scripts.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a script on {@link Marked} text, with no saved macros. */
public final class Scripted {
    private Scripted() {}

    public static Block parse(String source) {
        return Parser.parse(Scripts.registry(), "test", source);
    }

    public static State run(String marked, String source) {
        return run(Marked.parse(marked), source, Progress.NONE);
    }

    public static State run(State state, String source) {
        return run(state, source, Progress.NONE);
    }

    public static State run(State state, String source, Progress progress) {
        return new Runner(noMacros(), progress).run(parse(source), state);
    }

    public static void assertEdit(String before, String source, String after) {
        assertThat(Marked.draw(run(before, source)))
                .as("%s on %s", source, before)
                .isEqualTo(after);
    }

    /** Like {@link #assertEdit}, wherever the selections end up. */
    public static void assertText(String before, String source, String after) {
        assertThat(run(before, source).text().toString()).as(source).isEqualTo(after);
    }

    public static void assertFails(String before, String source, String message) {
        assertThatThrownBy(() -> run(before, source))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(message);
    }

    public static Macros noMacros() {
        return new Macros(Scripts.registry(), Path.of("no-macros"));
    }

    /** Stops work at its nth report. */
    static Progress stoppingAt(int reports) {
        int[] left = {reports};
        return (done, total) -> {
            if (--left[0] <= 0) {
                throw new Progress.Stopped();
            }
        };
    }

    /** What a script warns of. */
    public static List<String> warnings(String marked, String source) {
        List<String> messages = new ArrayList<>();
        new Runner(noMacros(), Progress.NONE)
                .warningTo(warning -> messages.add(warning.message()))
                .run(parse(source), Marked.parse(marked));
        return messages;
    }
}

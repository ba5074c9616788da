package dev.raze.editor.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.script.Macros;
import dev.raze.editor.script.Parser;
import dev.raze.editor.script.Runner;
import dev.raze.editor.script.Scripts;
import dev.raze.editor.text.Failure;
import dev.raze.editor.text.Progress;
import java.nio.file.Path;

/** Runs scripts on {@link Marked} text. */
public final class Scripted {
    private static final Registry REGISTRY = Scripts.registry();

    private Scripted() {}

    public static void assertEdit(String before, String script, String after) {
        assertThat(Marked.draw(run(Marked.parse(before), script)))
                .as("%s on %s", script, before)
                .isEqualTo(after);
    }

    public static void assertFails(String before, String script, String message) {
        assertThatThrownBy(() -> run(Marked.parse(before), script))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(message);
    }

    public static State run(State state, String script) {
        return run(state, script, Progress.NONE);
    }

    public static State run(State state, String script, Progress progress) {
        Macros none = new Macros(REGISTRY, Path.of("no-macros"));
        return new Runner(none, progress).run(Parser.parse(REGISTRY, "test", script), state);
    }
}

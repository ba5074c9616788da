package dev.raze.editor.workbench.core;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.ScriptSummary;
import dev.raze.editor.workbench.buffer.Buffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The values that scripts have in the editor: those that {@code let} has kept, and the user's answers for the rest. */
public final class ScriptValues {
    /** Asks the user for a value. It gives no answer if they cancel. */
    public interface Asker {
        void ask(String name, Consumer<String> answer);
    }

    private final Editor editor;
    private final Map<String, String> kept = new HashMap<>();
    /** For the script that is running. */
    private Map<String, String> answers = Map.of();

    private Asker asker = (name, answer) -> {
        throw new Failure("unknown value $" + name);
    };

    ScriptValues(Editor editor) {
        this.editor = editor;
    }

    public void askWith(Asker other) {
        asker = other;
    }

    /** Does the work once every value that a script needs is known. */
    void provide(Block script, Runnable work) {
        if (ScriptSummary.mayUseValues(script)) {
            provide(script, Map.of(), work);
        } else {
            work.run();
        }
    }

    Map<String, String> of(Buffer buffer) {
        Map<String, String> all = new HashMap<>(kept);
        all.putAll(answers);
        all.put(State.FILE, buffer.name());
        return all;
    }

    /** Keeps what a script has set with {@code let}. */
    void keep(Map<String, String> values) {
        values.forEach((name, value) -> {
            if (!name.equals(State.FILE) && !value.equals(answers.get(name))) {
                kept.put(name, value);
            }
        });
    }

    private void provide(Block script, Map<String, String> given, Runnable work) {
        Map<String, String> known = new HashMap<>(kept);
        known.putAll(given);
        List<String> unknown = editor.executor.summarize(script, known).unknownValues();
        if (!unknown.isEmpty()) {
            editor.overlays.cancelAll();
            asker.ask(unknown.get(0), answer -> {
                Map<String, String> more = new HashMap<>(given);
                more.put(unknown.get(0), answer);
                provide(script, more, work);
            });
            return;
        }
        answers = given;
        try {
            work.run();
        } finally {
            answers = Map.of();
        }
    }
}

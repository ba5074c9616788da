package dev.raze.editor.app;

import dev.raze.editor.base.Refusal;
import dev.raze.editor.command.Args;
import dev.raze.editor.command.Command;
import dev.raze.editor.command.Context;
import dev.raze.editor.command.Param;
import dev.raze.editor.command.State;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The behaviour of a command that works on the editor, and not on a text alone. */
record Action(BiConsumer<Editor, Args> perform) implements Command.Behaviour {
    static Command of(String name, String help, Consumer<Editor> perform) {
        return of(name, help, (editor, args) -> perform.accept(editor), new Param[0]);
    }

    static Command of(String name, String help, BiConsumer<Editor, Args> perform, Param... params) {
        return Command.of(name, help, new Action(perform), params);
    }

    @Override
    public State run(State state, Args args, Context context) {
        throw new Refusal("this command needs the editor");
    }

    @Override
    public boolean needsEditor() {
        return true;
    }
}

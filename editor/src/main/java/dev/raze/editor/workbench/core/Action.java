package dev.raze.editor.workbench.core;

import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.State;
import java.util.function.Consumer;

/** The behaviour of a command that works on the editor, and not on a text alone. */
public record Action(Consumer<Args> perform) implements Command.Behaviour {
    public static Command of(String name, String help, Runnable perform) {
        return Command.of(name, help, new Action(args -> perform.run()));
    }

    public static Command of(String name, String help, Consumer<Args> perform, Param... params) {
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

package dev.raze.editor.command;

import dev.raze.editor.text.Failure;
import java.util.List;

/** All there is to say about a command. The parser, the palette, the help screen and the reference page read this. */
public record Command(String name, List<Param> params, String help, Behaviour behaviour) {
    public static Command of(String name, String help, Behaviour behaviour, Param... params) {
        return new Command(name, List.of(params), help, behaviour);
    }

    /** The name and the parameters, as in {@code replace PATTERN STRING} or {@code left [N]}. */
    public String usage() {
        StringBuilder usage = new StringBuilder(name);
        for (Param param : params) {
            usage.append(' ').append(param.optional() ? "[" + param.label() + "]" : param.label());
        }
        return usage.toString();
    }

    @FunctionalInterface
    public interface Behaviour {
        /**
         * Gives the state after the command.
         *
         * @throws Failure if it cannot be done; the caller adds the command's name and place
         */
        State run(State state, Args args, Context context);

        /** Whether this acts on windows, files or prompts, which a script run from the command line lacks. */
        default boolean needsEditor() {
            return false;
        }
    }
}

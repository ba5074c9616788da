package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.base.Failure;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** All there is to say about a command. The parser, the palette, the help screen and the reference page read this. */
public record Command(String name, List<Param> params, String help, Behaviour behaviour, Set<Trait> traits) {
    public static Command of(String name, String help, Behaviour behaviour, Param... params) {
        return new Command(name, List.of(params), help, behaviour, Set.of());
    }

    /** This command with more traits. */
    public Command with(Trait first, Trait... rest) {
        Set<Trait> all = EnumSet.of(first, rest);
        all.addAll(traits);
        return new Command(name, params, help, behaviour, Collections.unmodifiableSet(all));
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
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

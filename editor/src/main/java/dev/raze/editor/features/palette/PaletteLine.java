package dev.raze.editor.features.palette;

import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.interpreter.Parser;
import dev.raze.editor.scripts.interpreter.ScriptFailure;

/** Reads what is typed in the palette: a script, or a command whose path or shell command has no quotes. */
final class PaletteLine {
    private PaletteLine() {}

    /** Throws a {@link ScriptFailure} if it is neither. */
    static Block parse(Registry registry, String typed) {
        String[] words = typed.strip().split("\\s+", 2);
        Command command = words.length == 2 ? registry.find(words[0]) : null;
        if (command == null || !takesRestOfLine(command)) {
            return script(registry, typed);
        }
        String rest = words[1];
        boolean isPath = command.has(Trait.TAKES_PATH);
        boolean isQuoted = rest.startsWith("\"") || rest.startsWith("'");
        if (isQuoted || (isPath && (rest.startsWith("$") || rest.contains(";")))) {
            try {
                return script(registry, typed);
            } catch (ScriptFailure mistake) {
                // A shell command may well start with a quote, but a path that does is a script with a mistake.
                if (isPath) {
                    throw mistake;
                }
            }
        }
        return Block.of(registry.call(command.name(), rest));
    }

    static boolean takesRestOfLine(Command command) {
        return command.has(Trait.TAKES_PATH) || command.has(Trait.TAKES_SHELL_COMMAND);
    }

    private static Block script(Registry registry, String typed) {
        return Parser.parseForEditor(registry, "command", typed);
    }
}

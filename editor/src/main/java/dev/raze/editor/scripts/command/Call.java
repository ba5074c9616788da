package dev.raze.editor.scripts.command;

import org.jspecify.annotations.Nullable;

/** A command with its arguments, and where it was written if it was. */
public record Call(Command command, Args args, @Nullable Origin origin) {
    /** A place in a script; line and column count from 1. */
    public record Origin(String script, int line, int column) {
        @Override
        public String toString() {
            return script + ":" + line + ":" + column;
        }
    }

    public String name() {
        return command.name();
    }

    public boolean has(Trait trait) {
        return command.has(trait);
    }

    /** Whether it acts on the editor or goes by its clock, so that no script can repeat it. */
    public boolean needsEditor() {
        boolean timed = command.params().contains(Param.DISTANCE)
                && args.has(0)
                && args.values().get(0) instanceof String;
        return timed || command.behaviour().needsEditor();
    }
}

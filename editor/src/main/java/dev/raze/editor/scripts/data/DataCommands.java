package dev.raze.editor.scripts.data;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.data.JsonFormatter;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.scripts.command.Indentation;
import dev.raze.editor.scripts.command.State;
import java.util.List;

/** The commands that read a text as data. */
public final class DataCommands {
    private static final String JSON_INDENT = "  ";

    private DataCommands() {}

    public static List<Command> commands() {
        return List.of(Command.of(
                "format-json",
                "Lay out the JSON of the selections or the whole text, and change no token",
                (state, args, context) -> state.apply(formatJson(
                        state,
                        state.scope().ranges(state.text()),
                        state.values().getOrDefault(State.FILE, ""),
                        context.progress()))));
    }

    /** What {@code format-json} does to these ranges of a file with this name. */
    public static Change formatJson(State state, List<Selection> ranges, String fileName, Progress progress) {
        Conventions conventions = state.conventions();
        String indent = conventions.indent() != null ? conventions.indent() : new Indentation(state.text()).unit();
        return new JsonFormatter(
                        state.text(),
                        indent == null ? JSON_INDENT : indent,
                        conventions.ending(),
                        conventions.language().is("jsonc"),
                        progress)
                .format(ranges, state.selections(), fileName.endsWith(".jsonl") || fileName.endsWith(".ndjson"));
    }
}

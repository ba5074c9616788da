package dev.raze.editor.scripts.data;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.data.DataFormat;
import dev.raze.editor.engine.data.JsonFormatter;
import dev.raze.editor.engine.data.KeySearch;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.scripts.command.Indentation;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import java.util.List;

/** The commands that read a text as data. */
public final class DataCommands {
    private static final String JSON_INDENT = "  ";

    private static final Param PATH = Param.required(Param.Type.STRING, "PATH");

    private DataCommands() {}

    public static List<Command> commands() {
        return List.of(
                Command.of(
                        "select-key",
                        "Select the value at a path in JSON, YAML, TOML, XML, INI, properties or .env",
                        (state, args, context) -> state.select(
                                Selections.of(search(state, args, context).ranges(), 0)
                                        .as(Selections.Kind.PLACES)),
                        PATH),
                Command.of(
                        "set-key",
                        "Set the value at a path, or add its last key, and change no other byte",
                        (state, args, context) -> state.apply(search(state, args, context)
                                .set(args.string(1), state.conventions().ending())),
                        PATH,
                        Param.STRING),
                Command.of(
                                "format-json",
                                "Lay out the JSON of the selections or the whole text, and change no token",
                                (state, args, context) -> state.apply(formatJson(
                                        state,
                                        state.scope().ranges(state.text()),
                                        state.values().getOrDefault(State.FILE, ""),
                                        context.progress())))
                        .with(Trait.USES_INDENT));
    }

    private static KeySearch search(State state, Args args, Context context) {
        Language language = state.conventions().language();
        DataFormat format = DataFormat.of(language);
        if (format == null) {
            throw new Failure("the text's language is " + language.id() + ", and keys are known only in "
                    + String.join(", ", Spelling.all(DataFormat.values())) + " (see --language)");
        }
        return new KeySearch(format, state.text(), args.string(0), context.progress());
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

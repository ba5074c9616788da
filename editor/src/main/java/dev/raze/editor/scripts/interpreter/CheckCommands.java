package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import java.util.List;
import java.util.Objects;

/** The commands that make a script a check: they fail it, or report places. */
final class CheckCommands {
    private CheckCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of("fail", "Fail, with this message", CheckCommands::fail, Param.STRING),
                Command.of(
                        "expect",
                        "Fail unless the scope has exactly N matches",
                        CheckCommands::expect,
                        Param.required(Param.Type.NUMBER, "N"),
                        Param.PATTERN),
                Command.of(
                                "report",
                                "Print FILE:LINE:COLUMN: STRING for each selection, and make the run exit with 1",
                                CheckCommands::report,
                                Param.STRING)
                        .with(Trait.PRINTS));
    }

    private static State fail(State state, Args args, Context context) {
        throw new Failure(args.string(0));
    }

    private static State expect(State state, Args args, Context context) {
        Query query = args.query(1, state, context);
        int found = Search.of(query, state.text(), context.progress())
                .all(state.scope())
                .size();
        if (found != args.count()) {
            throw new Failure("found " + found + (found == 1 ? " match" : " matches") + " for " + query + ", not "
                    + args.count());
        }
        return state;
    }

    /** A report is one line, whatever the name and the message hold. */
    private static State report(State state, Args args, Context context) {
        if (state.selections().kind() == Selections.Kind.NOWHERE) {
            return state;
        }
        String name =
                Objects.requireNonNullElse(state.target().name(), state.values().getOrDefault(State.FILE, ""));
        TextBuilder lines = new TextBuilder();
        for (Selection selection : state.selections().all()) {
            Position at = state.positionOf(selection.from());
            lines.append(Quoting.visible(name + ":" + at.line() + ":" + at.column() + ": " + args.string(0)))
                    .append("\n");
            context.progress().report(selection.from(), state.text().length());
        }
        Text reports = lines.build();
        return state.print(reports).with(state.target().reporting(reports));
    }
}

package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.storage.disk.LoadedFile;
import java.util.List;
import java.util.Map;

/** The commands that run other commands, or reach outside the text. */
final class ControlCommands {
    private ControlCommands() {}

    static List<Command> commands(Command insert) {
        return List.of(
                Command.of(
                                "each",
                                "Run the block once per match, with that match selected",
                                EachLoop::match,
                                Param.PATTERN,
                                Param.BLOCK)
                        .with(Trait.NAMES_GROUPS),
                Command.of(
                        "each-line",
                        "Run the block at the start of each selected line, or of every line",
                        EachLoop::line,
                        Param.BLOCK),
                Command.of(
                        "try-each-line",
                        "Like each-line, but searches stay in the line, and a line where the block fails is left as it was",
                        EachLoop::tryLine,
                        Param.BLOCK),
                Command.of(
                        "repeat",
                        "Run the block N times",
                        ControlCommands::repeat,
                        Param.required(Param.Type.NUMBER, "N"),
                        Param.BLOCK),
                Command.of(
                        "until-failure",
                        "Repeat the block until it fails, changes nothing or runs out of text",
                        UntilFailure::run,
                        Param.BLOCK),
                Command.of(
                        "try", "If the block fails, undo what it did and go on", ControlCommands::attempt, Param.BLOCK),
                Command.of(
                        "if",
                        "Run the block if the pattern has a match in the scope, or else the other block",
                        (state, args, context) -> branch(true, state, args, context),
                        Param.PATTERN,
                        Param.BLOCK,
                        Param.ELSE),
                Command.of(
                        "unless",
                        "Run the block if the pattern has no match in the scope",
                        (state, args, context) -> branch(false, state, args, context),
                        Param.PATTERN,
                        Param.BLOCK,
                        Param.ELSE),
                Command.of(
                                "let",
                                "Keep the primary selection's text as the value $NAME",
                                (state, args, context) ->
                                        state.withValues(Map.of(args.string(0), Values.selected(state))),
                                Param.required(Param.Type.NAME, "NAME"))
                        .with(Trait.SETS_VALUE),
                Command.of(
                                "read",
                                "Replace each selection by the text of a file",
                                ControlCommands::read,
                                Param.required(Param.Type.NAME, "PATH"))
                        .with(Trait.TAKES_PATH),
                Command.of(
                                "rename-file",
                                "Send the result to another path, never over another file",
                                ControlCommands::rename,
                                Param.required(Param.Type.NAME, "PATH"))
                        .with(Trait.TAKES_PATH, Trait.RENAMES_FILE),
                Command.of(
                                "play",
                                "Run a saved macro, N times",
                                ControlCommands::play,
                                Param.required(Param.Type.NAME, "NAME"),
                                Param.COUNT)
                        .with(Trait.PLAYS_MACRO),
                Command.of(
                                "print",
                                "Print the string, or else each selection or cursor's line, in place of the text",
                                ControlCommands::print,
                                Param.optional(Param.Type.STRING, "STRING"))
                        .with(Trait.PRINTS),
                Command.of(
                                "pipe",
                                "Filter each selection, or the whole text, through a shell command",
                                PipeCommand::run,
                                Param.required(Param.Type.STRING, "COMMAND"))
                        .with(Trait.RUNS_PROGRAM, Trait.TAKES_SHELL_COMMAND),
                Command.of(
                        "insert-exact",
                        "Like insert, but \\n stays LF whatever the file's line ending",
                        (state, args, context) -> insertExact(insert, state, args, context),
                        Param.STRING));
    }

    private static State insertExact(Command insert, State state, Args args, Context context) {
        State asUnix = state.with(Conventions.standard(Ending.LF));
        return insert.behaviour().run(asUnix, args, context).with(state.conventions());
    }

    private static State branch(boolean wanted, State state, Args args, Context context) {
        boolean found = Search.of(args.query(0, state, context), state.text(), context.progress())
                .exists(state.scope());
        int chosen = found == wanted ? 1 : 2;
        return args.has(chosen) ? context.run(args.get(chosen, Block.class), state) : state;
    }

    /** The file's lines take the text's own ending. */
    private static State read(State state, Args args, Context context) {
        LoadedFile file = Runner.of(context).macros().included.load(args.string(0), context.progress());
        Ending ending = state.conventions().ending();
        Text text = file.ending() == ending ? file.text() : ending.applyTo(file.text(), context.progress());
        return Splice.each(state, context, (textCursor, selection, index) -> Splice.over(selection, text));
    }

    private static State rename(State state, Args args, Context context) {
        if (args.string(0).isEmpty()) {
            throw new Failure("a file's name cannot be empty");
        }
        return state.with(state.target().renamedTo(args.string(0)));
    }

    private static State repeat(State state, Args args, Context context) {
        Block block = args.get(1, Block.class);
        return new LoopCompactor(context, state).repeat(args.count(), before -> context.run(block, before));
    }

    private static State play(State state, Args args, Context context) {
        long times = args.has(1) ? args.get(1, Long.class) : 1;
        return new LoopCompactor(context, state).repeat(times, before -> context.play(args.string(0), before));
    }

    private static State attempt(State state, Args args, Context context) {
        State done = Runner.of(context).attempt(args.get(0, Block.class), state);
        return done == null ? state : done;
    }

    private static State print(State state, Args args, Context context) {
        String ending = state.conventions().ending().string();
        if (args.has(0)) {
            return state.print(Text.of(state.conventions().ending().applyTo(args.string(0)) + ending));
        }
        TextBuilder lines = new TextBuilder();
        Text text = state.text();
        Selections selections = state.selections();
        SlidingReader reader = new SlidingReader(text, context.progress());
        for (Selection selection : selections.all()) {
            boolean bare = selection.isEmpty() && selections.kind() == Selections.Kind.CURSORS;
            text = bare ? text.at(selection.to()) : text;
            long from = bare ? text.lineStart() : selection.from();
            long to = bare ? text.nextLineStart() : selection.to();
            boolean endsLine = from < to && Ending.isCrOrLf(reader.at(to - 1));
            reader.copy(from, to, lines);
            boolean emptyField = selection.isEmpty() && !bare && !selections.holdsNoLine(selection, text);
            if (emptyField || (from < to && !endsLine)) {
                lines.append(ending);
            }
        }
        return state.print(lines.build());
    }
}

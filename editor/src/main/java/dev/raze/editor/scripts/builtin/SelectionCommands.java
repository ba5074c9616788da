package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.command.Words;
import java.util.List;
import java.util.function.BiFunction;

/** The commands that choose what is selected. */
final class SelectionCommands {
    private SelectionCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of(
                        "select",
                        "Extend each selection by a motion",
                        SelectionCommands::byMotion,
                        Param.required(Param.Type.MOTION, "MOTION")),
                Command.of("select-all", "Select the whole text", SelectionCommands::all)
                        .with(Trait.ABSOLUTE),
                Command.of(
                        "select-line",
                        "Select the line, or one more",
                        changing(SelectionCommands::line, Selections.Kind.BLOCKS)),
                Command.of(
                        "select-lines",
                        "Select a line, or a range of lines, by number",
                        SelectionCommands::lines,
                        Param.required(Param.Type.NUMBER, "FROM"),
                        Param.optional(Param.Type.NUMBER, "TO")),
                Command.of(
                        "select-word",
                        "Select the word at the cursor",
                        changing(SelectionCommands::word, Selections.Kind.PLACES)),
                Command.of(
                        "swap-ends", "Put the cursor at the other end of each selection", SelectionCommands::swapEnds));
    }

    private static State byMotion(State state, Args args, Context context) {
        Call call = args.get(0, Call.class);
        if (call.command().behaviour() instanceof Motion motion) {
            return motion.extend(state, call.args(), context);
        }
        throw new Failure("'" + call.name() + "' is not a motion");
    }

    private static State swapEnds(State state, Args args, Context context) {
        Selections before = state.selections();
        return state.select(before.each(one -> Selection.of(/* anchor= */ one.head(), /* head= */ one.anchor()))
                .keepingScopeOf(before));
    }

    private static State all(State state, Args args, Context context) {
        return state.select(Selections.of(Selection.of(0, state.text().length())));
    }

    private static Selection line(TextCursor textCursor, Selection selection) {
        return Selection.of(
                textCursor.to(selection.from()).lineStart(),
                textCursor.to(selection.to()).nextLineStart());
    }

    private static State lines(State state, Args args, Context context) {
        Text text = state.text();
        long first = args.get(0, Long.class);
        long last = args.has(1) ? args.get(1, Long.class) : first;
        if (last < first) {
            throw new Failure("line " + last + " comes before line " + first);
        }
        if (first > text.lineCount() && !context.isAttempt()) {
            return state.select(Selections.at(text.length()).as(Selections.Kind.NOWHERE));
        }
        long from = new Position(first, 1).offsetIn(text, state.conventions().tabWidth());
        long to = text.atLine(Math.min(last, text.lineCount()) - 1).nextLineStart();
        return state.select(Selections.of(Selection.of(from, to)).as(Selections.Kind.BLOCKS));
    }

    /** A selection grows to take in the words that it cuts. */
    private static Selection word(TextCursor textCursor, Selection selection) {
        Text start = textCursor.to(selection.from());
        if (selection.isEmpty()) {
            return Words.runAt(start);
        }
        Selection first = Words.at(start, selection.from());
        Selection last = Words.at(textCursor.to(selection.to()), selection.to());
        return Selection.of(
                first.to() > selection.from() ? first.from() : selection.from(),
                last.from() < selection.to() ? last.to() : selection.to());
    }

    private static Command.Behaviour changing(
            BiFunction<TextCursor, Selection, Selection> change, Selections.Kind kind) {
        return (state, args, context) -> {
            TextCursor textCursor = new TextCursor(state, context);
            return state.select(state.selections()
                    .each(selection -> change.apply(textCursor, selection))
                    .as(kind));
        };
    }
}

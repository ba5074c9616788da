package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.command.Words;
import dev.raze.raz.Dir;
import java.util.List;

/** The commands that add and remove text at the cursors. */
final class TypingCommands {
    private TypingCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of("insert", "Replace each selection by the text", TypingCommands::insert, Param.STRING)
                        .with(Trait.LOCAL, Trait.TYPES_TEXT),
                Command.of(
                        "insert-tab",
                        "Type a tab character, however the text is indented",
                        (state, args, context) -> insert(state, Args.of("\t"), context)),
                Command.of("newline", "Break the line and keep its indentation", TypingCommands::newline),
                Command.of(
                                "backspace",
                                "Remove the selection, or else characters on the left",
                                removing((textCursor, at, args) ->
                                        textCursor.pastCharacters(at, Dir.LEFT, args.count())),
                                Param.COUNT)
                        .with(Trait.LOCAL, Trait.DELETES_LEFT),
                Command.of(
                                "delete",
                                "Remove the selection, or else characters on the right",
                                removing((textCursor, at, args) ->
                                        textCursor.pastCharacters(at, Dir.RIGHT, args.count())),
                                Param.COUNT)
                        .with(Trait.LOCAL, Trait.DELETES_RIGHT),
                Command.of(
                                "delete-word-left",
                                "Remove the selection, or else the word on the left",
                                removing((textCursor, at, args) -> Words.deletionStop(textCursor.to(at), Dir.LEFT)
                                        .offset()))
                        .with(Trait.DELETES_LEFT),
                Command.of(
                        "delete-word-right",
                        "Remove the selection, or else the word on the right",
                        removing((textCursor, at, args) ->
                                Words.deletionStop(textCursor.to(at), Dir.RIGHT).offset())),
                Command.of(
                        "delete-to-line-end",
                        "Remove the selection, or else the rest of the line's text",
                        removing((textCursor, at, args) ->
                                Math.max(at, textCursor.to(at).lineEnd()))));
    }

    /** A line ending, and as much of the line's indentation as lies before the cursor. */
    static String lineBreak(Text at, SlidingReader reader, Ending ending) {
        long indentEnd = Math.min(at.offset(), reader.indentEnd(at));
        return ending.string() + Utf8.decode(reader.bytes(at.lineStart(), indentEnd));
    }

    private static State insert(State state, Args args, Context context) {
        Text text = Text.of(withEnding(args.string(0), state.conventions().ending()));
        return Splice.each(state, context, (textCursor, selection, index) -> Splice.over(selection, text));
    }

    /** Writes each bare LF as the text's own ending. A CR was asked for by name, so it stays. */
    private static String withEnding(String string, Ending ending) {
        return ending == Ending.LF || string.indexOf('\n') < 0
                ? string
                : string.replaceAll("(?<!\r)\n", ending.string());
    }

    private static State newline(State state, Args args, Context context) {
        SlidingReader reader = new SlidingReader(state.text());
        Ending ending = state.conventions().ending();
        return Splice.each(
                state,
                context,
                (textCursor, selection, index) ->
                        Splice.over(selection, Text.of(lineBreak(textCursor.to(selection.from()), reader, ending))));
    }

    /**
     * Removes each selection, and the text from each bare cursor to its target. Nothing is removed at an empty match.
     */
    static Command.Behaviour removing(DeletionEnd deletionEnd) {
        return (state, args, context) -> Splice.each(state, context, (textCursor, selection, index) -> {
            boolean bare = selection.isEmpty() && state.selections().kind() == Selections.Kind.CURSORS;
            long other = bare ? deletionEnd.from(textCursor, selection.head(), args) : selection.anchor();
            return Splice.removing(selection.head(), other);
        });
    }

    interface DeletionEnd {
        long from(TextCursor textCursor, long offset, Args args);
    }
}

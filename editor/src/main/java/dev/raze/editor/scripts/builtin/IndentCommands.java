package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Brackets;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.IndentLevel;
import dev.raze.editor.scripts.command.LineEdits;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.typing.ListNester;
import dev.raze.editor.scripts.typing.TypeCommand;
import dev.raze.raz.Dir;
import java.util.List;
import java.util.function.UnaryOperator;

/** The commands that know what a level of indentation is. */
final class IndentCommands {
    private IndentCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of("indent", "Indent the lines by one level", IndentCommands::indent)
                        .with(Trait.USES_INDENT),
                Command.of("outdent", "Take one level of indentation off the lines", IndentCommands::outdent)
                        .with(Trait.USES_INDENT),
                Command.of("tab", "Indent the selected lines, or else to the next stop", IndentCommands::tab)
                        .with(Trait.USES_INDENT),
                Command.of(
                                "break-line",
                                "Break the line, and indent one level more after an opening bracket",
                                IndentCommands::breakLine)
                        .with(Trait.LOCAL, Trait.BREAKS_LINE, Trait.USES_INDENT),
                Command.of(
                                "nest-item",
                                "Put a list item under the one before it, and number it there",
                                ListNester::nest)
                        .with(Trait.USES_INDENT),
                Command.of(
                                "unnest-item",
                                "Put a list item beside the one that holds it, and number it there",
                                ListNester::unnest)
                        .with(Trait.USES_INDENT),
                TypeCommand.command(),
                Command.of(
                        "align-bracket",
                        "Give a line that starts with the closing bracket before the cursor its partner's indentation",
                        IndentCommands::alignBracket),
                Command.of(
                                "backspace-indent",
                                "Remove leading spaces back to the previous stop, or else backspace",
                                IndentCommands::backspace)
                        .with(Trait.LOCAL, Trait.DELETES_LEFT, Trait.USES_INDENT));
    }

    /** Empty lines among others stay empty. */
    private static State indent(State state, Args args, Context context) {
        LineEdits edits = new LineEdits(state, context);
        IndentLevel level = IndentLevel.of(state);
        for (LineSpan span : LineSpan.apart(state.selections(), edits.textCursor)) {
            edits.eachLine(span, line -> {
                if (line.lineEnd() > line.lineStart() || span.first() == span.last()) {
                    if (level.fillsWithTabs()) {
                        rewrite(edits, line, level::deeper);
                    } else {
                        edits.replace(line.lineStart(), line.lineStart(), level.unit());
                    }
                }
            });
        }
        return edits.apply();
    }

    private static State outdent(State state, Args args, Context context) {
        LineEdits edits = new LineEdits(state, context);
        IndentLevel level = IndentLevel.of(state);
        for (LineSpan span : LineSpan.apart(state.selections(), edits.textCursor)) {
            edits.eachLine(span, line -> {
                if (level.fillsWithTabs()) {
                    rewrite(edits, line, level::shallower);
                } else {
                    edits.replace(line.lineStart(), levelEnd(edits.reader, line.lineStart(), level.width()), "");
                }
            });
        }
        return edits.apply();
    }

    private static void rewrite(LineEdits edits, Text line, UnaryOperator<String> change) {
        long end = edits.reader.indentEnd(line);
        edits.replace(line.lineStart(), end, change.apply(edits.reader.string(line.lineStart(), end)));
    }

    /** A level is {@code width} spaces, or fewer and then a tab. */
    private static long levelEnd(SlidingReader reader, long start, int width) {
        long end = start;
        while (end < start + width && reader.at(end) == ' ') {
            end++;
        }
        return end < start + width && reader.at(end) == '\t' ? end + 1 : end;
    }

    private static State tab(State state, Args args, Context context) {
        if (selectsLineEnding(state, context)) {
            return indent(state, args, context);
        }
        IndentLevel level = IndentLevel.of(state);
        SlidingReader reader = new SlidingReader(state.text());
        return Splice.each(state, context, (textCursor, selection, index) -> {
            long column = textCursor.spot(selection.from()).column();
            String blanks = level.unit().substring((int) (column % level.unit().length()));
            return level.fillsWithTabs() && selection.from() <= reader.indentEnd(textCursor.here())
                    ? refilled(textCursor.here(), selection.to(), level, column + blanks.length())
                    : Splice.over(selection, Text.of(blanks));
        });
    }

    /** Replaces the start of a line with tabs and spaces of a given width. */
    private static Splice refilled(Text line, long to, IndentLevel level, long columns) {
        return Splice.over(Selection.of(line.lineStart(), to), Text.of(level.filled((int) columns)));
    }

    private static boolean selectsLineEnding(State state, Context context) {
        TextCursor textCursor = new TextCursor(state, context);
        return state.selections().all().stream()
                .anyMatch(selection -> !selection.isEmpty()
                        && selection.to() > textCursor.to(selection.from()).lineEnd());
    }

    private static State breakLine(State state, Args args, Context context) {
        SlidingReader reader = new SlidingReader(state.text());
        String level = IndentLevel.of(state).unit();
        return Splice.each(state, context, (textCursor, selection, index) -> {
            long from = selection.from();
            String lineBreak = TypingCommands.lineBreak(
                    textCursor.to(from), reader, state.conventions().ending());
            int closer = Syntax.closerOf(reader.at(reader.beforeBlanks(from, from - SlidingReader.LONGEST_RUN) - 1));
            if (closer < 0) {
                return Splice.over(selection, Text.of(lineBreak));
            }
            String deeper = lineBreak + level;
            long next = reader.afterBlanks(selection.to(), selection.to() + SlidingReader.LONGEST_RUN);
            return reader.at(next) == closer
                    ? new Splice(from, next, Text.of(deeper + lineBreak), Selection.at(deeper.length()))
                    : Splice.over(selection, Text.of(deeper));
        });
    }

    private static State alignBracket(State state, Args args, Context context) {
        LineEdits edits = new LineEdits(state, context);
        for (Selection selection : state.selections().all()) {
            Text line = edits.textCursor.to(selection.head());
            long bracket = edits.reader.indentEnd(line);
            Brackets.Pair pair =
                    bracket == selection.head() - 1 ? Brackets.beside(state.syntax(context.progress()), bracket) : null;
            if (pair != null && pair.partner() < bracket) {
                Text opening = line.at(pair.partner());
                String wanted = opening.string(opening.lineStart(), edits.reader.indentEnd(opening));
                if (!wanted.equals(line.string(line.lineStart(), bracket))) {
                    edits.replace(line.lineStart(), bracket, wanted);
                }
            }
        }
        return edits.apply();
    }

    private static State backspace(State state, Args args, Context context) {
        SlidingReader reader = new SlidingReader(state.text());
        IndentLevel level = IndentLevel.of(state);
        int width = level.width();
        return Splice.each(state, context, (textCursor, selection, index) -> {
            long head = selection.head();
            if (!selection.isEmpty() || state.selections().kind() != Selections.Kind.CURSORS) {
                return Splice.removing(head, selection.anchor());
            }
            if (level.fillsWithTabs() && reader.at(head - 1) == '\t' && head <= reader.indentEnd(textCursor.to(head))) {
                return refilled(
                        textCursor.here(), head, level, (textCursor.spot(head).column() - 1) / width * width);
            }
            return Splice.removing(head, previousStop(textCursor, reader, head, width));
        });
    }

    private static long previousStop(TextCursor textCursor, SlidingReader reader, long offset, int width) {
        if (reader.at(offset - 1) != ' ' || offset > reader.indentEnd(textCursor.to(offset))) {
            return textCursor.pastCharacters(offset, Dir.LEFT, 1);
        }
        long stop = offset - 1 - Math.floorMod(textCursor.spot(offset).column() - 1, width);
        long from = offset;
        while (from > stop && reader.at(from - 1) == ' ') {
            from--;
        }
        return from;
    }
}

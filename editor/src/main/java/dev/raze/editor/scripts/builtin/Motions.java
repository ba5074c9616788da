package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Brackets;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.command.Words;
import dev.raze.raz.Dir;
import java.util.List;
import java.util.function.UnaryOperator;

/** The commands that move the cursors. A motion with a count does what that many single ones would. */
final class Motions {
    static final Param POSITION = Param.required(Param.Type.POSITION, "LINE[:COL]");

    private Motions() {}

    static List<Command> commands() {
        return List.of(
                counted("left", "Move a character left, or to the selection's start", Dir.LEFT, Motions::sideways)
                        .with(Trait.LOCAL),
                counted("right", "Move a character right, or to the selection's end", Dir.RIGHT, Motions::sideways)
                        .with(Trait.LOCAL),
                counted("up", "Move a line up, keeping the screen column", Dir.LEFT, Motions::vertically)
                        .with(Trait.LOCAL, Trait.VERTICAL),
                counted("down", "Move a line down, keeping the screen column", Dir.RIGHT, Motions::vertically)
                        .with(Trait.LOCAL, Trait.VERTICAL),
                counted("word-left", "Move to the start of the word on the left", Dir.LEFT, Motions::byWords),
                counted("word-right", "Move to the end of the word on the right", Dir.RIGHT, Motions::byWords),
                paragraph("paragraph-up", "Move to the blank line above the paragraph", Dir.LEFT),
                paragraph("paragraph-down", "Move to the blank line below the paragraph", Dir.RIGHT),
                jump("line-start", "Move to column 1", Text::lineStart).with(Trait.LOCAL, Trait.ABSOLUTE),
                jump("line-home", "Move to the end of the indentation, or from there to column 1", Motions::home)
                        .with(Trait.LOCAL),
                jump("line-end", "Move to the end of the line", Text::lineEnd).with(Trait.LOCAL, Trait.ABSOLUTE),
                jump("doc-start", "Move to the start of the text", at -> 0).with(Trait.ABSOLUTE),
                jump("doc-end", "Move to the end of the text", Text::length).with(Trait.ABSOLUTE),
                motion("matching-bracket", "Move to the partner of the bracket beside the cursor", Motions::toPartner),
                motion("goto", "Move to a line and column; both count from 1", Motions::toPosition, POSITION)
                        .with(Trait.ABSOLUTE));
    }

    /** A cursor {@code count} lines away, at its goal column. Past the first or last line, at the text's end. */
    static Selection vertically(TextCursor textCursor, Selection selection, Dir dir, long count) {
        long from = edge(selection, dir);
        boolean aiming = selection.goal() != Selection.NO_GOAL && from == selection.head();
        long goal = aiming ? selection.goal() : textCursor.spot(from).column();
        long line = textCursor.to(from).lineNumber();
        long room = dir == Dir.LEFT ? line : textCursor.lineCount() - 1 - line;
        Text target = count > room
                ? textCursor.toEnd(dir)
                : textCursor.toColumn(line + (dir == Dir.LEFT ? -count : count), goal);
        return new Selection(target.offset(), target.offset(), goal);
    }

    private static Selection sideways(TextCursor textCursor, Selection selection, Dir dir, long count) {
        return Selection.at(
                textCursor.pastCharacters(edge(selection, dir), dir, selection.isEmpty() ? count : count - 1));
    }

    private static Selection byWords(TextCursor textCursor, Selection selection, Dir dir, long count) {
        Text at = textCursor.runsOut(selection.head(), dir, count)
                ? textCursor.toEnd(dir)
                : textCursor.to(selection.head());
        for (long i = 0; i < count && at.has(dir); i++) {
            at = textCursor.to(Words.nextStop(at, dir).offset());
        }
        return Selection.at(at.offset());
    }

    private static long home(Text at) {
        long indentEnd = new SlidingReader(at).indentEnd(at);
        return at.offset() == indentEnd ? at.lineStart() : indentEnd;
    }

    private static UnaryOperator<Selection> toPosition(TextCursor textCursor, Args args) {
        Selection target = Selection.at(args.get(0, Position.class).offsetIn(textCursor.here(), textCursor.tabWidth()));
        return selection -> target;
    }

    private static UnaryOperator<Selection> toPartner(TextCursor textCursor, Args args) {
        Syntax syntax = textCursor.syntax();
        return selection -> Selection.at(Brackets.across(syntax, selection.head()));
    }

    private static long edge(Selection selection, Dir dir) {
        return dir == Dir.LEFT ? selection.from() : selection.to();
    }

    private static Command motion(String name, String help, Motion.Plan plan, Param... params) {
        return Command.of(name, help, new Motion(plan), params).with(Trait.MOTION);
    }

    private static Command jump(String name, String help, Jump jump) {
        return motion(
                name,
                help,
                (textCursor, args) -> selection -> Selection.at(jump.from(textCursor.to(selection.head()))));
    }

    private static Command counted(String name, String help, Dir dir, CountedMove countedMove) {
        Motion.Plan plan = (textCursor, args) ->
                selection -> args.count() == 0 ? selection : countedMove.take(textCursor, selection, dir, args.count());
        return steps(name, help, dir, plan);
    }

    private static Command steps(String name, String help, Dir dir, Motion.Plan plan) {
        return motion(name, help, plan, Param.COUNT).with(dir == Dir.LEFT ? Trait.BACKWARD : Trait.FORWARD);
    }

    private static Command paragraph(String name, String help, Dir dir) {
        return steps(name, help, dir, (textCursor, args) -> new Paragraphs(textCursor, dir, args.count()));
    }

    private interface Jump {
        long from(Text at);
    }

    private interface CountedMove {
        Selection take(TextCursor textCursor, Selection selection, Dir dir, long count);
    }
}

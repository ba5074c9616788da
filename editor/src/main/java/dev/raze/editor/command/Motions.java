package dev.raze.editor.command;

import dev.raze.editor.change.Selection;
import dev.raze.editor.text.Text;
import dev.raze.raz.Dir;
import java.util.List;
import java.util.function.UnaryOperator;

/** The commands that move the cursors. A motion with a count does what that many single ones would. */
public final class Motions {
    static final Param POSITION = Param.required(Param.Type.POSITION, "LINE[:COL]");

    private Motions() {}

    /** Whether {@code select} takes this command. */
    public static boolean isMotion(Command command) {
        return command.behaviour() instanceof Motion;
    }

    static List<Command> commands() {
        return List.of(
                counted("left", "Move a character left, or to the selection's start", Dir.LEFT, Motions::sideways),
                counted("right", "Move a character right, or to the selection's end", Dir.RIGHT, Motions::sideways),
                counted("up", "Move a line up, keeping the screen column", Dir.LEFT, Motions::vertically),
                counted("down", "Move a line down, keeping the screen column", Dir.RIGHT, Motions::vertically),
                counted("word-left", "Move to the start of the word on the left", Dir.LEFT, Motions::byWords),
                counted("word-right", "Move to the end of the word on the right", Dir.RIGHT, Motions::byWords),
                paragraph("paragraph-up", "Move to the blank line above the paragraph", Dir.LEFT),
                paragraph("paragraph-down", "Move to the blank line below the paragraph", Dir.RIGHT),
                jump("line-start", "Move to column 1", Text::lineStart),
                jump("line-home", "Move to the end of the indentation, or from there to column 1", Motions::home),
                jump("line-end", "Move to the end of the line", Text::lineEnd),
                jump("doc-start", "Move to the start of the text", at -> 0),
                jump("doc-end", "Move to the end of the text", Text::length),
                jump("matching-bracket", "Move to the partner of the bracket beside the cursor", Brackets::across),
                motion("goto", "Move to a line and column; both count from 1", Motions::toPosition, POSITION));
    }

    /** A cursor so many lines away, at the column that it aims for. Past the first or last line, at the text's end. */
    static Selection vertically(Walk walk, Selection selection, Dir dir, long count) {
        long from = edge(selection, dir);
        boolean aiming = selection.goal() != Selection.NO_GOAL && from == selection.head();
        long goal = aiming ? selection.goal() : walk.spot(from).column();
        long line = walk.to(from).lineNumber();
        long room = dir == Dir.LEFT ? line : walk.lineCount() - 1 - line;
        Text target = count > room ? walk.toEnd(dir) : walk.toColumn(line + (dir == Dir.LEFT ? -count : count), goal);
        return new Selection(target.offset(), target.offset(), goal);
    }

    private static Selection sideways(Walk walk, Selection selection, Dir dir, long count) {
        return Selection.at(walk.pastCharacters(edge(selection, dir), dir, selection.isEmpty() ? count : count - 1));
    }

    private static Selection byWords(Walk walk, Selection selection, Dir dir, long count) {
        Text at = walk.runsOut(selection.head(), dir, count) ? walk.toEnd(dir) : walk.to(selection.head());
        for (long i = 0; i < count && at.has(dir); i++) {
            at = walk.to(Words.nextStop(at, dir).offset());
        }
        return Selection.at(at.offset());
    }

    private static long home(Text at) {
        long indentEnd = new Window(at).indentEnd(at);
        return at.offset() == indentEnd ? at.lineStart() : indentEnd;
    }

    private static UnaryOperator<Selection> toPosition(Walk walk, Args args) {
        Selection target = Selection.at(args.get(0, Position.class).offsetIn(walk.here(), walk.tabWidth()));
        return selection -> target;
    }

    private static long edge(Selection selection, Dir dir) {
        return dir == Dir.LEFT ? selection.from() : selection.to();
    }

    private static Command motion(String name, String help, Motion.Plan plan, Param... params) {
        return Command.of(name, help, new Motion(plan), params);
    }

    private static Command jump(String name, String help, Jump jump) {
        return motion(name, help, (walk, args) -> selection -> Selection.at(jump.from(walk.to(selection.head()))));
    }

    private static Command counted(String name, String help, Dir dir, Stride stride) {
        Motion.Plan plan = (walk, args) ->
                selection -> args.count() == 0 ? selection : stride.take(walk, selection, dir, args.count());
        return motion(name, help, plan, Param.COUNT);
    }

    private static Command paragraph(String name, String help, Dir dir) {
        return motion(name, help, (walk, args) -> new Paragraphs(walk, dir, args.count()), Param.COUNT);
    }

    private interface Jump {
        long from(Text at);
    }

    private interface Stride {
        Selection take(Walk walk, Selection selection, Dir dir, long count);
    }
}

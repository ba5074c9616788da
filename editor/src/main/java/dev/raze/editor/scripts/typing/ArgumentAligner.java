package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.IndentLevel;
import dev.raze.raz.Dir;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lines an argument up under the first, if that follows its bracket and the text has no other habit. */
record ArgumentAligner(Syntax syntax, IndentLevel level) {
    private static final int REACH = 4096;
    private static final Pattern GOES_ON = Pattern.compile("(?:,|&&|\\|\\|| and| or)$");

    /** The indentation for a line that would begin at a place, at the end of a statement; null if it does not line up. */
    @Nullable
    String below(CursorLine place, Statement statement) {
        CursorLine argument = firstOfMore(place, statement);
        if (argument == null || !isHabit(place)) {
            return null;
        }
        String own = argument.indentation();
        int column = columnOf(argument);
        return level.fillsWithTabs() ? level.filled(column) : own + " ".repeat(column - level.columns(own));
    }

    /** The first argument of the call that goes on after a place, if that argument is in the line of its bracket. */
    @Nullable
    CursorLine firstOfMore(CursorLine place, Statement statement) {
        boolean goesOn = statement.language().nests()
                && GOES_ON.matcher(statement.code()).find();
        return goesOn ? firstArgument(place, statement.first().start()) : null;
    }

    /** The start of what follows, in its line, the bracket that is open at a place; null if that bracket lies before an offset. */
    private @Nullable CursorLine firstArgument(CursorLine place, long earliest) {
        long opener = syntax.enclosing(place.offset(), Math.min(place.offset() - earliest, REACH));
        if (opener < 0) {
            return null;
        }
        String rest = place.at(opener + 1).after();
        CursorLine argument =
                place.at(opener + 1 + CursorLine.indentationOf(rest).length());
        return rest.isBlank() || !argument.isShort() || syntax.kindAt(argument.offset()) == SyntaxKind.COMMENT
                ? null
                : argument;
    }

    /** The nearest such call decides. With none, arguments line up unless the text is indented by tabs. */
    private boolean isHabit(CursorLine place) {
        long own = place.text().lineNumber();
        for (int distance = 1; distance <= CursorLine.MOST_LINES; distance++) {
            for (long number : new long[] {own - distance, own + distance}) {
                boolean hasNext = number >= 0 && number + 1 < place.text().lineCount();
                Boolean linesUp = hasNext ? linesUpBelow(place.text().atLine(number)) : null;
                if (linesUp != null) {
                    return linesUp;
                }
            }
        }
        return !level.unit().equals("\t");
    }

    /** Whether the next line lines up with the first argument in a line; null if the two lines do not tell. */
    private @Nullable Boolean linesUpBelow(Text line) {
        CursorLine end = new CursorLine(line.at(line.lineEnd()));
        boolean goesOn = end.text().peek(Dir.LEFT) == ',' && syntax.kindAt(end.offset() - 1) == SyntaxKind.CODE;
        CursorLine argument = goesOn ? firstArgument(end, end.start()) : null;
        if (argument == null) {
            return null;
        }
        int next = level.columns(
                CursorLine.indentationOf(end.at(line.nextLineStart()).after()));
        return next == columnOf(argument);
    }

    private int columnOf(CursorLine place) {
        return (int) place.text()
                .line()
                .spotAtOffset(place.offset() - place.start(), level.tabWidth())
                .column();
    }
}

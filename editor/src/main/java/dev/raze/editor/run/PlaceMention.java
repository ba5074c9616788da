package dev.raze.editor.run;

import dev.raze.editor.command.Position;
import dev.raze.editor.text.CharBoundary;
import dev.raze.editor.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What may be a file's name with a line and a column, in a line of a program's output. Only the disk can tell.
 *
 * @param column 0 if there is none
 * @param countsCells whether the column counts screen cells, with a tab stop at every eighth, and not characters
 */
record PlaceMention(String name, long line, long column, boolean countsCells) {
    private static final Pattern PYTHON = Pattern.compile("File \"([^\"]+)\", line (\\d{1,15})");

    /** What follows a name: {@code :3:7}, Maven's {@code :[3,7]}, or tsc's {@code (3,7)}. */
    private static final Pattern NUMBERS = Pattern.compile(
            ":(\\d{1,15})(?::(\\d{1,9})(?=[:)]| -|$))?|:\\[(\\d{1,15})(?:,(\\d{1,9}))?]|\\((\\d{1,15})(?:,(\\d{1,9}))?\\)");

    /** These lines only say how a problem came to be reported. */
    private static final Pattern CONTEXT =
            Pattern.compile("^(?:\\S*make\\S*: \\*\\*\\*|In file included from |\\s+from \\S+[:,]$|\\s*\\d* \\| )");

    /** The line on which gcc and clang, or else javac, point into the source that they quote. */
    private static final Pattern CARET = Pattern.compile("( *\\| )?([ ~]*)\\^[ ~]*");

    private static final int MOST_PLACES = 3;
    private static final int MOST_STARTS = 6;

    /**
     * The likeliest first. A name may hold spaces, and may follow a label such as {@code [ERROR]}, so each word before
     * the numbers is tried as its start.
     *
     * @param secondBelow the line after the next
     */
    static List<PlaceMention> in(String line, String secondBelow) {
        Matcher python = PYTHON.matcher(line);
        if (python.find()) {
            return List.of(new PlaceMention(python.group(1), Long.parseLong(python.group(2)), 0, false));
        }
        List<PlaceMention> mentions = new ArrayList<>();
        Matcher numbers = NUMBERS.matcher(line);
        for (int tried = 0;
                tried < MOST_PLACES && numbers.find() && !CONTEXT.matcher(line).find();
                tried++) {
            PlaceMention place = numbersOf(numbers, CARET.matcher(secondBelow));
            for (String name : namesEndingAt(line, numbers.start())) {
                mentions.add(new PlaceMention(name, place.line, place.column, place.countsCells));
            }
        }
        return mentions;
    }

    /** gcc counts cells and clang counts bytes. Where the caret is at the column, it is right to count cells. */
    private static PlaceMention numbersOf(Matcher numbers, Matcher caret) {
        int group = numbers.group(1) != null ? 1 : numbers.group(3) != null ? 3 : 5;
        long line = Long.parseLong(numbers.group(group));
        long caretColumn = caret.matches() ? caret.group(2).length() + 1 : 0;
        if (numbers.group(group + 1) == null) {
            return new PlaceMention("", line, caretColumn > 0 && caret.group(1) == null ? caretColumn : 0, false);
        }
        long column = Long.parseLong(numbers.group(group + 1));
        return new PlaceMention("", line, column, group == 3 || column == caretColumn);
    }

    /** The longest first. */
    private static List<String> namesEndingAt(String line, int end) {
        List<String> names = new ArrayList<>();
        for (int start = end - 1; start >= 0; start--) {
            boolean startsWord = start == 0 || " \t(['\"=".indexOf(line.charAt(start - 1)) >= 0;
            if (startsWord && line.charAt(start) != ' ' && (start == 0 || names.size() < MOST_STARTS)) {
                names.add(0, line.substring(start, end).replaceFirst("^file://", ""));
            }
        }
        return names;
    }

    /** The place in a text, with the line moved to where it is now. */
    Position positionIn(Text text, long lineNow) {
        Position position = new Position(lineNow, column).within(text);
        if (!countsCells) {
            return position;
        }
        CharBoundary spot = text.atLine(position.line() - 1).line().spotAtColumn(position.column() - 1, 8);
        return new Position(position.line(), spot.index() + 1);
    }
}

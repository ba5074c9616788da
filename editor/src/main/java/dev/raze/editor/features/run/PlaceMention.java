package dev.raze.editor.features.run;

import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What may be a file's name with a line and a column, in a line of a program's output. Only the disk can tell.
 *
 * @param column 0 if there is none
 */
record PlaceMention(String name, long line, long column, ColumnUnit unit) {
    private static final Pattern PYTHON = Pattern.compile("^[^:]*File \"([^\"]+)\", line (\\d{1,15})");
    /** A frame of a Java stack trace, which names the package in place of the folder. */
    private static final Pattern JAVA_FRAME =
            Pattern.compile("^\\s+at (?:\\S+/)?([\\w.]+\\.)?[^.\\s]+\\.[^.\\s]+\\(([^():]+):(\\d{1,15})\\)");

    private static final List<String> JAVA_ROOTS = List.of("src/main/java/", "src/test/java/", "src/", "");

    /** What follows a name: {@code :3:7}, Maven's {@code :[3,7]}, or tsc's {@code (3,7)}. */
    private static final Pattern NUMBERS = Pattern.compile(
            ":(\\d{1,15})(?::(\\d{1,9})(?=[:)]| -|$))?|:\\[(\\d{1,15})(?:,(\\d{1,9}))?]|\\((\\d{1,15})(?:,(\\d{1,9}))?\\)");

    /** These lines only say how a problem came to be reported, quote the source, or sum up. */
    private static final Pattern CONTEXT = Pattern.compile("^(?:\\S*make\\S*: \\*\\*\\*|In file included from "
            + "|\\s+from \\S+[:,]$|\\s*\\d* \\| |Found \\d+ errors? in |\\s+\\d+  \\S+:\\d+$)");
    /** The line on which gcc and clang, or else javac, point into the source that they quote. */
    private static final Pattern CARET = Pattern.compile("( *\\| )?([ \t~]*)\\^[ ~]*");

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
            return List.of(ofLine(python.group(1), python.group(2)));
        }
        List<PlaceMention> mentions = new ArrayList<>();
        Matcher frame = JAVA_FRAME.matcher(line);
        if (frame.find()) {
            String folder = frame.group(1) == null ? "" : frame.group(1).replace('.', '/');
            JAVA_ROOTS.forEach(root -> mentions.add(ofLine(root + folder + frame.group(2), frame.group(3))));
        }
        Matcher numbers = NUMBERS.matcher(line);
        for (int tried = 0;
                tried < MOST_PLACES && numbers.find() && !CONTEXT.matcher(line).find();
                tried++) {
            PlaceMention place = numbersOf(numbers, line, CARET.matcher(secondBelow));
            for (String name : namesEndingAt(line, numbers.start())) {
                mentions.add(new PlaceMention(name, place.line, place.column, place.unit));
            }
        }
        return mentions;
    }

    static boolean isJavaFrame(String line) {
        return JAVA_FRAME.matcher(line).find();
    }

    static PlaceMention ofLine(String name, String line) {
        return new PlaceMention(name, Long.parseLong(line), 0, ColumnUnit.CODE_POINTS);
    }

    private static PlaceMention numbersOf(Matcher numbers, String message, Matcher caret) {
        int group = numbers.group(1) != null ? 1 : numbers.group(3) != null ? 3 : 5;
        long line = Long.parseLong(numbers.group(group));
        long caretColumn = caret.matches() ? caret.group(2).length() + 1 : 0;
        if (numbers.group(group + 1) == null) {
            return new PlaceMention(
                    "", line, caretColumn > 0 && caret.group(1) == null ? caretColumn : 0, ColumnUnit.UTF_16);
        }
        long column = Long.parseLong(numbers.group(group + 1));
        ColumnUnit unit = ColumnUnit.CODE_POINTS;
        if (group == 3) {
            unit = ColumnUnit.UTF_16_WITH_TAB_STOPS;
        } else if (group == 5 || message.startsWith(" - ", numbers.end())) {
            unit = ColumnUnit.UTF_16;
        } else if (caretColumn > 0) {
            // gcc and clang write alike, but only gcc's column is always that of its caret.
            unit = column == caretColumn ? ColumnUnit.CELLS : ColumnUnit.BYTES;
        }
        return new PlaceMention("", line, column, unit);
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

    /** How many bytes into the cursor's line the place is. */
    long columnIn(Text at) {
        return unit.offsetIn(at, Math.max(0, column - 1)) - at.lineStart();
    }
}

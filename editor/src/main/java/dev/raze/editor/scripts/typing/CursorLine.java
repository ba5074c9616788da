package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A place in a text, with what its line holds on either side. The cost does not grow with the line.
 *
 * @param text with its cursor at the place
 */
record CursorLine(Text text) {
    /** How many bytes of a line are read from either end, since rules look only at how a line starts and ends. */
    static final int REACH = 500;

    /** How many lines a key looks up for the start of a statement, or for a line that is not blank. */
    static final int MOST_LINES = 200;

    long offset() {
        return text.offset();
    }

    long start() {
        return text.lineStart();
    }

    CursorLine at(long offset) {
        return new CursorLine(text.at(offset));
    }

    /** The end of the nearest line above that is not blank. */
    @Nullable
    CursorLine above() {
        for (long number = text.lineNumber() - 1; number >= Math.max(0, text.lineNumber() - MOST_LINES); number--) {
            CursorLine end = at(text.atLine(number).lineEnd());
            if (!end.before().isBlank()) {
                return end;
            }
        }
        return null;
    }

    /** The end of the nearest line below that is not blank. */
    @Nullable
    CursorLine below() {
        long limit = Math.min(text.lineCount(), text.lineNumber() + MOST_LINES);
        for (long number = text.lineNumber() + 1; number < limit; number++) {
            CursorLine end = at(text.atLine(number).lineEnd());
            if (!end.before().isBlank()) {
                return end;
            }
        }
        return null;
    }

    /** Whether {@link #before} is all of the line up to the place. */
    boolean isShort() {
        return offset() - start() <= 2 * REACH;
    }

    /** The line up to the place, without its middle if that is long. */
    String before() {
        return isShort()
                ? text.string(start(), offset())
                : text.string(start(), start() + REACH) + text.string(offset() - REACH, offset());
    }

    /** The start of the rest of the line. */
    String after() {
        return text.string(offset(), Math.max(offset(), Math.min(text.lineEnd(), offset() + REACH)));
    }

    /** The blanks that the line starts with, as far as the place. */
    String indentation() {
        return indentationOf(before());
    }

    /** The line up to the place, without the comment and the blanks that end it. */
    String code(Syntax syntax) {
        long end = offset();
        long limit = Math.max(start(), end - REACH);
        byte[] bytes = text.bytes(limit, end);
        while (end > limit
                && (isBlank(bytes[(int) (end - 1 - limit)]) || syntax.kindAt(end - 1) == SyntaxKind.COMMENT)) {
            end--;
        }
        return at(end).before();
    }

    static String indentationOf(String line) {
        int end = 0;
        while (end < line.length() && isBlank(line.charAt(end))) {
            end++;
        }
        return line.substring(0, end);
    }

    static boolean isBlank(int character) {
        return character == ' ' || character == '\t';
    }
}

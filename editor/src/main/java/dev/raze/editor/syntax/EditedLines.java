package dev.raze.editor.syntax;

import dev.raze.editor.change.Delta;
import dev.raze.editor.text.Text;

/**
 * The lines that edits have touched.
 *
 * @param from the first such line, which has the same number before and after
 * @param tail how many lines at the text's end are untouched
 */
record EditedLines(long from, long tail) {
    static final EditedLines NONE = new EditedLines(Long.MAX_VALUE, Long.MAX_VALUE);
    static final EditedLines ALL = new EditedLines(0, 0);

    static EditedLines of(Text before, Delta delta) {
        long last = before.at(delta.to(delta.size() - 1)).lineNumber();
        return new EditedLines(before.at(delta.from(0)).lineNumber(), before.lineCount() - 1 - last);
    }

    EditedLines and(EditedLines other) {
        return new EditedLines(Math.min(from, other.from), Math.min(tail, other.tail));
    }

    /** The number that a line of one version has in the other, or -1 if it was touched. */
    long map(long line, Text version, Text other) {
        if (line < from) {
            return line;
        }
        long fromEnd = version.lineCount() - line;
        return fromEnd <= tail ? other.lineCount() - fromEnd : -1;
    }
}

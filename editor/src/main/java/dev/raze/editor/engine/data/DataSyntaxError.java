package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;

/** A text is not valid in its format. The message names the line and the column. */
public final class DataSyntaxError extends Failure {
    private static final long serialVersionUID = 1;

    public final long offset;

    /** What is wrong, without the place. */
    public final String problem;

    DataSyntaxError(String format, Text text, long offset, String problem) {
        super("invalid " + format + " at " + placeOf(text, offset) + ": " + problem);
        this.offset = offset;
        this.problem = problem;
    }

    private static String placeOf(Text text, long offset) {
        Text line = text.at(offset);
        SlidingReader reader = new SlidingReader(text);
        long column = 1;
        for (long at = line.lineStart(); at < offset; at++) {
            column += Utf8.continues(reader.at(at)) ? 0 : 1;
        }
        return "line " + (line.lineNumber() + 1) + ", column " + column;
    }
}

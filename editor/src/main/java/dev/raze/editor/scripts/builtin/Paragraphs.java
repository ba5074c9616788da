package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.raz.Dir;
import java.util.function.UnaryOperator;

/** Moves cursors past paragraphs, which are runs of lines that are not blank. */
final class Paragraphs implements UnaryOperator<Selection> {
    private final TextCursor textCursor;
    private final SlidingReader reader;
    private final Dir dir;
    private final long count;

    /** The lines crossed last. Many cursors in one paragraph then cross it only once. */
    private long entered = -1;

    private long left = -1;

    Paragraphs(TextCursor textCursor, Dir dir, long count) {
        this.textCursor = textCursor;
        this.reader = new SlidingReader(textCursor.here());
        this.dir = dir;
        this.count = count;
    }

    @Override
    public Selection apply(Selection selection) {
        Text at = textCursor.runsOut(selection.head(), dir, count)
                ? textCursor.toEnd(dir)
                : textCursor.to(selection.head());
        for (long i = 0; i < count && at.has(dir); i++) {
            long line = blankLineAfter(at.lineNumber());
            at = exists(line) ? textCursor.toLine(line) : textCursor.toEnd(dir);
        }
        return count == 0 ? selection : Selection.at(at.offset());
    }

    private long blankLineAfter(long start) {
        int step = dir == Dir.LEFT ? -1 : 1;
        long line = start;
        while (exists(line) && isBlank(line)) {
            line += step;
        }
        long first = line;
        while (exists(line) && !isBlank(line)) {
            boolean crossed = line >= Math.min(entered, left) && line <= Math.max(entered, left);
            line = crossed ? left : line + step;
        }
        entered = first;
        left = line;
        return line;
    }

    private boolean exists(long line) {
        return line >= 0 && line < textCursor.lineCount();
    }

    private boolean isBlank(long number) {
        Text line = textCursor.toLine(number);
        return reader.indentEnd(line) == line.lineEnd();
    }
}

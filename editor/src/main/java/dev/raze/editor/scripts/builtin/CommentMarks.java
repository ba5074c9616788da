package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.scripts.command.LineEdits;

/**
 * Puts comment marks around one line, and takes them off. Since block comments do not nest, the marks that a line holds
 * already are split by a backslash meanwhile.
 */
final class CommentMarks {
    /** Lisp has marks from {@code ;} to {@code ;;;;}. A longer run is a decorative line, and no mark. */
    private static final int LONGEST_REPEAT = 4;

    private final LineEdits edits;
    private final SlidingReader reader;
    private final Conventions.Comment marks;
    private final boolean areTheLanguages;
    private final byte[] open;
    private final byte[] close;

    /** Marks that a script has named, and so are not the language's, are put on and taken off just as they are. */
    CommentMarks(LineEdits edits, Conventions.Comment marks, boolean areTheLanguages) {
        this.edits = edits;
        this.marks = marks;
        this.areTheLanguages = areTheLanguages;
        reader = edits.reader;
        open = Utf8.encode(marks.open());
        close = Utf8.encode(marks.close());
    }

    boolean hasClose() {
        return close.length > 0;
    }

    /** Whether removing the marks would leave valid code. It would not for {@code ///} or for two comments. */
    boolean isComment(Text line) {
        long start = reader.indentEnd(line);
        long inside = start + open.length;
        long closeStart = closeStart(line);
        if (closeStart < inside || !reader.holds(start, open) || !reader.holds(closeStart, close)) {
            return false;
        }
        if (!areTheLanguages) {
            return true;
        }
        for (long at = inside; hasClose() && at < closeStart; at++) {
            if (reader.holds(at, close)) {
                return false;
            }
        }
        int next = inside < closeStart ? reader.at(inside) : ' ';
        int last = open[open.length - 1];
        return Character.isLetter(last)
                ? next == ' ' || next == '\t'
                : next != '!' && (next != last || open.length == 1);
    }

    void comment(Text line, long at) {
        edits.replace(at, at, marks.open() + " ");
        if (hasClose()) {
            for (long inner = nextMark(at, line.lineEnd()); inner >= 0; inner = nextMark(inner, line.lineEnd())) {
                edits.replace(inner, inner, "\\");
            }
            edits.replace(line.lineEnd(), line.lineEnd(), " " + marks.close());
        }
    }

    void uncomment(Text line) {
        long start = reader.indentEnd(line);
        long closeStart = closeStart(line);
        long from = start + open.length;
        long run = from;
        while (areTheLanguages && open.length == 1 && run < closeStart && reader.at(run) == open[0]) {
            run++;
        }
        from = run - start <= LONGEST_REPEAT ? run : from;
        from += from < closeStart && reader.at(from) == ' ' ? 1 : 0;
        edits.replace(start, from, "");
        if (hasClose()) {
            long to = closeStart > from && reader.at(closeStart - 1) == ' ' ? closeStart - 1 : closeStart;
            for (long inner = nextMark(from, to); inner >= 0; inner = nextMark(inner, to)) {
                edits.replace(inner, reader.at(inner) == '\\' ? inner + 1 : inner, "");
            }
            edits.replace(to, closeStart + close.length, "");
        }
    }

    /** The offset after the first byte of the next mark in a range, split already or not; or -1. */
    private long nextMark(long from, long to) {
        if (!areTheLanguages || open.length < 2 || close.length < 2) {
            return -1;
        }
        for (long at = from; at < to; at++) {
            int first = reader.at(at);
            boolean mayOpen = first == open[open.length - 2];
            if (mayOpen || first == close[0]) {
                long second = at + 1;
                while (reader.at(second) == '\\') {
                    second++;
                }
                int value = second < to ? reader.at(second) : -1;
                if ((mayOpen && value == open[open.length - 1]) || (first == close[0] && value == close[1])) {
                    return at + 1;
                }
            }
        }
        return -1;
    }

    private long closeStart(Text line) {
        return hasClose()
                ? reader.beforeBlanks(line.lineEnd(), line.lineEnd() - SlidingReader.LONGEST_RUN) - close.length
                : line.lineEnd();
    }
}

package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A position in a text, and the steps that the readers of all formats take from it. */
abstract class DataScanner extends SlidingReader {
    static final int MAX_DEPTH = 1000;

    private final String format;

    long position;

    DataScanner(String format, Text text, Progress progress) {
        super(text, progress);
        this.format = format;
    }

    final int peek() {
        return at(position);
    }

    /** -1 at the end of the text. */
    final int codePointAt(long offset) {
        int first = at(offset);
        return first < 0x80
                ? first
                : string(offset, Math.min(length, offset + 4)).codePointAt(0);
    }

    final boolean sees(String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (at(position + i) != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    final boolean take(String ascii) {
        boolean seen = sees(ascii);
        position += seen ? ascii.length() : 0;
        return seen;
    }

    final void expect(String ascii) {
        if (!take(ascii)) {
            throw expected("'" + ascii + "'");
        }
    }

    final String takeWhile(IntPredicate test) {
        long from = position;
        while (peek() >= 0 && test.test(peek())) {
            position++;
        }
        return string(from, position);
    }

    final void skipBlanks() {
        position = afterBlanks(position, length);
    }

    /** Moves past the next closing mark of something that was opened at an offset. */
    final void skipPast(String close, long opened, String what) {
        while (!take(close)) {
            if (position++ >= length) {
                throw error(opened, "this " + what + " is never closed");
            }
        }
    }

    final boolean endsLine(long offset) {
        return offset >= length || Ending.isCrOrLf(at(offset));
    }

    final long lineEnd(long offset) {
        long at = offset;
        while (!endsLine(at)) {
            at++;
        }
        return at;
    }

    final long nextLine(long offset) {
        long at = lineEnd(offset);
        return Math.min(length, at + (splitsEnding(at + 1) ? 2 : 1));
    }

    /** The blanks before an offset, or null if they do not start its line. */
    final @Nullable String indentBefore(long offset) {
        long line = beforeBlanks(offset, 0);
        return line == 0 || endsLine(line - 1) ? string(line, offset) : null;
    }

    /** Adds a last line. It has an ending unless the old last line had none. */
    final List<ValueEdit> appendLine(String line) {
        return ValueEdit.inserting(length, length == 0 || endsLine(length - 1) ? line + "\n" : "\n" + line);
    }

    final void checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw new Failure("this " + format + " is nested more than " + MAX_DEPTH + " deep");
        }
    }

    final DataSyntaxError expected(String what) {
        String found = position >= length
                ? "the end of the text"
                : endsLine(position) ? "the end of the line" : describe(position);
        return error(position, "expected " + what + ", but found " + found);
    }

    final DataSyntaxError error(long offset, String problem) {
        return new DataSyntaxError(format, text, Math.min(offset, length), problem);
    }

    final DataSyntaxError forbidden(long offset) {
        return error(offset, describe(offset) + " is not allowed here");
    }

    final String describe(long offset) {
        int character = codePointAt(offset);
        if (Utf8.isStray(character)) {
            return "a byte that is not UTF-8";
        }
        return Character.isLetterOrDigit(character) || (character >= ' ' && character < 0x7F)
                ? "'" + Character.toString(character) + "'"
                : String.format("U+%04X", character);
    }

    static boolean isDigit(int value) {
        return value >= '0' && value <= '9';
    }

    static boolean isAsciiLetter(int value) {
        return (value >= 'a' && value <= 'z') || (value >= 'A' && value <= 'Z');
    }

    static boolean isSpace(int value) {
        return value == ' ' || value == '\n' || value == '\t' || value == '\r';
    }
}

package dev.raze.editor.scripts.table;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import java.util.Arrays;

/**
 * Steps through the records of RFC 4180, with any separator and line ending, and gives the places of their fields. The
 * libraries for CSV give values and no such places. A quote inside an unquoted field is plain text.
 */
final class RecordReader {
    private final SlidingReader reader;
    private final int separator;

    /** The start and the end of each field of the current record. */
    private long[] bounds = new long[32];

    private int width;
    private long next;

    RecordReader(SlidingReader reader, char separator, long start) {
        this.reader = reader;
        this.separator = separator;
        next = start;
    }

    /**
     * Reads a record, and says whether there was one. An empty line is a record with no fields.
     *
     * @throws Failure if its quotes are not well formed
     */
    boolean advance() {
        if (next >= reader.length) {
            return false;
        }
        width = 0;
        long end = Ending.isCrOrLf(reader.at(next)) ? next : readField(next);
        while (reader.at(end) == separator) {
            end = readField(end + 1);
        }
        next = reader.splitsEnding(end + 1) ? end + 2 : end + 1;
        return true;
    }

    int width() {
        return width;
    }

    /** With its quotes. */
    Selection field(int index) {
        return Selection.of(bounds[2 * index], bounds[2 * index + 1]);
    }

    /** Without its quotes, and without blanks around it. */
    String value(int index) {
        String field = reader.string(bounds[2 * index], bounds[2 * index + 1]);
        boolean quoted = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
        return (quoted ? field.substring(1, field.length() - 1).replace("\"\"", "\"") : field).strip();
    }

    /** Where the next record starts. */
    long end() {
        return next;
    }

    /** Of the current record, which is not an empty line; from 1. */
    long line() {
        return lineOf(bounds[0]);
    }

    /** Gives the offset of what ends the field. */
    private long readField(long start) {
        long open = afterSpaces(start);
        if (reader.at(open) == '"') {
            long close = afterClosingQuote(open);
            long end = close < 0 ? close : afterSpaces(close);
            if (close >= 0 && endsField(reader.at(end))) {
                add(open, close);
                return end;
            }
            // Many programs write TSV with no quoting, so there a field may just start with a quote.
            if (separator != '\t') {
                throw new Failure("line " + lineOf(open) + ": "
                        + (close < 0
                                ? "a quote is never closed"
                                : "a quoted field goes on after its closing quote (write \"\" for a quote inside it)"));
            }
        }
        long end = open;
        while (!endsField(reader.at(end))) {
            end++;
        }
        add(start, end);
        return end;
    }

    /** -1 if there is none. */
    private long afterClosingQuote(long open) {
        for (long at = open + 1; at < reader.length; at++) {
            if (reader.at(at) == '"' && reader.at(++at) != '"') {
                return at;
            }
        }
        return -1;
    }

    private long afterSpaces(long start) {
        long at = start;
        while (separator != ' ' && reader.at(at) == ' ') {
            at++;
        }
        return at;
    }

    private boolean endsField(int next) {
        return next == separator || next == '\n' || next == '\r' || next < 0;
    }

    private void add(long from, long to) {
        if (2 * width == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * width] = from;
        bounds[2 * width++ + 1] = to;
    }

    private long lineOf(long offset) {
        return reader.text.at(offset).lineNumber() + 1;
    }
}

package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values of an INI file. There is no standard, so it reads what the usual dialects share, and refuses to write
 * what they would read differently.
 */
final class IniReader extends DataScanner {
    private static final Pattern COMMENT_MARK = Pattern.compile("(^|\\s)(;|#\\s|#$)|\\s#");
    private static final Pattern INDENTED_PAIR = Pattern.compile("[\\r\\n][ \\t]*[\\w.-]+[ \\t]*=(?!=)");
    private static final Pattern KEY = Pattern.compile("[^\\s=:;#\\[]([^=:]*[^\\s=:])?");

    private final ValueVisitor visitor;
    private KeyPath section = KeyPath.ROOT;
    private long sectionStart;
    private long sectionFrom;
    private long sectionTo;

    /** The indentation of the section's last key, and the text between the last key and its value. */
    private String indent = "";

    private String separator = " = ";

    IniReader(Text text, ValueVisitor visitor, Progress progress) {
        super("INI", text, progress);
        this.visitor = visitor;
    }

    void read() {
        for (; position < length; position = nextLine(position)) {
            long line = position;
            skipBlanks();
            if (peek() == '[') {
                endSection();
                heading();
                indent = string(line, sectionStart);
            } else if (!isCommentOrEnd(position)) {
                indent = string(line, position);
                sectionFrom = sectionFrom == sectionTo ? position : sectionFrom;
                pair();
                sectionTo = position;
            }
        }
        endSection();
    }

    private void heading() {
        sectionStart = position;
        long close = endOfValue(position) - 1;
        while (close > position && at(close) != ']') {
            close--;
        }
        if (close <= position) {
            throw error(position, "this section's name is never closed");
        }
        section = KeyPath.ROOT.key(string(position + 1, close).strip());
        sectionFrom = close + 1;
        sectionTo = close + 1;
    }

    private void endSection() {
        long last = sectionTo;
        // If all keys lie in sections, a path without one is a mistake.
        boolean takesKeys = last > 0 || position == length;
        String keyIndent = indent;
        DataValue.Adder adder = (key, value) -> {
            if (!KEY.matcher(key).matches() || !QuotedStrings.isPrintable(key)) {
                throw new Failure("INI cannot hold this key");
            }
            String pair = keyIndent + key + separator + unquoted(value, keyIndent + "    ");
            return last == 0 ? appendLine(pair) : ValueEdit.inserting(lineEnd(last), "\n" + pair);
        };
        visitor.visit(
                DataValue.container(section, sectionStart, sectionFrom, last, "a section", takesKeys ? adder : null));
    }

    private void pair() {
        long start = position;
        long lineEnd = endOfValue(start);
        while (position < lineEnd && peek() != '=' && !(peek() == ':' && isColonSeparator(lineEnd))) {
            position++;
        }
        long keyEnd = beforeBlanks(position, start);
        if (keyEnd == start) {
            throw expected("a key");
        }
        KeyPath path = section.key(string(start, keyEnd));
        if (position == lineEnd) {
            keyAlone(path, start);
            return;
        }
        long afterSign = ++position;
        long first = afterBlanks(afterSign, length);
        long firstEnd = endOfValue(first);
        boolean isEmpty = firstEnd == first || (first > afterSign && at(first) == ';') || isSpacedHash(first);
        long from = isEmpty && !endsLine(first) ? afterSign : first;
        String gap = from == afterSign && isEmpty && keyEnd < afterSign - 1 ? " " : "";
        separator = isEmpty ? separator : string(keyEnd, from);
        position = isEmpty ? from : firstEnd;
        String continuation = skipContinuation();
        long to = position;
        visitor.visit(DataValue.scalar(path, start, from, to, value -> {
            String written = replacing(string(from, to), value, continuation);
            return written.isEmpty() || written.startsWith("\n") ? written : gap + written;
        }));
    }

    /** As in {@code key: value}, but not {@code //host/:token=value}. */
    private boolean isColonSeparator(long lineEnd) {
        return isSpace(at(position + 1)) || !string(position, lineEnd).contains("=");
    }

    /** A flag such as {@code skip-networking}, or a directive such as {@code !include FILE}. */
    private void keyAlone(KeyPath path, long start) {
        if (at(start) != '!' && string(start, position).contains(" ")) {
            throw expected("'=' after the key");
        }
        visitor.visit(DataValue.scalar(path, start, position, position, value -> separator + unquoted(value, null)));
    }

    /** Passes over the lines that are indented further than their key, and gives the indentation for such a line. */
    private String skipContinuation() {
        String continuation = indent + "    ";
        for (long line = nextLine(position); line < length; line = nextLine(line)) {
            long first = afterBlanks(line, length);
            if (!isCommentOrEnd(first)) {
                if (first - line <= indent.length()) {
                    break;
                }
                continuation = string(line, first);
                position = endOfValue(first);
            }
        }
        return continuation;
    }

    /** The end of the line's text from an offset on, before any comment that is outside quotes. */
    private long endOfValue(long from) {
        long end = lineEnd(from);
        boolean inQuotes = false;
        for (long at = from; at < end; at++) {
            inQuotes ^= at(at) == '"';
            if (!inQuotes && at > from && isSpace(at(at - 1)) && (at(at) == ';' || at(at) == '#') && !followsSign(at)) {
                return beforeBlanks(at, from);
            }
        }
        return beforeBlanks(end, from);
    }

    /** As in {@code colour = #fff}. */
    private boolean followsSign(long offset) {
        return at(offset) == '#' && at(beforeBlanks(offset, 0) - 1) == '=';
    }

    private boolean isSpacedHash(long offset) {
        return at(offset) == '#' && isSpace(at(offset + 1));
    }

    private boolean isCommentOrEnd(long offset) {
        return endsLine(offset) || at(offset) == ';' || at(offset) == '#';
    }

    private static String replacing(String old, String value, String continuation) {
        if (!old.isEmpty()
                && !Ending.isCrOrLf(old.charAt(0))
                && INDENTED_PAIR.matcher(old).find()) {
            throw new Failure("the indented line below it may be its continuation or another key");
        }
        if (!old.matches("\"[^\"\\r\\n]*\"")) {
            return unquoted(value, continuation);
        }
        if (value.contains("\"") || !QuotedStrings.isPrintable(value)) {
            throw new Failure("INI has no escape for a quote or a line ending between quotes");
        }
        return '"' + value + '"';
    }

    /** @param continuation the indentation of further lines, or null if there can be none */
    private static String unquoted(String value, @Nullable String continuation) {
        String[] lines = value.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i];
            boolean isLost = i > 0 && (continuation == null || line.isEmpty() || line.startsWith("#"));
            if (isLost || !line.equals(line.strip()) || !QuotedStrings.isPrintable(line.replace('\t', ' '))) {
                throw new Failure("INI has no escape for a control character, or for space around a value");
            }
            if (COMMENT_MARK.matcher(line).find()) {
                throw new Failure("some readers of INI would take part of the new value for a comment");
            }
        }
        return String.join("\n" + continuation, lines);
    }
}

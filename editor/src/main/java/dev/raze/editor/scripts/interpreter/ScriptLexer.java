package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Call.Origin;
import dev.raze.editor.scripts.command.Command;
import java.util.HexFormat;

/** Reads the words, numbers, strings and regexes of a script, and knows its line and column. */
public final class ScriptLexer {
    static final int END = -1;
    public static final int MOST_DIGITS = 18;

    private static final int MOST_QUOTED = 40;

    private final String name;
    private final String source;
    private int at;
    private int line = 1;

    /** The column of the index {@link #counted}, so that a long line is counted once. */
    private int column = 1;

    private int counted;

    ScriptLexer(String name, String source) {
        this.name = name;
        String unmarked = source.startsWith("\uFEFF") ? source.substring(1) : source;
        this.source = unmarked.replace("\r\n", "\n").replace('\r', '\n');
    }

    Origin origin() {
        column += source.codePointCount(counted, at);
        counted = at;
        return new Origin(name, line, column);
    }

    ScriptFailure error(String reason) {
        return ScriptFailure.syntax(origin(), reason);
    }

    ScriptFailure expected(String what, Command command) {
        return error(
                command.name() + ": expected " + what + ", found " + upcoming() + " (usage: " + command.usage() + ")");
    }

    int peek() {
        return at < source.length() ? source.charAt(at) : END;
    }

    boolean take(char expected) {
        if (peek() != expected) {
            return false;
        }
        at++;
        if (expected == '\n') {
            line++;
            column = 1;
            counted = at;
        }
        return true;
    }

    /** Skips a comment and spaces, also the unbreakable ones that web pages hold, but not the end of the line. */
    void skipBlanks() {
        while (peek() == '\t' || Character.getType(peek()) == Character.SPACE_SEPARATOR) {
            at++;
        }
        if (peek() == '#') {
            int end = source.indexOf('\n', at);
            at = end < 0 ? source.length() : end;
        }
    }

    /** Takes a {@code +}, after which an argument may go on in the next line. */
    boolean takeJoin() {
        boolean found = take('+');
        do {
            skipBlanks();
        } while (found && take('\n'));
        return found;
    }

    /** Takes a word if it comes next, here or at the start of a later line. */
    boolean takeKeyword(String keyword) {
        int end = at;
        while (end < source.length() && " \t\n".indexOf(source.charAt(end)) >= 0) {
            end++;
        }
        int after = end + keyword.length();
        if (!source.startsWith(keyword, end) || (after < source.length() && isWordPart(source.charAt(after)))) {
            return false;
        }
        while (at < after) {
            take(source.charAt(at));
        }
        return true;
    }

    /** The name after a dollar sign. */
    String valueName() {
        int start = ++at;
        if (atNumber() && wordEnd() == at + 1) {
            return source.substring(start, ++at);
        }
        if (!Values.isNameStart(peek())) {
            throw error("expected the name of a value after $, or one digit");
        }
        while (Values.isNamePart(peek())) {
            at++;
        }
        return source.substring(start, at);
    }

    boolean atEndOfCommand() {
        int next = peek();
        return next == END || next == '\n' || next == ';' || next == '}';
    }

    /** What comes next, for a message. */
    String upcoming() {
        if (peek() == END || peek() == '\n') {
            return peek() == END ? "the end of the script" : "the end of the line";
        }
        int end = Math.max(wordEnd(), source.offsetByCodePoints(at, 1));
        return "'" + Quoting.visible(shortened(source.substring(at, end))) + "'";
    }

    static String shortened(String word) {
        boolean fits = word.codePointCount(0, word.length()) <= MOST_QUOTED;
        return fits ? word : word.substring(0, word.offsetByCodePoints(0, MOST_QUOTED)) + "...";
    }

    static boolean isWordPart(int c) {
        return Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '.';
    }

    /** Empty if no word comes next. */
    String word() {
        int start = at;
        at = wordEnd();
        return source.substring(start, at);
    }

    /** Whether the next word is all digits. */
    boolean atNumber() {
        int end = at;
        while (end < source.length() && source.charAt(end) >= '0' && source.charAt(end) <= '9') {
            end++;
        }
        return end > at && end == wordEnd();
    }

    long number() {
        int end = wordEnd();
        if (end - at > MOST_DIGITS) {
            throw error("a number has at most " + MOST_DIGITS + " digits");
        }
        long number = Long.parseLong(source, at, end, 10);
        at = end;
        return number;
    }

    boolean atString() {
        return peek() == '"' || peek() == '\'';
    }

    String string() {
        Origin start = origin();
        char quote = source.charAt(at++);
        StringBuilder string = new StringBuilder();
        while (!take(quote)) {
            char next = inside(start, "string", quote);
            if (next == '\\' && quote == '"') {
                Origin backslash = origin();
                at++;
                string.appendCodePoint(escape(inside(start, "string", quote), backslash));
            } else {
                string.append(next);
                at++;
            }
        }
        return string.toString();
    }

    /** What stands between slashes. Only {@code \/} is ours, and in a set a slash needs no escape. */
    String regex() {
        Origin start = origin();
        at++;
        StringBuilder regex = new StringBuilder();
        int end = RegexEnd.find(source, at);
        while (at < end || !take('/')) {
            if (take('\\') && peek() != '/') {
                regex.append('\\');
            }
            regex.append(inside(start, "regex", '/'));
            at++;
        }
        return regex.toString();
    }

    /** What stands between backticks, on any number of lines. Two backticks stand for one. */
    String code() {
        Origin start = origin();
        at++;
        StringBuilder code = new StringBuilder();
        while (!take('`') || peek() == '`') {
            if (peek() == END) {
                throw ScriptFailure.syntax(start, "this code pattern has no closing `");
            }
            code.append(source.charAt(at));
            take(source.charAt(at));
        }
        return code.toString();
    }

    private char inside(Origin start, String what, char closer) {
        if (peek() == END || peek() == '\n') {
            throw ScriptFailure.syntax(start, "this " + what + " has no closing " + closer + " on its line");
        }
        return source.charAt(at);
    }

    private int escape(char letter, Origin backslash) {
        int whole = source.codePointAt(at++);
        return switch (letter) {
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'e' -> 0x1B;
            case '\\', '"' -> letter;
            case 'u' -> codePoint(backslash);
            case 'x' -> rawByte(backslash);
            default ->
                throw ScriptFailure.syntax(
                        backslash,
                        "unknown escape '\\" + Quoting.visible(Character.toString(whole)) + "' ("
                                + SedHints.onEscape(letter) + "\\\\ for a backslash, or use a 'raw string')");
        };
    }

    private int codePoint(Origin backslash) {
        int value = take('{') ? hex(1, 6) : -1;
        if (value < 0 || !take('}')) {
            throw ScriptFailure.syntax(backslash, "write a code point in hex between braces, as in \\u{1F355}");
        }
        if (value > Character.MAX_CODE_POINT || Character.getType(value) == Character.SURROGATE) {
            throw ScriptFailure.syntax(backslash, "there is no character with this code point");
        }
        return value;
    }

    private int rawByte(Origin backslash) {
        int value = hex(2, 2);
        if (value < 0) {
            throw ScriptFailure.syntax(backslash, "write a byte as two hex digits, as in \\xFF");
        }
        return Utf8.decode(new byte[] {(byte) value}).charAt(0);
    }

    /** -1 if there are too few digits. */
    private int hex(int fewest, int most) {
        int start = at;
        while (at - start < most && HexFormat.isHexDigit(peek())) {
            at++;
        }
        return at - start < fewest ? -1 : Integer.parseInt(source, start, at, 16);
    }

    private int wordEnd() {
        int end = at;
        while (end < source.length() && isWordPart(source.charAt(end))) {
            end++;
        }
        return end;
    }
}

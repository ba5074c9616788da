package dev.raze.editor.engine.matching;

import java.util.regex.Pattern;

/** The characters and escapes of a well-formed regex, without its quoting, comments and ignored blanks. */
final class RegexReader {
    static final int END = -1;
    static final int NO_CHARACTER = -1;

    /** The {@link Pattern} flags in force. */
    int flags;

    private final String source;
    private int at;

    RegexReader(String source, int flags) {
        this.source = unquote(source);
        this.flags = flags;
    }

    /** A character in a form that means itself anywhere in a regex. */
    static String spell(int codePoint) {
        return "\\x{" + Integer.toHexString(codePoint) + "}";
    }

    int peek() {
        boolean inComment = false;
        for (; at < source.length() && (flags & Pattern.COMMENTS) != 0; at++) {
            char next = source.charAt(at);
            inComment = next == '#' || (inComment && next != '\n');
            if (!inComment && next != ' ' && (next < '\t' || next > '\r')) {
                break;
            }
        }
        return at < source.length() ? source.codePointAt(at) : END;
    }

    int next() {
        return peek() == END ? END : nextAsWritten();
    }

    /** The next character, even if it is a blank: what follows a backslash. */
    int nextAsWritten() {
        int next = source.codePointAt(at);
        at += Character.charCount(next);
        return next;
    }

    boolean take(String expected) {
        boolean found = peek() != END && source.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    /** What comes before a closing character, which is taken too. */
    String until(char close) {
        StringBuilder taken = new StringBuilder();
        for (int next = next(); next != close && next != END; next = next()) {
            taken.appendCodePoint(next);
        }
        return taken.toString();
    }

    /** Reads the rest of an escape that starts with this letter, if it stands for one character. */
    int character(int letter) {
        return switch (letter) {
            case 'a' -> 7;
            case 'e' -> 0x1B;
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'c' -> next() ^ 0x40;
            case '0' -> digits(8, peek() <= '3' ? 3 : 2);
            case 'x' -> take("{") ? Integer.parseInt(until('}'), 16) : digits(16, 2);
            case 'u' -> utf16();
            case 'N' -> named();
            default -> letter < ByteSet.ASCII && Character.isLetterOrDigit(letter) ? NO_CHARACTER : letter;
        };
    }

    /** Reads the rest of an escape that stands for a set, such as {@code \d} or {@code \p{Lu}}. */
    String set(int letter) {
        String escape = "\\" + (char) letter;
        if (letter != 'p' && letter != 'P') {
            return escape;
        }
        return escape + "{" + (take("{") ? until('}') : Character.toString(next())) + "}";
    }

    private int named() {
        take("{");
        int start = at;
        at = source.indexOf('}', start) + 1;
        return Character.codePointOf(source.substring(start, at - 1));
    }

    private int utf16() {
        char first = (char) digits(16, 4);
        int afterFirst = at;
        if (Character.isHighSurrogate(first) && take("\\u")) {
            char second = (char) digits(16, 4);
            if (Character.isLowSurrogate(second)) {
                return Character.toCodePoint(first, second);
            }
        }
        at = afterFirst;
        return first;
    }

    private int digits(int radix, int most) {
        int value = 0;
        for (int i = 0; i < most && peek() < ByteSet.ASCII && Character.digit(peek(), radix) >= 0; i++) {
            value = value * radix + Character.digit(next(), radix);
        }
        return value;
    }

    /** Spells out each character between {@code \Q} and {@code \E}. */
    private static String unquote(String source) {
        StringBuilder plain = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < source.length(); ) {
            int next = source.codePointAt(at);
            int end = Math.min(source.length(), at + (next == '\\' && !quoted ? 2 : Character.charCount(next)));
            if (source.startsWith(quoted ? "\\E" : "\\Q", at)) {
                quoted = !quoted;
                end = at + 2;
            } else {
                plain.append(quoted ? spell(next) : source.substring(at, end));
            }
            at = end;
        }
        return plain.toString();
    }
}

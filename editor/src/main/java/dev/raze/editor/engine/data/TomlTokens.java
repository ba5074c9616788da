package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.time.YearMonth;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The strings, bare values and comments of TOML 1.1. */
class TomlTokens extends DataScanner {
    private static final String DIGITS = "\\d(?:_?\\d)*+";
    private static final String TIME = "(?:[01]\\d|2[0-3]):[0-5]\\d(?::(?:[0-5]\\d|60)(?:\\.\\d+)?)?";
    private static final Pattern BARE = Pattern.compile("true|false|[-+]?(?:inf|nan)"
            + "|0x\\p{XDigit}(?:_?\\p{XDigit})*+|0o[0-7](?:_?[0-7])*+|0b[01](?:_?[01])*+"
            + "|[-+]?(?:0|(?!0)" + DIGITS + ")(?:\\." + DIGITS + ")?(?:[eE][-+]?" + DIGITS + ")?"
            + "|(?<year>\\d{4})-(?<month>0[1-9]|1[0-2])-(?<day>\\d\\d)"
            + "(?:[Tt ]" + TIME + "(?:[Zz]|[-+](?:[01]\\d|2[0-3]):[0-5]\\d)?)?|" + TIME);

    TomlTokens(Text text, Progress progress) {
        super("TOML", text, progress);
    }

    static String writtenKey(String key) {
        return !key.isEmpty() && key.chars().allMatch(TomlTokens::isKeyByte) ? key : QuotedStrings.quote(key);
    }

    /** A value in the style of the one in a range, if that style can hold it. */
    final String written(long from, long to, String value) {
        int quote = at(from);
        if (quote != '"' && quote != '\'') {
            return isBare(value) ? value : QuotedStrings.quote(value);
        }
        String marks = Character.toString(quote).repeat(to - from >= 6 && at(from + 1) == quote ? 3 : 1);
        boolean isMultiline = marks.length() > 1;
        boolean needsNoEscape = value.indexOf(quote) < 0
                && (quote == '\'' || !value.contains("\\"))
                && QuotedStrings.isPrintable(isMultiline ? value.replace('\n', ' ') : value);
        // A line ending just after the opening marks is not part of the string.
        String lead = isMultiline && (endsLine(from + 3) || value.startsWith("\n")) ? "\n" : "";
        return needsNoEscape ? marks + lead + value + marks : QuotedStrings.quote(value);
    }

    final String key() {
        if (peek() == '"' || peek() == '\'') {
            return quoted(Character.toString(peek()));
        }
        if (!isKeyByte(peek())) {
            throw expected("a key");
        }
        return takeWhile(TomlTokens::isKeyByte);
    }

    final void skipScalar() {
        long from = position;
        if (peek() == '"' || peek() == '\'') {
            String quote = Character.toString(peek());
            quoted(sees(quote.repeat(3)) ? quote.repeat(3) : quote);
            return;
        }
        String word = takeWhile(TomlTokens::isValueByte);
        if (word.isEmpty()) {
            throw expected("a value");
        }
        // A space may stand between a date and its time.
        if (peek() == ' ' && isDigit(at(position + 1)) && at(position + 3) == ':') {
            position++;
            word += " " + takeWhile(TomlTokens::isValueByte);
        }
        if (!isBare(word)) {
            throw error(from, "this is not a number, a boolean or a date, and a string needs quotes");
        }
    }

    /** Passes over blanks and a comment. */
    final void skipComment() {
        skipBlanks();
        if (peek() == '#') {
            while (!endsLine(position)) {
                takeCharacter();
            }
        }
    }

    final void skipEmptyLines() {
        do {
            skipComment();
        } while (takeEnding());
    }

    final boolean takeEnding() {
        return take("\n") || take("\r\n");
    }

    private String quoted(String marks) {
        long from = position;
        boolean isMultiline = marks.length() > 1;
        StringBuilder value = new StringBuilder();
        for (position += marks.length(); !take(marks); ) {
            if (isMultiline && takeEnding()) {
                continue;
            }
            if (endsLine(position)) {
                throw error(from, "this string is never closed");
            }
            value.appendCodePoint(peek() == '\\' && marks.startsWith("\"") ? escape(isMultiline) : takeCharacter());
        }
        // The string itself may end in two quotes.
        for (int extra = 0; isMultiline && extra < 2; extra++) {
            take(marks.substring(2));
        }
        return value.toString();
    }

    private int escape(boolean isMultiline) {
        long from = position++;
        if (isMultiline && endsLine(afterBlanks(position, length))) {
            return ' ';
        }
        int letter = at(position++);
        int simple = "btnfre\"\\".indexOf(letter);
        if (simple >= 0) {
            return "\b\t\n\f\r\033\"\\".charAt(simple);
        }
        int count = letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
        String digits = position + count <= length ? string(position, position + count) : "";
        position += count;
        int code = count > 0 && QuotedStrings.isHex(digits, 0, count) ? HexFormat.fromHexDigits(digits) : -1;
        if (!Character.isValidCodePoint(code) || Character.getType(code) == Character.SURROGATE) {
            throw error(from, "this is not an escape of TOML");
        }
        return code;
    }

    private int takeCharacter() {
        int character = codePointAt(position);
        if ((character < ' ' && character != '\t') || character == 0x7F || Utf8.isStray(character)) {
            throw forbidden(position);
        }
        position += Utf8.length(character);
        return character;
    }

    private static boolean isBare(String word) {
        Matcher bare = BARE.matcher(word);
        return bare.matches()
                && (bare.group("day") == null
                        || YearMonth.of(Integer.parseInt(bare.group("year")), Integer.parseInt(bare.group("month")))
                                .isValidDay(Integer.parseInt(bare.group("day"))));
    }

    private static boolean isKeyByte(int value) {
        return isAsciiLetter(value) || isDigit(value) || value == '_' || value == '-';
    }

    private static boolean isValueByte(int value) {
        return isKeyByte(value) || value == '.' || value == ':' || value == '+';
    }
}

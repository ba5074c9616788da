package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The tokens of a stretch of code, without blanks, comments and commas before a closing bracket. They are read as they
 * are asked for, and counted from where the stretch starts. For one thread.
 */
final class CodeTokens {
    static final int MAX_DEPTH = 10_000;
    private static final int MAX_TOKENS = 4 << 20;

    /** How far back it looks for a place where a token surely starts. */
    private static final int LONGEST_BACK = 256;

    /** Longer ones first. Not {@code >>}, which also closes two lists of types. */
    private static final List<String> OPERATORS = List.of(
            "===", "!==", "<<=", "**=", "&&=", "||=", "??=", "//=", "<=>", "...", "==", "!=", "<=", ">=", "&&", "||",
            "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "~=", "<<", "->", "=>", "::", ":=", "**", "//",
            "??", "..", "=~", "!~", "|>");

    enum Sort {
        WORD,
        STRING,
        SYMBOL,
        /** An opening bracket, or the part of a string before the code in it. */
        OPENER,
        CLOSER,
        /** There is no token here, since the stretch has ended. */
        END
    }

    final Syntax syntax;
    final SlidingReader reader;
    private long[] froms = new long[64];
    private long[] tos = new long[64];
    private Sort[] sorts = new Sort[64];
    private int[] firstBytes = new int[64];

    /** For an opener, the index of its closer once that is known, or else 0. For a closer, one more than its opener's. */
    private int[] partners = new int[64];

    private int[] open = new int[16];
    private int depth;
    private int count;
    private long at;
    private long limit;

    CodeTokens(Syntax syntax) {
        this.syntax = syntax;
        reader = new SlidingReader(syntax.text());
    }

    /** Starts again, a little before an offset, since that may lie inside a word or an operator. */
    void restart(long offset, long end) {
        long start = offset;
        while (start > Math.max(0, offset - LONGEST_BACK)
                && reader.at(start - 1) > ' '
                && "()[]{},;".indexOf(reader.at(start - 1)) < 0) {
            start--;
        }
        restartAt(start, end);
    }

    void restartAt(long offset, long end) {
        at = offset;
        limit = end;
        count = 0;
        depth = 0;
    }

    /** How many tokens have been read. */
    int count() {
        return count;
    }

    Sort sort(int index) {
        if (index < 0) {
            return Sort.END;
        }
        while (index >= count) {
            if (!readToken()) {
                return Sort.END;
            }
        }
        return sorts[index];
    }

    long from(int index) {
        return froms[index];
    }

    long to(int index) {
        return tos[index];
    }

    /** The index after a token and all that it opens; -1 for a closer, an opener without one, and the end. */
    int after(int index) {
        Sort sort = sort(index);
        if (sort != Sort.OPENER) {
            return sort == Sort.CLOSER || sort == Sort.END ? -1 : index + 1;
        }
        while (partners[index] == 0) {
            if (!readToken()) {
                return -1;
            }
        }
        return partners[index] + 1;
    }

    /** The byte of a token of code that is one byte long, or else -1. */
    int symbol(int index) {
        Sort sort = sort(index);
        boolean isSymbol = sort != Sort.END && sort != Sort.STRING && tos[index] - froms[index] == 1;
        return isSymbol ? firstBytes[index] : -1;
    }

    /** The opener of a closer, or -1. */
    int openerOf(int closer) {
        return sort(closer) == Sort.CLOSER ? partners[closer] - 1 : -1;
    }

    /** The first byte of a word or symbol, or else -1. */
    int firstByte(int index) {
        Sort sort = sort(index);
        return sort == Sort.WORD || sort == Sort.SYMBOL ? firstBytes[index] : -1;
    }

    Token colour(int index) {
        return sort(index) == Sort.END ? Token.PLAIN : syntax.tokenAt(froms[index]);
    }

    /** The text of a token that the lexer takes for a keyword, or else nothing. */
    String keyword(int index, boolean inLowerCase) {
        String word = sort(index) == Sort.WORD && colour(index) == Token.KEYWORD ? string(index) : "";
        return inLowerCase ? word.toLowerCase(Locale.ROOT) : word;
    }

    String string(int index) {
        return reader.string(froms[index], tos[index]);
    }

    /** The place after the tokens that spell some ASCII text, or -1. A blank in it stands for any gap. */
    int spell(int index, String ascii, boolean ignoreCase) {
        int token = index;
        for (int i = 0; i < ascii.length(); token++) {
            boolean isGap = ascii.charAt(i) == ' ';
            i += isGap ? 1 : 0;
            if (sort(token) == Sort.END || (token > index && !isGap && !touches(token))) {
                return -1;
            }
            for (long offset = froms[token]; offset < tos[token]; offset++, i++) {
                int value = reader.at(offset);
                if (i == ascii.length() || (ignoreCase ? Character.toLowerCase(value) : value) != ascii.charAt(i)) {
                    return -1;
                }
            }
        }
        return token;
    }

    /** Whether a comma was passed over before a closing bracket. */
    boolean followsComma(int closer) {
        return pastBlanks(tos[closer - 1]) < froms[closer];
    }

    /** Like {@link #startsLine}, but a backslash joins two lines. */
    boolean breaksLine(int index) {
        if (index == 0 || sort(index) == Sort.END) {
            return false;
        }
        for (long offset = froms[index] - 1; offset >= tos[index - 1]; offset--) {
            if (Ending.isCrOrLf(reader.at(offset))
                    && !reader.splitsEnding(offset)
                    && (reader.at(offset - 1) != '\\' || syntax.kindAt(offset - 1) != SyntaxKind.CODE)) {
                return true;
            }
        }
        return false;
    }

    /** How many bytes stand before a token in its line. */
    long column(int index) {
        return froms[index] - syntax.text().at(froms[index]).lineStart();
    }

    boolean is(int index, String ascii) {
        if (sort(index) == Sort.END || tos[index] - froms[index] != ascii.length()) {
            return false;
        }
        return holds(froms[index], ascii);
    }

    boolean is(int index, byte[] bytes, boolean ignoreCase) {
        if (sort(index) == Sort.END || tos[index] - froms[index] != bytes.length) {
            return false;
        }
        for (int i = 0; i < bytes.length; i++) {
            int value = reader.at(froms[index] + i);
            int wanted = bytes[i] & 0xFF;
            if (value != wanted
                    && !(ignoreCase && value < 0x80 && Character.toLowerCase(value) == Character.toLowerCase(wanted))) {
                return false;
            }
        }
        return true;
    }

    byte[] bytes(int index) {
        return reader.bytes(froms[index], tos[index]);
    }

    /** Whether a token starts right where the one before it ends. */
    boolean touches(int index) {
        return index > 0 && sort(index) != Sort.END && froms[index] == tos[index - 1];
    }

    /** Whether a line ends between a token and the one before it. */
    boolean startsLine(int index) {
        if (index == 0 || sort(index) == Sort.END) {
            return false;
        }
        for (long offset = froms[index] - 1; offset >= tos[index - 1]; offset--) {
            if (Ending.isCrOrLf(reader.at(offset))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a token starts a line that is indented no further than that of the token before it. */
    boolean startsOwnLine(int index) {
        return startsLine(index) && indentAt(froms[index]) <= indentAt(froms[index - 1]);
    }

    /** A word alone, such as {@code return}, is a whole statement, and the next line is not its operand. */
    boolean followsBareWord(int index) {
        return sort(index) != Sort.END && sort(index - 1) == Sort.WORD && symbol(index) != '{' && startsOwnLine(index);
    }

    /** Where the comments between a token and the one before it start, or -1. */
    long commentsStart(int index) {
        long start = tos[index - 1];
        while (start < froms[index] && reader.at(start) <= ' ') {
            start++;
        }
        return start < froms[index] && syntax.kindAt(start) == SyntaxKind.COMMENT ? start : -1;
    }

    /** Where they end, or -1. A comment that runs to its line's end needs the line ending too. */
    long commentsEnd(int index) {
        long end = -1;
        for (long offset = commentsStart(index); offset >= 0 && offset < froms[index]; offset++) {
            end = syntax.kindAt(offset) == SyntaxKind.COMMENT ? offset + 1 : end;
        }
        boolean isOpen = end >= 0 && Ending.isCrOrLf(reader.at(end)) && syntax.kindAtCursor(end) == SyntaxKind.COMMENT;
        return isOpen ? syntax.text().at(end).nextLineStart() : end;
    }

    long indentAt(long offset) {
        Text line = syntax.text().at(offset);
        return reader.indentEnd(line) - line.lineStart();
    }

    private boolean readToken() {
        at = pastBlanks(at);
        if (reader.at(at) == ',' && at < limit && syntax.kindAt(at) == SyntaxKind.CODE) {
            long next = pastBlanks(at + 1);
            at = Syntax.isCloser(reader.at(next)) && syntax.kindAt(next) == SyntaxKind.CODE ? next : at;
        }
        SyntaxKind kind = at < limit ? syntax.kindAt(at) : SyntaxKind.UNKNOWN;
        if (kind == SyntaxKind.UNKNOWN) {
            return false;
        }
        int value = reader.at(at);
        if (kind == SyntaxKind.STRING) {
            return readString();
        }
        if (isWordByte(at, value)) {
            return add(Sort.WORD, wordEnd(value));
        }
        if (Syntax.closerOf(value) >= 0 || Syntax.isCloser(value)) {
            return add(Syntax.isCloser(value) ? Sort.CLOSER : Sort.OPENER, at + 1);
        }
        return add(Sort.SYMBOL, operatorEnd());
    }

    /** A string with code in it is a pair of brackets around that code. */
    private boolean readString() {
        long end = syntax.endOfKind(at, reader.length);
        boolean goesOn = syntax.kindAtCursor(end) == SyntaxKind.STRING
                && end < reader.length
                && !Ending.isCrOrLf(reader.at(end));
        if (syntax.startsAt(at)) {
            return add(goesOn ? Sort.OPENER : Sort.STRING, end);
        }
        return add(!goesOn && depth > 0 && isString(open[depth - 1]) ? Sort.CLOSER : Sort.STRING, end);
    }

    private boolean add(Sort sort, long end) {
        if (end > limit) {
            return false;
        }
        if (count == sorts.length) {
            grow();
        }
        froms[count] = at;
        tos[count] = end;
        sorts[count] = sort;
        firstBytes[count] = reader.at(at);
        partners[count] = 0;
        if (sort == Sort.OPENER) {
            push();
        } else if (sort == Sort.CLOSER && depth > 0 && closes(open[depth - 1])) {
            partners[open[--depth]] = count;
            partners[count] = open[depth] + 1;
        }
        count++;
        at = end;
        return true;
    }

    private boolean closes(int opener) {
        return isString(opener) ? isString(count) : Syntax.closerOf(reader.at(froms[opener])) == reader.at(at);
    }

    private boolean isString(int index) {
        return syntax.kindAt(froms[index]) == SyntaxKind.STRING;
    }

    private void push() {
        if (depth == MAX_DEPTH) {
            throw tooDeep(at);
        }
        if (depth == open.length) {
            open = Arrays.copyOf(open, 2 * depth);
        }
        open[depth++] = count;
    }

    Failure tooDeep(long offset) {
        return new Failure("the brackets in line " + lineOf(offset) + " are nested more than " + MAX_DEPTH + " deep");
    }

    private void grow() {
        if (count == MAX_TOKENS) {
            throw new Failure(
                    "a match near line " + lineOf(froms[0]) + " would be longer than " + MAX_TOKENS + " tokens");
        }
        froms = Arrays.copyOf(froms, 2 * count);
        tos = Arrays.copyOf(tos, 2 * count);
        sorts = Arrays.copyOf(sorts, 2 * count);
        firstBytes = Arrays.copyOf(firstBytes, 2 * count);
        partners = Arrays.copyOf(partners, 2 * count);
    }

    /** Passes blanks, comments, and a backslash that joins two lines. */
    private long pastBlanks(long from) {
        long offset = from;
        while (offset < limit) {
            int value = reader.at(offset);
            SyntaxKind kind = syntax.kindAt(offset);
            if (kind == SyntaxKind.COMMENT) {
                offset = syntax.endOfKind(offset, limit);
            } else if (kind == SyntaxKind.CODE
                    && (value <= ' ' || (value == '\\' && Ending.isCrOrLf(reader.at(offset + 1))))) {
                offset++;
            } else {
                break;
            }
        }
        return offset;
    }

    /** A number's point is part of it. */
    private long wordEnd(int first) {
        long end = at + 1;
        for (int value; (value = reader.at(end)) >= 0; end++) {
            boolean isPoint = value == '.' && isDigit(first) && isDigit(reader.at(end + 1));
            if (!(isPoint || isWordByte(end, value)) || syntax.kindAt(end) != SyntaxKind.CODE) {
                boolean isLast = value > ' ' && syntax.languageAt(end).endsWord(value, reader.at(end + 1));
                return isLast ? end + 1 : end;
            }
        }
        return end;
    }

    private boolean isWordByte(long offset, int value) {
        int letter = value | 0x20;
        return (letter >= 'a' && letter <= 'z') || value == '$' || (value > ' ' && syntax.isWordByte(offset, value));
    }

    private long operatorEnd() {
        if ("=&|+-<>:*/?.~".indexOf(reader.at(at + 1)) >= 0 && syntax.kindAt(at + 1) == SyntaxKind.CODE) {
            for (String operator : OPERATORS) {
                if (holds(at, operator)) {
                    return at + operator.length();
                }
            }
        }
        return at + 1;
    }

    private boolean holds(long offset, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (reader.at(offset + i) != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    long lineOf(long offset) {
        return syntax.text().at(offset).lineNumber() + 1;
    }

    private static boolean isDigit(int value) {
        return value >= '0' && value <= '9';
    }
}

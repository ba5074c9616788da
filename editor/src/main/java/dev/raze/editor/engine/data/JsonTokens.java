package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.util.HexFormat;

/**
 * The tokens of JSON, comments included, checked against the grammar in constant memory. Several values may follow each
 * other, each on a new line.
 */
final class JsonTokens extends DataScanner {
    enum Kind {
        OPEN,
        CLOSE,
        KEY,
        COLON,
        COMMA,
        SCALAR,
        COMMENT,
        END
    }

    private enum Wanted {
        VALUE,
        KEY,
        COLON,
        SEPARATOR
    }

    private final long limit;

    /** A comment turns this on, since it shows that the text is not for a strict reader. */
    private boolean allowsTrailingCommas;

    private final byte[] closers = new byte[MAX_DEPTH + 1];
    private Wanted wanted = Wanted.VALUE;
    private boolean mayClose;
    private boolean followsComma;
    private boolean mayStartValue = true;

    /** Where the token starts. It ends at {@link #position}. */
    long from;

    /** How many brackets are open after the token. */
    int depth;

    /** How many line endings lie between the token and the one before. */
    int breaks;

    JsonTokens(Text text, long from, long to, boolean allowsTrailingCommas, Progress progress) {
        super("JSON", text, progress);
        this.position = from;
        this.limit = to;
        this.allowsTrailingCommas = allowsTrailingCommas;
    }

    Kind next() {
        int first = skipSpace();
        from = position;
        Kind kind = first == '/' ? comment() : token(first);
        if (position > limit) {
            throw error(from, "the selection ends inside this token");
        }
        return kind;
    }

    private int skipSpace() {
        breaks = 0;
        for (; position < limit; position++) {
            int value = at(position);
            if (value > ' ' || !isSpace(value)) {
                return value;
            }
            if (value == '\n' || (value == '\r' && at(position + 1) != '\n')) {
                breaks++;
                mayStartValue = true;
            }
        }
        return -1;
    }

    private Kind token(int first) {
        if (depth == 0) {
            if (first < 0) {
                return Kind.END;
            }
            if (!mayStartValue) {
                throw expected("nothing more on this line");
            }
            return value(first);
        }
        if (first == closers[depth] && (mayClose || (followsComma && allowsTrailingCommas))) {
            position++;
            depth--;
            return ended(Kind.CLOSE);
        }
        if (wanted == Wanted.VALUE) {
            return value(first);
        }
        if (wanted == Wanted.KEY) {
            require(first == '"', "a key in double quotes");
            skipString();
            return then(Wanted.COLON, false, Kind.KEY);
        }
        if (wanted == Wanted.COLON) {
            require(first == ':', "':'");
            position++;
            return then(Wanted.VALUE, false, Kind.COLON);
        }
        boolean inObject = closers[depth] == '}';
        require(first == ',', inObject ? "',' or '}'" : "',' or ']'");
        position++;
        return then(inObject ? Wanted.KEY : Wanted.VALUE, false, Kind.COMMA);
    }

    private Kind value(int first) {
        if (first == '{' || first == '[') {
            checkDepth(++depth);
            closers[depth] = (byte) (first == '{' ? '}' : ']');
            position++;
            return then(first == '{' ? Wanted.KEY : Wanted.VALUE, true, Kind.OPEN);
        }
        if (first == '"') {
            skipString();
        } else if (first == '-' || isDigit(first)) {
            skipNumber();
        } else {
            require(take("true") || take("false") || take("null"), "a value");
        }
        return ended(Kind.SCALAR);
    }

    private Kind ended(Kind kind) {
        mayStartValue = false;
        return then(Wanted.SEPARATOR, true, kind);
    }

    private Kind then(Wanted next, boolean closable, Kind kind) {
        wanted = next;
        mayClose = closable;
        followsComma = kind == Kind.COMMA;
        return kind;
    }

    private Kind comment() {
        allowsTrailingCommas = true;
        if (take("/*")) {
            skipPast("*/", from, "comment");
        } else {
            require(sees("//"), "a value or a comment");
            position = Math.min(limit, lineEnd(position));
        }
        return Kind.COMMENT;
    }

    private void skipString() {
        long at = position + 1;
        for (int value; (value = at(at)) != '"'; at++) {
            if (value == '\\') {
                at = lastOfEscape(at);
            } else if (value < ' ') {
                throw endsLine(at)
                        ? error(from, "this string is never closed")
                        : error(at, describe(at) + " must be escaped in a string");
            }
        }
        position = at + 1;
    }

    private long lastOfEscape(long backslash) {
        boolean isCode = at(backslash + 1) == 'u';
        boolean isValid = isCode || "\"\\/bfnrt".indexOf(at(backslash + 1)) >= 0;
        for (int digit = 0; isCode && digit < 4; digit++) {
            isValid &= HexFormat.isHexDigit(at(backslash + 2 + digit));
        }
        if (!isValid) {
            throw error(backslash, "this is not an escape of JSON");
        }
        return backslash + (isCode ? 5 : 1);
    }

    private void skipNumber() {
        position += peek() == '-' ? 1 : 0;
        if (peek() == '0') {
            position++;
        } else {
            skipDigits();
        }
        if (peek() == '.') {
            position++;
            skipDigits();
        }
        if (peek() == 'e' || peek() == 'E') {
            position += at(position + 1) == '+' || at(position + 1) == '-' ? 2 : 1;
            skipDigits();
        }
    }

    private void skipDigits() {
        require(isDigit(peek()), "a digit");
        do {
            position++;
        } while (isDigit(peek()));
    }

    private void require(boolean holds, String what) {
        if (!holds) {
            throw expected(what);
        }
    }
}

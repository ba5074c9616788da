package dev.raze.editor.syntax;

import dev.raze.editor.text.Utf8;
import java.util.Arrays;

/** The tokens of one line, by byte offset; immutable. */
public final class LineTokens {
    /** A longer line is left plain and never read. */
    static final int MAX_BYTES = 10_000;

    static final LineTokens PLAIN = new LineTokens(new Token[0]);

    private final Token[] byByte;

    LineTokens(Token[] byByte) {
        this.byByte = byByte;
    }

    /** From a token for each {@code char} of a decoded line. */
    static LineTokens of(String line, Token[] byChar, int bytes) {
        if (bytes == line.length()) {
            return new LineTokens(byChar);
        }
        Token[] byByte = new Token[bytes];
        int offset = 0;
        for (int i = 0; i < line.length(); i += Character.charCount(line.codePointAt(i))) {
            int end = offset + Utf8.length(line.codePointAt(i));
            Arrays.fill(byByte, offset, end, byChar[i]);
            offset = end;
        }
        return new LineTokens(byByte);
    }

    /** The token at a byte offset from the line's start; plain outside the line. O(1). */
    public Token at(long offset) {
        return offset >= 0 && offset < byByte.length ? byByte[(int) offset] : Token.PLAIN;
    }

    boolean looksLike(LineTokens other) {
        for (int i = Math.max(byByte.length, other.byByte.length) - 1; i >= 0; i--) {
            if (at(i) != other.at(i)) {
                return false;
            }
        }
        return true;
    }
}

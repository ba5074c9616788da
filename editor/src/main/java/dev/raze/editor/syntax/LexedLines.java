package dev.raze.editor.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lines as the lexer left them, by number. */
record LexedLines(Map<Long, LexedLine> rows) implements Highlights {
    record LexedLine(int startState, LineTokens tokens, int endState) {}

    LexedLines() {
        this(Map.of());
    }

    @Override
    public @Nullable LineTokens line(long lineNumber) {
        LexedLine row = rows.get(lineNumber);
        return row == null ? null : row.tokens;
    }
}

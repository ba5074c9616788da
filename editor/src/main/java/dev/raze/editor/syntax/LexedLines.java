package dev.raze.editor.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lines as the lexer left them, by number. */
record LexedLines(Map<Long, Row> rows) implements Highlights {
    record Row(int startState, LineTokens tokens, int endState) {}

    LexedLines() {
        this(Map.of());
    }

    @Override
    public @Nullable LineTokens line(long lineNumber) {
        Row row = rows.get(lineNumber);
        return row == null ? null : row.tokens;
    }
}

package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.syntax.ExpressionRules.StatementEnd;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;

/** Finds a place to read code from that is near a match, so that a search need not read the whole text above. */
record StatementStart(Syntax syntax, SlidingReader reader, StatementEnd statementEnd) {
    private static final int REACH = 32 << 10;

    /**
     * The nearest line that surely starts a statement, or where the language starts. If neither is in reach, it is the
     * least indented line that may start one, or else the place after a semicolon.
     *
     * @param floor it is given back if the search gets there
     */
    long before(long offset, long floor) {
        Language language = syntax.languageAt(offset);
        long fallback = offset - REACH;
        long leastIndent = Long.MAX_VALUE;
        long lastInLanguage = offset;
        for (long at = offset; at > floor; at--) {
            if (offset - at > REACH) {
                return fallback;
            }
            int before = reader.at(at - 1);
            if (before == ';' && leastIndent == Long.MAX_VALUE && syntax.kindAt(at - 1) == SyntaxKind.CODE) {
                fallback = at;
            }
            if (!Ending.isCrOrLf(before)) {
                continue;
            }
            if (!syntax.languageAt(at).equals(language)) {
                return startOf(language, at, lastInLanguage);
            }
            lastInLanguage = at;
            long first = reader.afterBlanks(at, offset);
            int previous = Character.isLetter(reader.at(first)) && syntax.kindAt(first) == SyntaxKind.CODE
                    ? endOfLineAbove(at)
                    : ',';
            if (previous == ';'
                    ? statementEnd == StatementEnd.SEMICOLON || first == at
                    : first == at && mayEnd(previous)) {
                return first;
            }
            if (first - at < leastIndent && mayEnd(previous)) {
                leastIndent = first - at;
                fallback = first;
            }
        }
        return startOf(language, floor, lastInLanguage);
    }

    private boolean mayEnd(int previous) {
        return statementEnd == StatementEnd.SEMICOLON
                ? previous == '}' || previous == ';'
                : "\\,([{+-*/%=&|?.<".indexOf(previous) < 0;
    }

    /** The last byte above a line that is no blank and in no comment. */
    private int endOfLineAbove(long lineStart) {
        long at = lineStart - 1;
        while (at >= 0 && lineStart - at < REACH && (reader.at(at) <= ' ' || syntax.kindAt(at) == SyntaxKind.COMMENT)) {
            at--;
        }
        return at < 0 ? ';' : reader.at(at);
    }

    private long startOf(Language language, long floor, long inside) {
        long at = inside;
        while (at > floor && syntax.languageAt(at - 1).equals(language)) {
            at--;
        }
        return at;
    }
}

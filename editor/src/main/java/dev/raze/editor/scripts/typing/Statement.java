package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.SlidingReader;
import java.util.regex.Pattern;

/**
 * The code that ends at a place, which may have begun some lines above.
 *
 * @param first the end of its first line, or the place if that is in it
 * @param code its first line and its last without their comments, joined if they differ
 * @param opensBracket whether its last line leaves a bracket open
 */
record Statement(CursorLine first, String code, Language language, boolean opensBracket) {
    private static final int BRACKET_REACH = 4096;
    private static final Pattern LEADING_OPERATOR = Pattern.compile("[ \\t]++(?:\\??\\.\\w|&&|\\|\\||[-+*/?:] )");
    private static final Pattern TRAILING_OPERATOR = Pattern.compile(".*(?:&&|\\|\\|| [-+*/?=]| [-=]>)");
    private static final Pattern HERE_DOCUMENT = Pattern.compile("<<-? ?['\"\\\\]?[A-Za-z_]");

    static Statement endingAt(CursorLine place, Syntax syntax) {
        String last = place.code(syntax);
        CursorLine first = firstLine(place, last, syntax);
        Language language =
                syntax.languageAt(first.start() + first.indentation().length());
        String code = first.start() == place.start() ? last : first.code(syntax) + " " + last.strip();
        return new Statement(first, code, language, opensBracket(place, last, language, syntax));
    }

    /** Whether the line of a place is the first of a here-document. */
    static boolean startsHereDocument(CursorLine place, Syntax syntax) {
        CursorLine above = syntax.kindAt(place.start()) == SyntaxKind.STRING ? place.above() : null;
        return above != null
                && HERE_DOCUMENT.matcher(above.before()).find()
                && syntax.kindAtCursor(above.start()) == SyntaxKind.CODE;
    }

    String indentation() {
        return first.indentation();
    }

    boolean opensBlock() {
        return opensBracket || language.indentsAfter(code);
    }

    /** Whether it governs just the next statement, as an {@code if} with no braces does. */
    boolean governsNext() {
        return !opensBracket && language.indentsNext(code);
    }

    /** Whether a line that follows it would be more of it. */
    boolean isContinuedBy(String line) {
        return code.endsWith("\\")
                || TRAILING_OPERATOR.matcher(code).matches()
                || (!language.is("yaml") && LEADING_OPERATOR.matcher(line).lookingAt());
    }

    /** Whether it is the first of some lines that backslashes join. */
    boolean startsBackslashes() {
        CursorLine above = first.above();
        return !language.isProse()
                && code.endsWith(" \\")
                && (above == null || !above.before().endsWith("\\"));
    }

    /** Prose has brackets in mid-sentence and in faces. Where the syntax is unknown, the last character has to do too. */
    private static boolean opensBracket(CursorLine place, String code, Language language, Syntax syntax) {
        if (language.isProse() || syntax.kindAtCursor(place.offset()) == SyntaxKind.UNKNOWN) {
            boolean isText = code.endsWith(":(") || code.endsWith(":-(") || code.endsWith("\\{");
            return !code.isEmpty() && !isText && Syntax.closerOf(code.charAt(code.length() - 1)) >= 0;
        }
        return syntax.enclosing(place.offset(), Math.min(place.offset() - place.start(), BRACKET_REACH)) >= 0;
    }

    /** Lines that operators chain together are passed only once the statement is over, so that a chain stays in line. */
    private static CursorLine firstLine(CursorLine place, String last, Syntax syntax) {
        CursorLine first = place;
        for (int i = 0; i < CursorLine.MOST_LINES && first.start() > 0; i++) {
            long earlier = continuesLiteral(first, place, syntax) ? first.start() - 1 : closedOpener(first, syntax);
            if (earlier < 0 && isChained(first, last, syntax)) {
                earlier = first.start() - 1;
            }
            if (earlier < 0) {
                return first;
            }
            first = first.at(first.text().at(earlier).lineEnd());
        }
        return first.start() == 0 ? first : place;
    }

    private static boolean isChained(CursorLine line, String last, Syntax syntax) {
        String above = line.at(line.text().at(line.start() - 1).lineEnd()).code(syntax);
        if (above.endsWith(" \\")) {
            return !last.endsWith("\\") && !syntax.languageAt(line.start()).isProse();
        }
        return last.endsWith(";")
                && (LEADING_OPERATOR.matcher(line.code(syntax)).lookingAt()
                        || TRAILING_OPERATOR.matcher(above).matches());
    }

    private static boolean continuesLiteral(CursorLine line, CursorLine place, Syntax syntax) {
        if (line.start() != place.start() && startsHereDocument(line, syntax)) {
            return true;
        }
        SyntaxKind kind = syntax.kindAtCursor(line.start());
        return (kind == SyntaxKind.STRING || kind == SyntaxKind.COMMENT)
                && syntax.kindAt(line.start() - 1) == kind
                && (line.start() != place.start() || syntax.kindAtCursor(place.offset()) != kind);
    }

    /** The outermost bracket of an earlier line that a line closes before a place, or -1. */
    private static long closedOpener(CursorLine line, Syntax syntax) {
        if (!line.isShort()) {
            return -1;
        }
        SlidingReader reader = new SlidingReader(line.text());
        long opener = -1;
        int depth = 0;
        for (long at = line.start(); at < line.offset(); at++) {
            int value = reader.at(at);
            int step = Syntax.closerOf(value) >= 0 ? 1 : Syntax.isCloser(value) ? -1 : 0;
            if (step != 0 && syntax.kindAt(at) == SyntaxKind.CODE && (depth += step) < 0) {
                opener = syntax.partner(at);
                depth = 0;
            }
        }
        return opener;
    }
}

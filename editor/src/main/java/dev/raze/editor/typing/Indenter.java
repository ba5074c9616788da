package dev.raze.editor.typing;

import dev.raze.editor.command.IndentLevel;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.syntax.Syntax;
import dev.raze.editor.syntax.SyntaxKind;
import dev.raze.editor.text.SlidingReader;
import dev.raze.editor.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out a line's indentation from the brackets and the language's rules. */
record Indenter(Syntax syntax, IndentLevel level) {
    /** How many lines a key looks up for the start of a statement, or for a line that is not blank. */
    private static final int MOST_LINES = 200;

    private static final int BRACKET_REACH = 4096;

    /** The keys of a YAML mapping that starts after a dash line up with the first one. */
    private static final Pattern YAML_ITEM = Pattern.compile(" *+(?:- ++)++(?=[\\w\"'./-]++:(?: |$))");

    /** The indentation for a line that would begin at a place. */
    String below(CursorLine place) {
        SyntaxKind kind = syntax.kindAtCursor(place.offset());
        if (kind == SyntaxKind.STRING && syntax.kindAtCursor(place.start()) == SyntaxKind.STRING) {
            return place.indentation();
        }
        Statement statement = statementEndingAt(place);
        return statement.opensBlock()
                ? level.deeper(statement.indentation)
                : statement.language.outdentsAfter(statement.code)
                        ? level.shallower(statement.indentation)
                        : statement.indentation;
    }

    /** Whether the line that would begin at a place is the first of a block. */
    boolean opensBlock(CursorLine place) {
        return statementEndingAt(place).opensBlock();
    }

    /** The indentation for a bracket that would close the innermost one open at a place; null if none is. */
    @Nullable
    String ofCloser(CursorLine place, int closer) {
        long opener = syntax.enclosing(place.offset());
        boolean matches = opener >= 0 && Syntax.closerOf(place.text().bytes(opener, opener + 1)[0]) == closer;
        return matches ? firstLineOf(place.at(opener)).indentation() : null;
    }

    /** The indentation for the line of a place if it starts with a word such as {@code else} or {@code end}. */
    @Nullable
    String ofBlockEnd(CursorLine place) {
        CursorLine above = above(place);
        Statement statement = above == null ? null : statementEndingAt(above);
        if (statement == null || (statement.opensBracket && !statement.language.indentsAfter(statement.code))) {
            return null;
        }
        return statement.opensBlock() ? statement.indentation : level.shallower(statement.indentation);
    }

    /** The end of the nearest line above a place that is not blank. */
    static @Nullable CursorLine above(CursorLine place) {
        long number = place.text().lineNumber();
        for (long line = number - 1; line >= Math.max(0, number - MOST_LINES); line--) {
            Text text = place.text().atLine(line);
            CursorLine end = new CursorLine(text.at(text.lineEnd()));
            if (!end.before().isBlank()) {
                return end;
            }
        }
        return null;
    }

    /** What ends at a place: its first line and its last, joined if they differ. */
    private record Statement(String indentation, String code, Language language, boolean opensBracket) {
        boolean opensBlock() {
            return opensBracket || language.indentsAfter(code);
        }
    }

    private Statement statementEndingAt(CursorLine place) {
        CursorLine first = firstLineOf(place);
        String code = place.code(syntax);
        Language language =
                syntax.languageAt(first.start() + first.indentation().length());
        boolean opensBracket = opensBracket(place, code, language);
        if (first.start() != place.start()) {
            code = first.code(syntax) + " " + code.strip();
        }
        Matcher item = language.is("yaml") ? YAML_ITEM.matcher(code) : null;
        String indentation = item != null && item.lookingAt() ? " ".repeat(item.end()) : first.indentation();
        return new Statement(indentation, code, language, opensBracket);
    }

    /** Prose has brackets in mid-sentence and in faces, and where the syntax is not known the last character has to do. */
    private boolean opensBracket(CursorLine place, String code, Language language) {
        if (language.isProse() || syntax.kindAtCursor(place.offset()) == SyntaxKind.UNKNOWN) {
            return !code.isEmpty()
                    && !code.endsWith(":(")
                    && !code.endsWith(":-(")
                    && Syntax.closerOf(code.charAt(code.length() - 1)) >= 0;
        }
        return syntax.enclosing(place.offset(), Math.min(place.offset() - place.start(), BRACKET_REACH)) >= 0;
    }

    /** The end of the line where the brackets, strings and comments began that end before a place in its line. */
    private CursorLine firstLineOf(CursorLine place) {
        CursorLine first = place;
        for (int i = 0; i < MOST_LINES && first.start() > 0; i++) {
            long earlier = continuesLiteral(first, place) ? first.start() - 1 : closedOpener(first);
            if (earlier < 0) {
                return first;
            }
            first = first.at(first.text().at(earlier).lineEnd());
        }
        return first.start() == 0 ? first : place;
    }

    private boolean continuesLiteral(CursorLine line, CursorLine place) {
        SyntaxKind kind = syntax.kindAtCursor(line.start());
        return (kind == SyntaxKind.STRING || kind == SyntaxKind.COMMENT)
                && syntax.kindAt(line.start() - 1) == kind
                && (line.start() != place.start() || syntax.kindAtCursor(place.offset()) != kind);
    }

    /** The outermost bracket of an earlier line that a line closes before a place, or -1. */
    private long closedOpener(CursorLine line) {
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

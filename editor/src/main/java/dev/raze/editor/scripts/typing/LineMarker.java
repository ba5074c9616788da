package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.scripts.command.ListMarker;
import org.jspecify.annotations.Nullable;

/**
 * What a line of a doc comment, a list or a quotation starts with.
 *
 * @param own the line's indentation and marker, with the blanks after it
 * @param next what the next line starts with
 */
record LineMarker(Kind kind, String own, String next) {
    enum Kind {
        LINE_COMMENT,
        BLOCK_COMMENT,
        LIST
    }

    /** The marker that Enter carries on from a place, if any. It splits the line if the user has text after it. */
    static @Nullable LineMarker at(CursorLine place, boolean splits, Syntax syntax) {
        String before = place.before();
        String indentation = CursorLine.indentationOf(before);
        String content = before.substring(indentation.length());
        if (content.isEmpty()) {
            return null;
        }
        long first = place.start() + indentation.length();
        Language language = syntax.languageAt(first);
        if (syntax.kindAt(first) == SyntaxKind.COMMENT) {
            boolean inside = syntax.kindAtCursor(place.offset()) == SyntaxKind.COMMENT;
            return inside ? ofComment(indentation, content, language, splits) : null;
        }
        boolean isHeading = language.is("org") && before.startsWith("*");
        return language.isProse() && !isHeading && !language.isPlain() && syntax.tokenAt(first) != Token.STRING
                ? ofList(before)
                : null;
    }

    /** Whether some typing is a marker of this kind and a space, or a row of marks, so that the user is writing the markers too. */
    boolean isRetyped(String typed) {
        if (kind == Kind.LIST) {
            LineMarker retyped = ofList(typed);
            return retyped != null && retyped.own.equals(typed) && typed.endsWith(" ");
        }
        String mark = typed.strip();
        String given = next.strip();
        boolean isRuler = mark.length() > given.length() + 1 && (given + mark).matches("(.)\\1+");
        // After the last line of a doc comment, a plain comment may follow.
        return isRuler
                || (typed.endsWith(" ") && mark.length() >= Math.min(2, given.length()) && given.startsWith(mark));
    }

    /** A plain line comment goes on only when Enter splits it, since the rest would otherwise become code. */
    private static @Nullable LineMarker ofComment(
            String indentation, String content, Language language, boolean splits) {
        for (String mark : language.continuedComments()) {
            // A longer row of the mark's characters is a ruler.
            if (content.startsWith(mark) && !content.startsWith(mark + mark.charAt(0))) {
                return repeated(Kind.LINE_COMMENT, indentation, content, mark);
            }
        }
        String line = language.lineComment();
        if (splits && line != null && content.startsWith(line)) {
            return repeated(Kind.LINE_COMMENT, indentation, content, line);
        }
        Language.BlockComment block = language.blockComment();
        if (block == null || !block.open().equals("/*") || content.contains("*/")) {
            return null;
        }
        if (content.startsWith("/**") || content.startsWith("/*!")) {
            return new LineMarker(Kind.BLOCK_COMMENT, indentation + content.substring(0, 3), indentation + " * ");
        }
        return content.startsWith("* ") || content.equals("*")
                ? repeated(Kind.BLOCK_COMMENT, indentation, content, "*")
                : null;
    }

    private static LineMarker repeated(Kind kind, String indentation, String content, String mark) {
        String blanks = CursorLine.indentationOf(content.substring(mark.length()));
        return new LineMarker(
                kind, indentation + mark + blanks, indentation + mark + (blanks.isEmpty() ? " " : blanks));
    }

    private static @Nullable LineMarker ofList(String line) {
        int end = 0;
        while (end < line.length() && (CursorLine.isBlank(line.charAt(end)) || line.charAt(end) == '>')) {
            end++;
        }
        String quotes = line.substring(0, end);
        if (quotes.strip().equals(">>>")) {
            return null; // Python's prompt.
        }
        // Three marks and nothing else are a rule across the page.
        ListMarker item = line.matches("[ \\t]*+([-*])(?: ++\\1){2,}+ *+") ? null : ListMarker.of(line.substring(end));
        if (item == null) {
            return quotes.isBlank() ? null : new LineMarker(Kind.LIST, quotes, quotes);
        }
        return new LineMarker(Kind.LIST, quotes + item.text(), quotes + item.next());
    }
}

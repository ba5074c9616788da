package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.ListMarker;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of sentences, in prose or in a comment, as {@code reflow} sees it.
 *
 * @param prefix its indentation, with the marks of its comment, quotation and list item
 * @param nextPrefix what the following lines of its paragraph start with
 * @param starts whether it can only be the first line of a paragraph
 * @param ends whether it can only be the last
 */
record ProseLine(String prefix, String nextPrefix, String words, boolean starts, boolean ends) {
    private static final int LONGEST = 1 << 20;

    /** Headings and their underlines, rules, fences, tables, tags alone on a line, and the targets of links. */
    private static final Pattern STRUCTURE = Pattern.compile(
            "#++ .*|[-=*_~+/#:| ]++|(?:```|~~~|\"\"\"|''').*|\\|.*|</?\\w[^<>]*+>|\\[[^]]++]: .*|\\.\\. .*");

    /** The tags of doc comments. */
    private static final Pattern TAG = Pattern.compile("[@\\\\][a-z]++\\b|:[a-z]++[ :]|<(?:p|li)>");

    private static final Pattern QUOTATION = Pattern.compile("(?:[ \\t]*+>)*+[ \\t]*+");

    /** Null for code, and for a line that is blank or must not be refilled, such as a heading. */
    static @Nullable ProseLine of(Text line, Syntax syntax, SlidingReader reader, boolean takesStrings) {
        long first = reader.indentEnd(line);
        if (first == line.lineEnd() || line.lineEnd() - line.lineStart() > LONGEST) {
            return null;
        }
        String whole = line.string(line.lineStart(), line.lineEnd());
        String indentation = whole.substring(0, (int) (first - line.lineStart()));
        long last = reader.beforeBlanks(line.lineEnd(), first);
        Language language = syntax.languageAt(first);
        SyntaxKind kind = syntax.kindAt(first);
        if (kind == SyntaxKind.COMMENT && syntax.endOfKind(first, last) == last) {
            // Some languages take the indentation for a part of the comment.
            boolean opens = syntax.startsAt(first) || syntax.kindAtCursor(line.lineStart()) != kind;
            boolean closes = syntax.kindAtCursor(last) != kind;
            long below = line.nextLineStart() + indentation.length();
            boolean starred = !closes && reader.at(below) == ' ' && reader.at(below + 1) == '*';
            return ofComment(whole, indentation, language, opens, closes, starred);
        }
        if (language.isProse()) {
            // Code between fences has the colour of a string, or a language of its own.
            return !language.is(syntax.language().id()) || syntax.tokenAt(line.lineEnd()) == Token.STRING
                    ? null
                    : ofContent(whole, "", "", false, whole.endsWith("  ") || whole.endsWith("\\"));
        }
        if (!takesStrings || kind != SyntaxKind.STRING || syntax.endOfKind(first, last) < last) {
            return null;
        }
        boolean opens = syntax.kindAtCursor(line.lineStart()) != kind;
        boolean closes = syntax.endOfKind(first, line.nextLineStart()) <= line.lineEnd();
        return opens || closes
                ? ofQuoted(whole, indentation, language, opens, closes)
                : ofContent(whole, "", "", false, false);
    }

    /** The first or last line of a docstring. Its quotes go with the words beside them. */
    private static @Nullable ProseLine ofQuoted(
            String whole, String indentation, Language language, boolean opens, boolean closes) {
        String content = whole.strip();
        for (String quote : language.longStrings()) {
            String marks = Pattern.quote(quote);
            if (content.matches((opens ? "[rRuU]?" + marks : "") + ".*\\p{L}.*" + (closes ? marks : "(?<!\\\\)"))) {
                return opens
                        ? new ProseLine(indentation, indentation, whole.substring(indentation.length()), true, closes)
                        : ofContent(whole, "", "", false, true);
            }
        }
        return null;
    }

    /** Whether a line that began with this word would be taken for something else than more of its paragraph. */
    static boolean mayNotStartLine(String word) {
        return ListMarker.of(word + " ") != null
                || word.startsWith(">")
                || TAG.matcher(word + " ").lookingAt()
                || STRUCTURE.matcher(word + " x").matches();
    }

    /** Whether another line goes on with this one's paragraph. */
    boolean isContinuedBy(ProseLine next) {
        return !ends
                && !next.starts
                && (next.prefix.equals(nextPrefix)
                        || (starts && next.prefix.strip().equals(nextPrefix.strip())));
    }

    private static @Nullable ProseLine ofComment(
            String whole, String indentation, Language language, boolean opens, boolean closes, boolean starred) {
        String content = whole.substring(indentation.length());
        Language.BlockComment block = language.blockComment();
        String lineMark = language.lineComment();
        if (opens && block != null && content.startsWith(block.open())) {
            String mark = markOf(content, block.open());
            String next = mark.startsWith("/**") || (starred && mark.endsWith("*")) ? " *" : " ".repeat(mark.length());
            return ofContent(whole, indentation + mark, indentation + next, true, closes);
        }
        if (opens && lineMark != null && content.startsWith(lineMark) && !content.startsWith("#!")) {
            String mark = indentation + markOf(content, lineMark);
            return ofContent(whole, mark, mark, false, false);
        }
        String star = content.startsWith("* ") ? indentation + "*" : "";
        return opens || (block != null && content.strip().equals(block.close()))
                ? null
                : ofContent(whole, star, star, false, closes);
    }

    /** A mark with the characters that make it a doc comment's, as in {@code ///}, {@code //!} and {@code ;;}. */
    private static String markOf(String content, String mark) {
        int end = mark.length();
        while (end < content.length()
                && (content.charAt(end) == '!' || mark.endsWith(content.substring(end, end + 1)))) {
            end++;
        }
        return content.substring(0, end);
    }

    private static @Nullable ProseLine ofContent(
            String whole, String mark, String nextMark, boolean starts, boolean ends) {
        Matcher quotation = QUOTATION.matcher(whole).region(mark.length(), whole.length());
        String margin = quotation.lookingAt() ? quotation.group() : "";
        String content = whole.substring(mark.length() + margin.length());
        if (content.isBlank() || STRUCTURE.matcher(content.strip()).matches()) {
            return null;
        }
        ListMarker item = ListMarker.of(content);
        String marker = item == null ? "" : item.text();
        return new ProseLine(
                mark + margin + marker,
                nextMark + margin + " ".repeat(Clusters.width(marker)),
                content.substring(marker.length()),
                starts || item != null || TAG.matcher(content).lookingAt(),
                ends);
    }
}

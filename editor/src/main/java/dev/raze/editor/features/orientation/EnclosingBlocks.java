package dev.raze.editor.features.orientation;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines that open the blocks around a line, by their indentation. It remembers its last answer, and jumps over
 * the lines that this covers, so a key or a step of scrolling reads only a few.
 */
final class EnclosingBlocks {
    /** How many lines one search reads, so that a jump in a huge file stays quick. */
    private static final int MOST_READ = 5000;

    private static final int MOST_BLANK_LINES = 20;
    private static final int MOST_ANSWERS = 64;

    /** The depth of a line that opens nothing, such as a blank one. */
    private static final long NO_DEPTH = Long.MAX_VALUE;

    /** The depth of the place where a search ended. */
    private static final long FLOOR = -1;

    /** No line between the entry before this one and this one has less depth. */
    private record Entry(long line, long depth) {}

    /** The floor, the openers, and the line that was asked about. */
    private List<Entry> known = new ArrayList<>();

    /** Recent answers by their lines, since every frame asks about the same few. */
    private final Map<Long, List<Text>> answers = new HashMap<>();

    private @Nullable Language knownLanguage;
    private int knownTabWidth;

    void forgetChanged(Text before, Delta delta) {
        if (!delta.isEmpty()) {
            long changed = before.at(delta.from(0)).lineNumber();
            known.removeIf(entry -> entry.line >= changed);
            answers.keySet().removeIf(line -> line + MOST_BLANK_LINES > changed);
        }
    }

    /** Outermost first, each as a text with its cursor at the start of that line. */
    List<Text> openers(SyntaxIndex index, Text text, long line, int tabWidth) {
        if (index.language() != knownLanguage || tabWidth != knownTabWidth) {
            known.clear();
            answers.clear();
            knownLanguage = index.language();
            knownTabWidth = tabWidth;
        }
        if (answers.size() > MOST_ANSWERS) {
            answers.clear();
        }
        return answers.computeIfAbsent(line, unused -> {
            known = search(new Depths(index.of(text, Progress.NONE), tabWidth), line);
            return known.subList(1, known.size() - 1).stream()
                    .map(entry -> text.atLine(entry.line))
                    .toList();
        });
    }

    private List<Entry> search(Depths depths, long start) {
        long depth = depths.within(start);
        List<Entry> found = new ArrayList<>(List.of(new Entry(start, depth)));
        long line = start - 1;
        for (int read = 0; line >= 0 && depth > 0 && read < MOST_READ; read++, line--) {
            Entry above = skip(line, depth);
            if (above != null && above.depth == FLOOR) {
                line = above.line;
                break;
            }
            line = above == null ? line : above.line;
            long own = depths.asOpener(line, depth);
            if (own < depth) {
                depth = own;
                found.add(new Entry(line, own));
            }
        }
        found.add(new Entry(line, FLOOR));
        Collections.reverse(found);
        return found;
    }

    /** The known entry above a line, if nothing from there down to the line has less than a depth. */
    private @Nullable Entry skip(long line, long depth) {
        for (int i = 1; i < known.size(); i++) {
            if (known.get(i - 1).line < line && line < known.get(i).line && depth <= known.get(i).depth) {
                return known.get(i - 1);
            }
        }
        return null;
    }

    /** Measures the lines of one text. */
    private static final class Depths {
        private final Syntax syntax;
        private final SlidingReader reader;
        private final int tabWidth;
        private Text cursor;

        Depths(Syntax syntax, int tabWidth) {
            this.syntax = syntax;
            this.tabWidth = tabWidth;
            cursor = syntax.text();
            reader = new SlidingReader(cursor);
        }

        /** The depth of the code from a line on. A closing bracket is still inside its block. */
        long within(long line) {
            for (long next = line; next < Math.min(cursor.lineCount(), line + MOST_BLANK_LINES); next++) {
                long first = goTo(next);
                if (first < cursor.lineEnd() && isCode(first)) {
                    return column(first) + (Syntax.isCloser(reader.at(first)) || isLoneBrace(first) ? 1 : 0);
                }
            }
            return column(goTo(line));
        }

        /** The lexer is asked only about a line whose depth is under the limit. */
        long asOpener(long line, long limit) {
            long first = goTo(line);
            int value = reader.at(first);
            // Such a line ends a long header, whose start says more.
            boolean endsHeader = value == ')' || value == ']' || value == '>' || isLoneBrace(first);
            return first == cursor.lineEnd() || endsHeader || column(first) >= limit || !isCode(first)
                    ? NO_DEPTH
                    : column(first);
        }

        private long goTo(long line) {
            cursor = cursor.atLine(line);
            return reader.indentEnd(cursor);
        }

        /** Comments, the inside of strings, C's directives and labels may stand at the margin within a block. */
        private boolean isCode(long first) {
            SyntaxKind kind = syntax.kindAt(first);
            return kind != SyntaxKind.COMMENT
                    && (kind != SyntaxKind.STRING || syntax.startsAt(first))
                    && !(reader.at(first) == '#' && syntax.tokenAt(first) == Token.META)
                    && !isLabel(first);
        }

        private boolean isLabel(long first) {
            long end = first;
            while (end < first + 64 && (Character.isLetterOrDigit(reader.at(end)) || reader.at(end) == '_')) {
                end++;
            }
            return reader.at(end) == ':'
                    && end + 1 == cursor.lineEnd()
                    && "//".equals(syntax.language().lineComment());
        }

        private boolean isLoneBrace(long first) {
            return reader.at(first) == '{'
                    && first + 1 == cursor.lineEnd()
                    && !syntax.language().id().startsWith("json");
        }

        private long column(long first) {
            long column = 0;
            for (long at = cursor.lineStart(); at < first; at++) {
                column += reader.at(at) == '\t' ? tabWidth - column % tabWidth : 1;
            }
            return column;
        }
    }
}

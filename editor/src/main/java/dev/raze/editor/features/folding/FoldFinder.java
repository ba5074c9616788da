package dev.raze.editor.features.folding;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the blocks in a run of lines, in one pass. A line's block is what its last open bracket holds, or else the
 * comment that it starts, its section if it is a heading, or the lines below it that are indented more.
 */
final class FoldFinder {
    /** A longer line is minified code or data, whose brackets close within it. */
    private static final int LONGEST_LINE = 1 << 16;

    /** In order of precedence, where a line starts more than one block. */
    private enum Reason {
        BRACKET,
        COMMENT,
        INDENTATION
    }

    /** A line whose block has not ended yet; the depth is its indentation, or the level of its heading. */
    private record Header(long line, long depth) {}

    private record Opener(long line, int closer) {}

    private record Block(long last, Reason reason) {}

    private final Syntax syntax;
    private final SlidingReader reader;
    private final int tabWidth;
    private final Map<Long, Block> blocks = new TreeMap<>();
    private final Deque<Opener> brackets = new ArrayDeque<>();
    private final Deque<Header> indented = new ArrayDeque<>();
    private final Deque<Header> sections = new ArrayDeque<>();
    /** The first and last lines of each list in round brackets whose closer starts a line, the latest first. */
    private final Deque<Fold> lists = new ArrayDeque<>();

    private long lastFilled = -1;
    private long commentStart = -1;

    private FoldFinder(Syntax syntax, int tabWidth, Progress progress) {
        this.syntax = syntax;
        this.tabWidth = tabWidth;
        reader = new SlidingReader(syntax.text(), progress);
    }

    /** The blocks, by their headers, of the lines from one offset to another. Those that go on after that are left out. */
    static NavigableMap<Long, Fold> find(Syntax syntax, long from, long to, int tabWidth, Progress progress) {
        FoldFinder finder = new FoldFinder(syntax, tabWidth, progress);
        Text line = syntax.text().at(from);
        while (finder.read(line) && line.nextLineStart() <= to) {
            line = line.atLine(line.lineNumber() + 1);
        }
        finder.joinSignatures();
        NavigableMap<Long, Fold> folds = new TreeMap<>();
        finder.blocks.forEach((header, block) -> folds.put(header, new Fold(header, block.last)));
        return folds;
    }

    /** Says whether another line follows. */
    private boolean read(Text line) {
        long number = line.lineNumber();
        long first = reader.indentEnd(line);
        if (first < line.lineEnd()) {
            SyntaxKind kind = syntax.kindAtCursor(line.lineStart());
            readComment(number, kind, first);
            // The later lines of a string or a comment may stand at the margin without ending a block.
            if (kind != SyntaxKind.STRING && kind != SyntaxKind.COMMENT) {
                readIndentation(line, first);
            }
            if (line.lineEnd() - first <= LONGEST_LINE
                    && !syntax.languageAt(first).isProse()) {
                readBrackets(line, first);
            }
            lastFilled = kind == SyntaxKind.CODE && isOutdentedComment(line, first) ? lastFilled : number;
        }
        boolean more = number + 1 < line.lineCount();
        if (!more) {
            readComment(number + 1, SyntaxKind.CODE, line.length());
            end(indented, 0);
            end(sections, 0);
        }
        return more;
    }

    private void readComment(long number, SyntaxKind atStart, long first) {
        if (atStart != SyntaxKind.COMMENT) {
            if (commentStart >= 0) {
                add(commentStart, lastFilled, Reason.COMMENT);
            }
            commentStart = syntax.kindAt(first) == SyntaxKind.COMMENT ? number : -1;
        }
    }

    private void readIndentation(Text line, long first) {
        if (isOutdentedComment(line, first)) {
            return;
        }
        long depth = depthOf(line, first);
        end(indented, depth);
        indented.push(new Header(line.lineNumber(), depth));
        long level = 0;
        while (depth == 0 && reader.at(first + level) == '#') {
            level++;
        }
        if (level > 0
                && reader.at(first + level) == ' '
                && syntax.languageAt(first).is("markdown")) {
            end(sections, level);
            sections.push(new Header(line.lineNumber(), level));
        }
    }

    private boolean isOutdentedComment(Text line, long first) {
        Header above = indented.peek();
        return above != null && depthOf(line, first) < above.depth && syntax.kindAt(first) == SyntaxKind.COMMENT;
    }

    private long depthOf(Text line, long first) {
        return line.line().spotAtOffset(first - line.lineStart(), tabWidth).column();
    }

    private void readBrackets(Text line, long first) {
        for (long at = first; at < line.lineEnd(); at++) {
            int value = reader.at(at);
            int closer = Syntax.closerOf(value);
            if ((closer < 0 && !Syntax.isCloser(value)) || !isCode(at)) {
                continue;
            }
            Opener open = brackets.peek();
            if (closer >= 0) {
                brackets.push(new Opener(line.lineNumber(), closer));
            } else if (open != null && open.closer == value) {
                brackets.pop();
                // A line that starts with the closer stays in view, since it may go on with an else. A closer later
                // in its line usually ends a long header, so the block may go on by its indentation.
                if (Syntax.isCloser(reader.at(first))) {
                    add(open.line, line.lineNumber() - 1, Reason.BRACKET);
                    if (value == ')' && open.line < line.lineNumber()) {
                        lists.push(new Fold(open.line, line.lineNumber()));
                    }
                } else {
                    add(open.line, line.lineNumber(), Reason.INDENTATION);
                }
            }
        }
    }

    /** Where a block starts at the end of such a list, the list is a signature or a condition, and its fold hides that block too. */
    private void joinSignatures() {
        for (Fold list : lists) {
            long below = list.last() + 1;
            Block body = blocks.get(list.last());
            if (body == null
                    && blocks.containsKey(below)
                    && reader.at(reader.indentEnd(syntax.text().atLine(below))) == '{') {
                body = blocks.get(below);
            }
            if (body != null) {
                add(list.header(), body.last, Reason.BRACKET);
            }
        }
    }

    private boolean isCode(long offset) {
        SyntaxKind kind = syntax.kindAt(offset);
        return kind == SyntaxKind.CODE || kind == SyntaxKind.UNKNOWN;
    }

    private void end(Deque<Header> open, long depth) {
        while (!open.isEmpty() && open.getFirst().depth >= depth) {
            add(open.pop().line, lastFilled, Reason.INDENTATION);
        }
    }

    private void add(long header, long last, Reason reason) {
        Block known = blocks.get(header);
        boolean wins =
                known == null || (reason == known.reason ? last > known.last : reason.compareTo(known.reason) < 0);
        if (last > header && wins) {
            blocks.put(header, new Block(last, reason));
        }
    }
}

package dev.raze.editor.scripts.structure;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;

/** Finds runs of lines that are indented alike. Blank lines, comments and the inside of a string end no block. */
record IndentedBlocks(Syntax syntax, SlidingReader reader) {
    private static final long ANY_INDENT = Long.MAX_VALUE;

    /** The lines around a selection that are indented as far as it is. If it has them all, those and the line above. */
    Selection around(Selection selection) {
        Text first = reader.text.at(selection.from());
        Text last = reader.text.at(Math.max(selection.from(), selection.to() - 1));
        long indent = Math.min(indentOf(first), indentOf(last));
        if (indent == 0 || indent == ANY_INDENT) {
            return selection;
        }
        Text top = edge(first, -1, indent);
        Selection block = Selection.of(top.lineStart(), edge(last, 1, indent).lineEnd());
        if (SelectionExpander.grows(block, selection) || top.lineNumber() == 0) {
            return block;
        }
        Text header = top.atLine(top.lineNumber() - 1);
        while (header.lineNumber() > 0 && indentOf(header) == ANY_INDENT) {
            header = header.atLine(header.lineNumber() - 1);
        }
        // A header of several lines ends with a closing bracket.
        long start = reader.indentEnd(header);
        long opener = Syntax.isCloser(reader.at(start)) ? syntax.partner(start) : -1;
        return Selection.of((opener < 0 ? header : header.at(opener)).lineStart(), block.to());
    }

    /** The furthest line in a direction that has only lines of at least this indentation on the way. */
    private Text edge(Text from, int step, long indent) {
        Text edge = from;
        Text line = from;
        for (long number = from.lineNumber() + step; number >= 0 && number < from.lineCount(); number += step) {
            line = line.atLine(number);
            long own = indentOf(line);
            if (own < indent) {
                break;
            }
            boolean belongs = own != ANY_INDENT
                    || syntax.kindAt(line.lineStart()) == SyntaxKind.STRING
                    || (reader.indentEnd(line) < line.lineEnd() && reader.indentEnd(line) - line.lineStart() >= indent);
            edge = belongs ? line : edge;
        }
        return edge;
    }

    private long indentOf(Text line) {
        long end = reader.indentEnd(line);
        SyntaxKind kind = syntax.kindAt(end);
        boolean counts = end < line.lineEnd()
                && kind != SyntaxKind.COMMENT
                && (kind != SyntaxKind.STRING || syntax.startsAt(end));
        return counts ? end - line.lineStart() : ANY_INDENT;
    }
}

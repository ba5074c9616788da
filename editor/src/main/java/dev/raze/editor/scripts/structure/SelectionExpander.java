package dev.raze.editor.scripts.structure;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;

/** Finds the next larger unit around a selection: word, string or comment, inside of brackets, brackets, block, text. */
final class SelectionExpander {
    private final Syntax syntax;
    private final Text text;
    private final SlidingReader reader;

    SelectionExpander(Syntax syntax, Progress progress) {
        this.syntax = syntax;
        text = syntax.text();
        reader = new SlidingReader(text, progress);
    }

    Selection expand(Selection selection) {
        Selection word = word(selection);
        if (grows(word, selection)) {
            return word;
        }
        Selection best = brackets(selection);
        Selection quoted = quoted(selection);
        if (grows(quoted, selection) && !grows(quoted, best)) {
            return quoted;
        }
        Selection block = new IndentedBlocks(syntax, reader).around(selection);
        // A block that fills its brackets would be a step of nothing but blanks.
        return grows(block, selection) && grows(trimmed(best), trimmed(block)) ? block : best;
    }

    private Selection word(Selection selection) {
        long from = selection.from();
        long to = from;
        while (isWord(from - 1)) {
            from--;
        }
        while (isWord(to)) {
            to++;
        }
        return Selection.of(from, to);
    }

    /** The string or comment around a selection, with any code that the string holds; or else that selection. */
    private Selection quoted(Selection selection) {
        long from = selection.from();
        boolean isWhole = !selection.isEmpty() && syntax.startsAt(from) && endOfQuoted(from) <= selection.to();
        if (isWhole || !isQuoted(from)) {
            from = selection.isEmpty() && isQuoted(from - 1) ? from - 1 : stringAroundCode(from);
        }
        if (from < 0) {
            return selection;
        }
        while (from > 0 && !syntax.startsAt(from) && syntax.kindAt(from) != SyntaxKind.UNKNOWN) {
            from = beforeCode(from - 1);
        }
        return Selection.of(from, endOfQuoted(from));
    }

    /** The last byte of the string's piece before code such as {@code ${a}} or {@code $a}, or else -1. */
    private long stringAroundCode(long offset) {
        long at = offset;
        while (!isQuoted(at - 1) && (isWord(at - 1) || "$#\\%@".indexOf(reader.at(at - 1)) >= 0)) {
            at--;
        }
        return isOpenAt(at) ? at - 1 : -1;
    }

    /** Steps back over a whole bracket of code in a string, since it may hold strings of its own. */
    private long beforeCode(long offset) {
        long opener = !isQuoted(offset) && Syntax.isCloser(reader.at(offset)) ? syntax.partner(offset) : -1;
        return opener < 0 ? offset : opener;
    }

    private long endOfQuoted(long start) {
        long at = syntax.endOfKind(start, text.length());
        while (isOpenAt(at)) {
            // Passes the code in the string, and then the string's next piece.
            while (at < text.length() && syntax.kindAt(at) == SyntaxKind.CODE && !endsLine(at)) {
                at = Math.max(at, Syntax.closerOf(reader.at(at)) < 0 ? at : syntax.partner(at)) + 1;
            }
            at = isQuoted(at) ? syntax.endOfKind(at, text.length()) : at;
        }
        return at;
    }

    /** Whether a string has a piece of code here, rather than its end. */
    private boolean isOpenAt(long offset) {
        return offset < text.length()
                && syntax.kindAt(offset - 1) == SyntaxKind.STRING
                && syntax.kindAt(offset) == SyntaxKind.CODE
                && syntax.kindAtCursor(offset) == SyntaxKind.STRING
                && !endsLine(offset);
    }

    /** The inside of the nearest brackets around a selection, or else those brackets, or else the whole text. */
    private Selection brackets(Selection selection) {
        for (long opener = syntax.enclosing(selection.from()); opener >= 0; opener = syntax.enclosing(opener)) {
            long closer = syntax.partner(opener);
            if (closer + 1 >= selection.to() && closer >= 0) {
                Selection inside = Selection.of(opener + 1, closer);
                return grows(inside, selection) ? inside : Selection.of(opener, closer + 1);
            }
        }
        return Selection.of(0, text.length());
    }

    private Selection trimmed(Selection range) {
        long from = range.from();
        long to = range.to();
        while (from < to && reader.at(from) <= ' ') {
            from++;
        }
        while (to > from && reader.at(to - 1) <= ' ') {
            to--;
        }
        return Selection.of(from, to);
    }

    private boolean isWord(long offset) {
        int value = reader.at(offset);
        return value >= 0 && syntax.isWordByte(offset, value);
    }

    private boolean isQuoted(long offset) {
        return syntax.kindAt(offset) == SyntaxKind.STRING || syntax.kindAt(offset) == SyntaxKind.COMMENT;
    }

    private boolean endsLine(long offset) {
        return reader.at(offset) == '\n' || reader.at(offset) == '\r';
    }

    /** Whether a range holds another and more. */
    static boolean grows(Selection larger, Selection smaller) {
        return larger.from() <= smaller.from()
                && larger.to() >= smaller.to()
                && larger.to() - larger.from() > smaller.to() - smaller.from();
    }
}

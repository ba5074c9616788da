package dev.raze.editor.features.folding;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.matching.SearchReader;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import org.jspecify.annotations.Nullable;

/** Finds the end of one block in brackets, of any length, without the blocks inside it. */
final class LongBlock {
    private LongBlock() {}

    /** The block of the bracket that ends a line, or null. */
    static @Nullable Fold under(Text header, State state, Progress progress) {
        SearchReader reader = new SearchReader(header, progress);
        Syntax syntax = state.syntax(progress);
        long opener = reader.beforeBlanks(header.lineEnd(), header.lineStart()) - 1;
        int closing = Syntax.closerOf(reader.at(opener));
        if (closing < 0
                || !mayBeCode(syntax, opener)
                || syntax.languageAt(opener).isProse()) {
            return null;
        }
        // In indented text the closer starts the first line that is indented no more, and that takes no lexing.
        long closer = nextOutdent(header, reader);
        if (reader.at(closer) != closing || !mayBeCode(syntax, closer)) {
            closer = state.conventions().syntax().exact(header, progress).partner(opener);
        }
        if (closer < 0) {
            return null;
        }
        Text end = header.at(closer);
        long last = Syntax.isCloser(reader.at(reader.indentEnd(end))) ? end.lineNumber() - 1 : end.lineNumber();
        return last > header.lineNumber() ? new Fold(header.lineNumber(), last) : null;
    }

    /** Where the text of the next line starts that is indented no more than the header; or else the text's end. */
    private static long nextOutdent(Text header, SearchReader reader) {
        long indent = reader.indentEnd(header) - header.lineStart();
        for (long start = header.nextLineStart(); start < reader.length; start = reader.nextLineStart(start)) {
            long first = reader.afterBlanks(start, start + indent + 1);
            if (first <= start + indent && !Ending.isCrOrLf(reader.at(first))) {
                return first;
            }
        }
        return reader.length;
    }

    private static boolean mayBeCode(Syntax syntax, long offset) {
        SyntaxKind kind = syntax.kindAt(offset);
        return kind == SyntaxKind.CODE || kind == SyntaxKind.UNKNOWN;
    }
}

package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.scripts.typing.AddedText.Pair;
import dev.raze.raz.Dir;
import java.util.List;
import java.util.regex.Pattern;

/** Closes brackets and quotes as they are typed, types over those closers, and takes back the ones that were wrong. */
record Pairs(KeyEdit edit) {
    /** An opener gets a closer only before one of these. Before other text, the user is probably wrapping that text. */
    private static final String MAY_FOLLOW = " \t\n)]},;:.=>";

    private static final Pattern STRING_PREFIX = Pattern.compile("(?i)[bfrtul]{1,2}|u8");

    /** How many blanks and line endings may lie between the cursor and a closer that is typed over. */
    static final int WIDEST_GAP = 1000;

    /** The closer that a character has in a language, or -1. */
    static int closerOf(int opener, Language language) {
        for (String pair : language.pairs()) {
            boolean isAscii = pair.charAt(0) < 0x80 && pair.charAt(1) < 0x80;
            if (pair.charAt(0) == opener && isAscii && !(opener == '\'' && language.isProse())) {
                return pair.charAt(1);
            }
        }
        return -1;
    }

    /** Types a character at a selection, in place of the same one if that was added there. */
    Splice type(Selection selection, char typed) {
        long end = selection.isEmpty() ? typedOver(selection.head(), typed) : selection.to();
        return Splice.over(Selection.of(selection.from(), end), Text.of(String.valueOf(typed)));
    }

    /** Whether a character typed at a place is in code and stands alone, so that it may be given a closer. */
    boolean mayOpen(CursorLine place, char typed) {
        Syntax syntax = edit.syntax();
        int closer = closerOf(typed, syntax.languageAt(place.offset()));
        int next = place.text().peek(Dir.RIGHT);
        int previous = place.text().peek(Dir.LEFT);
        if (closer < 0
                || previous == '\\'
                || !(next < 0 || MAY_FOLLOW.indexOf(next) >= 0 || edit.added.closedAt(place.offset()) != null)
                || syntax.kindAtCursor(place.offset()) != SyntaxKind.CODE) {
            return false;
        }
        if (syntax.languageAt(place.offset()).isProse()) {
            // In prose, the bracket of :-( and the quote of 12" need no closer.
            return closer != typed ? ":-".indexOf(previous) < 0 : previous < 0 || " \t\n([{".indexOf(previous) >= 0;
        }
        if (closer != typed) {
            return true;
        }
        String word = Words.before(place.text(), place.offset());
        return previous != typed
                && (word.isEmpty() || STRING_PREFIX.matcher(word).matches());
    }

    /** Gives closers to the characters that have just been typed before some of the cursors. */
    void close(List<Boolean> opens, char typed) {
        List<Selection> cursors = edit.state().selections().all();
        if (cursors.size() != opens.size() || !opens.contains(true)) {
            return;
        }
        edit.splice(cursor -> {
            long at = cursor.head();
            int closer = opens.get(cursors.indexOf(cursor))
                    ? closerOf(typed, edit.syntax().languageAt(at - 1))
                    : -1;
            return new Splice(at, at, Text.of(closer < 0 ? "" : Character.toString(closer)), Selection.at(0));
        });
        for (int i = 0; i < opens.size(); i++) {
            long at = edit.state().selections().all().get(i).head();
            int closer = opens.get(i) ? closerOf(typed, edit.syntax().languageAt(at - 1)) : -1;
            if (closer >= 0 && edit.byteAt(at) == closer) {
                edit.added =
                        edit.added.with(new Pair(at - 1, at, closer == typed ? Pair.Kind.QUOTE : Pair.Kind.BRACKET));
            }
        }
    }

    /** Counts as added the brackets around the cursors that an edit has written. */
    void adopt(Delta delta) {
        Syntax syntax = edit.syntax();
        for (Selection selection : edit.state().selections().all()) {
            int part = delta.firstEndingAfter(selection.from());
            long start = part < delta.size() ? delta.newFrom(part) : selection.from();
            for (long opener = syntax.enclosing(selection.from(), selection.from() - start);
                    opener >= 0;
                    opener = syntax.enclosing(opener, opener - start)) {
                long closer = syntax.partner(opener, delta.newTo(part) - 1 - opener);
                if (closer >= 0) {
                    edit.added = edit.added.with(new Pair(opener, closer, Pair.Kind.BRACKET));
                }
            }
        }
    }

    /**
     * Takes back the closers right after the cursors whose openers have turned out to open nothing, as in the regex
     * {@code /[("]/} once its last slash is typed.
     */
    void removeMistaken() {
        edit.eachCursor(place -> {
            long at = place.offset();
            for (Pair pair = edit.added.closedAt(at); pair != null; pair = edit.added.closedAt(at)) {
                if (opens(pair)) {
                    at = edit.closerEnd(pair);
                } else {
                    remove(pair);
                }
            }
        });
    }

    /** After Enter, takes back the closers that it has pushed down, unless brackets or a string may go on there. */
    void removeStranded() {
        edit.eachCursor(place -> {
            Pair pair = edit.added.closedAt(place.offset());
            while (pair != null && isStranded(pair)) {
                remove(pair);
                pair = edit.added.closedAt(place.offset());
            }
        });
    }

    /** Whether a cursor is between an opener and its closer, with nothing else between them. */
    boolean isInEmptyPair(long cursor) {
        int opener = edit.byteAt(cursor - 1);
        if (opener < 0 || Character.isLetterOrDigit(opener) || Character.isWhitespace(opener)) {
            return false;
        }
        Pair added = edit.added.closedAt(cursor);
        if (added != null) {
            return added.opener() == cursor - 1;
        }
        int closer = closerOf(opener, edit.syntax().languageAt(cursor));
        return closer >= 0
                && closer == edit.byteAt(cursor)
                && edit.syntax().kindAtCursor(cursor - 1) == SyntaxKind.CODE;
    }

    /** The end of what a character typed at a cursor replaces: the added closer that it is, and those inside that. */
    private long typedOver(long cursor, char typed) {
        Pair beside = edit.added.closedAt(cursor);
        if (beside != null && beside.quoted()) {
            return edit.byteAt(cursor) == typed && !isEscaped(cursor) ? cursor + 1 : cursor;
        }
        if (edit.added.pairs().all().stream().noneMatch(pair -> edit.byteAt(pair.to()) == typed)) {
            return cursor;
        }
        for (long at = cursor; at < cursor + WIDEST_GAP; at++) {
            Pair pair = edit.added.closedAt(at);
            if (pair == null ? !Character.isWhitespace(edit.byteAt(at)) : pair.quoted()) {
                break;
            }
            if (pair != null && pair.isTag()) {
                at = edit.closerEnd(pair) - 1;
            } else if (pair != null && edit.byteAt(at) == typed) {
                return closesIt(cursor, pair) ? at + 1 : cursor;
            }
        }
        return cursor;
    }

    /** Whether a closer typed here belongs to the pair: not in a string or a comment, nor while a later opener is unclosed. */
    private boolean closesIt(long cursor, Pair pair) {
        Syntax syntax = edit.syntax();
        SyntaxKind kind = syntax.kindAtCursor(cursor);
        if (kind == SyntaxKind.STRING || kind == SyntaxKind.COMMENT) {
            // The brackets of <![CDATA[ are code, and what they hold is not.
            return syntax.kindAt(pair.opener()) == kind || syntax.tokenAt(pair.opener()) == Token.META;
        }
        long inner = syntax.enclosing(cursor, cursor - pair.opener());
        return inner <= pair.opener() || edit.byteAt(inner) != edit.byteAt(pair.opener());
    }

    /** Only the lexer knows whether a backslash escapes, since in raw strings it does not. */
    private boolean isEscaped(long quote) {
        return edit.byteAt(quote - 1) == '\\' && edit.syntax().kindAtCursor(quote + 1) == SyntaxKind.STRING;
    }

    private boolean opens(Pair pair) {
        Syntax syntax = edit.syntax();
        SyntaxKind kind = syntax.kindAt(pair.opener());
        if (kind == SyntaxKind.UNKNOWN || syntax.languageAt(pair.opener()).isProse()) {
            return true;
        }
        if (pair.isTag()) {
            return syntax.tokenAt(pair.opener()) == Token.KEYWORD;
        }
        if (!pair.quoted()) {
            return kind == SyntaxKind.CODE;
        }
        long start =
                pair.opener() - Words.before(edit.state().text(), pair.opener()).length();
        return kind == SyntaxKind.STRING && syntax.kindAtCursor(start) == SyntaxKind.CODE;
    }

    private boolean isStranded(Pair pair) {
        Syntax syntax = edit.syntax();
        return syntax.languageAt(pair.opener()).isProse()
                || (pair.quoted() && syntax.kindAtCursor(pair.closer()) != SyntaxKind.STRING);
    }

    private void remove(Pair pair) {
        edit.replace(pair.closer(), edit.closerEnd(pair), "");
    }
}

package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.typing.AddedText.Pair;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a start tag its end tag, and takes that back when the user types one too. */
record Tags(KeyEdit edit) {
    private static final int LONGEST_TAG = 4096;
    private static final int LONGEST_NAME = 100;
    private static final Pattern START = Pattern.compile("<([\\p{L}_][\\p{L}\\p{N}_:.-]*+|(?=>))");
    private static final Pattern END = Pattern.compile("</([^<>\\s]*+)\\s*+>$");

    /** For a cursor before which {@code >} has just been typed. */
    void finish(CursorLine place) {
        Matcher end = END.matcher(place.before());
        if (end.find()) {
            long start = place.offset() - Utf8.encode(end.group()).length;
            if (edit.syntax().kindAt(start) == SyntaxKind.CODE) {
                typeOver(place.offset(), "</" + end.group(1) + ">");
            }
        } else if (mayClose(place)) {
            close(place.offset());
        }
    }

    /** The closers that were added inside the element go too, since HTML lets the user leave some end tags out. */
    private void typeOver(long cursor, String endTag) {
        for (long at = cursor; at < cursor + Pairs.WIDEST_GAP; ) {
            Pair pair = edit.added.closedAt(at);
            if (pair == null && !Character.isWhitespace(edit.byteAt(at))) {
                return;
            }
            long end = pair == null ? at + 1 : edit.closerEnd(pair);
            if (edit.state().text().string(at, end).equalsIgnoreCase(endTag)) {
                edit.replace(cursor, end, "");
                return;
            }
            at = end;
        }
    }

    /** Before other text, the user is probably wrapping that text. */
    private boolean mayClose(CursorLine place) {
        long cursor = place.offset();
        String rest = place.after().stripLeading();
        return (rest.isEmpty() || rest.startsWith("</") || ")]};,".indexOf(rest.charAt(0)) >= 0)
                && edit.byteAt(cursor - 2) != '/'
                && isMark(cursor - 1);
    }

    private void close(long cursor) {
        long start = tagStart(cursor - 1);
        if (start < 0) {
            return;
        }
        Language language = edit.syntax().languageAt(start);
        Matcher tag = START.matcher(edit.state().text().string(start, Math.min(cursor, start + LONGEST_NAME)));
        if (language.hasTags() && tag.lookingAt() && !language.isVoidTag(tag.group(1))) {
            edit.insertAfterCursor(cursor, "</" + tag.group(1) + ">");
            edit.added = edit.added.with(new Pair(cursor - 1, cursor, Pair.Kind.TAG));
        }
    }

    /** The offset of the {@code <} of the tag that ends at an offset, or -1. Braces may hold tags of their own. */
    private long tagStart(long end) {
        SlidingReader reader = new SlidingReader(edit.state().text());
        for (long at = end - 1; at >= Math.max(0, end - LONGEST_TAG); at--) {
            int value = reader.at(at);
            if ((value == '<' || value == '>') && isMark(at)) {
                return value == '<' ? at : -1;
            }
            if (value == '}' && edit.syntax().kindAt(at) == SyntaxKind.CODE) {
                long opener = edit.syntax().partner(at, LONGEST_TAG);
                at = opener < 0 ? at : opener;
            }
        }
        return -1;
    }

    /** The lexer colours the angle brackets of a tag as it does its name, and those of an operator otherwise. */
    private boolean isMark(long offset) {
        return edit.syntax().kindAt(offset) == SyntaxKind.CODE && edit.syntax().tokenAt(offset) == Token.KEYWORD;
    }
}

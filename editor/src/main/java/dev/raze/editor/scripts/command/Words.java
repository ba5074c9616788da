package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Text;
import dev.raze.raz.Dir;

/** Finds words: runs of letters, digits and underscores, in any script. */
public final class Words {
    /** A longer run of characters counts as several words, so that no keystroke reads all of a huge line. */
    private static final int LONGEST = 4096;

    private static final CharClass[] ASCII_CLASSES = new CharClass[0x80];

    static {
        for (int ascii = 0; ascii < ASCII_CLASSES.length; ascii++) {
            ASCII_CLASSES[ascii] = classOf(ascii);
        }
    }

    private Words() {}

    public enum CharClass {
        WORD,
        BLANK,
        SYMBOL,
        /** A line ending, or the text's end. */
        EDGE
    }

    /** The word that holds or touches an offset, or a bare cursor there if none does. */
    public static Selection at(Text text, long offset) {
        Text at = text.at(offset);
        return Selection.of(
                past(at, Dir.LEFT, CharClass.WORD).offset(),
                past(at, Dir.RIGHT, CharClass.WORD).offset());
    }

    /** The part of a word that lies before an offset; perhaps empty. */
    public static String before(Text text, long offset) {
        Text at = text.at(offset);
        return at.string(past(at, Dir.LEFT, CharClass.WORD).offset(), offset);
    }

    /** Likewise, where a word may hold some more characters. */
    public static String before(Text text, long offset, String extra) {
        Text at = text.at(offset);
        return at.string(pastWord(at, Dir.LEFT, extra), offset);
    }

    /** The word at an offset, where a word may hold some more characters. */
    public static Selection at(Text text, long offset, String extra) {
        Text at = text.at(offset);
        return Selection.of(pastWord(at, Dir.LEFT, extra), pastWord(at, Dir.RIGHT, extra));
    }

    /** What more the language at an offset has in its names. In a string or comment, all but the hyphen are punctuation. */
    public static String extraAt(Syntax syntax, long offset) {
        String extra = syntax.languageAt(offset).wordCharacters();
        SyntaxKind kind = extra.isEmpty() ? SyntaxKind.CODE : syntax.kindAtCursor(offset);
        return kind != SyntaxKind.STRING && kind != SyntaxKind.COMMENT ? extra : extra.contains("-") ? "-" : "";
    }

    public static boolean isWordPart(int codePoint, String extra) {
        return isWordPart(codePoint) || extra.indexOf(codePoint) >= 0;
    }

    private static long pastWord(Text from, Dir dir, String extra) {
        Text at = past(from, dir, CharClass.WORD);
        while (extra.indexOf(at.peek(dir)) >= 0 && Math.abs(at.offset() - from.offset()) < LONGEST) {
            at = past(at.step(dir), dir, CharClass.WORD);
        }
        return at.offset();
    }

    /** The selections, with the word of each bare cursor in its place. */
    public static Selections select(Selections selections, TextCursor textCursor) {
        return selections.each(one -> one.isEmpty() ? at(textCursor.to(one.head()), one.head()) : one);
    }

    public static boolean isWordPart(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONNECTOR_PUNCTUATION, Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK -> true;
            default -> Character.isLetterOrDigit(codePoint);
        };
    }

    /** The word at the cursor, or else the run of symbols or blanks there. */
    public static Selection runAt(Text at) {
        Selection word = at(at, at.offset());
        CharClass charClass = classOf(at, classOf(at, Dir.RIGHT) == CharClass.EDGE ? Dir.LEFT : Dir.RIGHT);
        if (!word.isEmpty() || charClass == CharClass.EDGE) {
            return word;
        }
        return Selection.of(
                past(at, Dir.LEFT, charClass).offset(),
                past(at, Dir.RIGHT, charClass).offset());
    }

    /** The far end of the next word or run of symbols. A lone symbol goes with the word behind it, as in a.b.c. */
    public static Text nextStop(Text from, Dir dir) {
        CharClass first = classOf(from, dir);
        if (first == CharClass.WORD) {
            return past(from, dir, first);
        }
        Text at = past(first == CharClass.EDGE ? from.step(dir) : from, dir, CharClass.BLANK);
        if (classOf(at, dir) == CharClass.SYMBOL && classOf(at.step(dir), dir) == CharClass.WORD) {
            at = at.step(dir);
        }
        return pastRun(at, dir);
    }

    /** How far deleting a word reaches. A line ending, or more than one blank, goes by itself. */
    public static Text deletionStop(Text from, Dir dir) {
        if (classOf(from, dir) == CharClass.EDGE) {
            return from.step(dir);
        }
        Text at = past(from, dir, CharClass.BLANK);
        return at.offset() == from.offset() || at.offset() == from.step(dir).offset() ? pastRun(at, dir) : at;
    }

    private static Text pastRun(Text from, Dir dir) {
        CharClass charClass = classOf(from, dir);
        return charClass == CharClass.EDGE ? from : past(from, dir, charClass);
    }

    private static Text past(Text from, Dir dir, CharClass charClass) {
        Text at = from.skipAscii(dir, LONGEST, ascii -> ASCII_CLASSES[ascii] == charClass);
        for (long i = Math.abs(at.offset() - from.offset()); i < LONGEST && classOf(at, dir) == charClass; i++) {
            at = at.step(dir);
        }
        return at;
    }

    private static CharClass classOf(Text at, Dir dir) {
        return classOf(at.peek(dir));
    }

    /** For a code point, or -1 at the text's end. */
    public static CharClass classOf(int codePoint) {
        if (codePoint >= 'a' && codePoint <= 'z') {
            return CharClass.WORD;
        }
        if (codePoint < 0 || codePoint == '\n' || codePoint == '\r') {
            return CharClass.EDGE;
        }
        if (codePoint == '\t' || Character.isSpaceChar(codePoint)) {
            return CharClass.BLANK;
        }
        return isWordPart(codePoint) ? CharClass.WORD : CharClass.SYMBOL;
    }
}

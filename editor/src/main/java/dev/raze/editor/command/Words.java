package dev.raze.editor.command;

import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.text.Text;
import dev.raze.raz.Dir;

/** Finds words: runs of letters, digits and underscores, in any script. */
public final class Words {
    /** A longer run of characters counts as several words, so that no keystroke reads all of a huge line. */
    private static final int LONGEST = 4096;

    private Words() {}

    private enum Sort {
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
                past(at, Dir.LEFT, Sort.WORD).offset(),
                past(at, Dir.RIGHT, Sort.WORD).offset());
    }

    /** The part of a word that lies before an offset; perhaps empty. */
    public static String before(Text text, long offset) {
        Text at = text.at(offset);
        return at.string(past(at, Dir.LEFT, Sort.WORD).offset(), offset);
    }

    /** The selections, with the word of each bare cursor in its place. */
    public static Selections select(Selections selections, TextCursor walk) {
        return selections.each(one -> one.isEmpty() ? at(walk.to(one.head()), one.head()) : one);
    }

    static boolean isWordPart(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONNECTOR_PUNCTUATION, Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK -> true;
            default -> Character.isLetterOrDigit(codePoint);
        };
    }

    /** The word at the cursor, or else the run of symbols or blanks there. */
    public static Selection runAt(Text at) {
        Selection word = at(at, at.offset());
        Sort sort = sort(at, sort(at, Dir.RIGHT) == Sort.EDGE ? Dir.LEFT : Dir.RIGHT);
        if (!word.isEmpty() || sort == Sort.EDGE) {
            return word;
        }
        return Selection.of(
                past(at, Dir.LEFT, sort).offset(), past(at, Dir.RIGHT, sort).offset());
    }

    /** The far end of the next word or run of symbols. A lone symbol goes with the word behind it, as in a.b.c. */
    public static Text nextStop(Text from, Dir dir) {
        Text at = past(sort(from, dir) == Sort.EDGE ? from.step(dir) : from, dir, Sort.BLANK);
        if (sort(at, dir) == Sort.SYMBOL && sort(at.step(dir), dir) == Sort.WORD) {
            at = at.step(dir);
        }
        return pastRun(at, dir);
    }

    /** How far deleting a word reaches. A line ending, or more than one blank, goes by itself. */
    public static Text deletionStop(Text from, Dir dir) {
        if (sort(from, dir) == Sort.EDGE) {
            return from.step(dir);
        }
        Text at = past(from, dir, Sort.BLANK);
        return at.offset() == from.offset() || at.offset() == from.step(dir).offset() ? pastRun(at, dir) : at;
    }

    private static Text pastRun(Text from, Dir dir) {
        Sort sort = sort(from, dir);
        return sort == Sort.EDGE ? from : past(from, dir, sort);
    }

    private static Text past(Text from, Dir dir, Sort sort) {
        Text at = from;
        for (int i = 0; i < LONGEST && sort(at, dir) == sort; i++) {
            at = at.step(dir);
        }
        return at;
    }

    private static Sort sort(Text at, Dir dir) {
        int codePoint = at.peek(dir);
        if (codePoint < 0 || codePoint == '\n') {
            return Sort.EDGE;
        }
        if (codePoint == '\t' || Character.isSpaceChar(codePoint)) {
            return Sort.BLANK;
        }
        return isWordPart(codePoint) ? Sort.WORD : Sort.SYMBOL;
    }
}

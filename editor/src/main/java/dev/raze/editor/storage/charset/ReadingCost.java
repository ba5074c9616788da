package dev.raze.editor.storage.charset;

import java.lang.Character.UnicodeScript;
import java.util.List;

/** Measures how unlike real writing a decoded text is. A wrong charset mixes scripts, cases and symbols within words. */
final class ReadingCost {
    /** The costs of one byte. */
    private static final int UNCOMMON = 1;

    /** A Latin alphabet lists all its letters, so any other is from another language. */
    private static final int FOREIGN = 2;

    private static final int MISPLACED = 4;

    /** These stand inside words too. */
    private static final String JOINERS = "’‘´·–—…“”\u00a0\u00ad";

    private static final String PUNCTUATION = "„‚«»‹›•€£¥¢§©®™°±×÷²³½¼¾¿¡µ№،؛؟";

    /** These follow a word or a number, and never start one. */
    private static final String SUFFIXES = "©®™³½¼¾";

    private static final String FINALS = "ךםןףץς";
    private static final char FIRST_WIDE = '\u2e80';
    private static final int LONGEST_ACCENTED_RUN = 3;

    private ReadingCost() {}

    /** The cost in the alphabet that fits best. It is 0 for a text in which nothing is unusual. */
    static int of(String text, List<Alphabet> alphabets) {
        int ofShapes = 0;
        int[] counts = new int[Character.MAX_VALUE + 1];
        StringBuilder letters = new StringBuilder();
        int run = 0;
        for (int at = 0; at < text.length(); at++) {
            char here = text.charAt(at);
            if (here < 0x80) {
                run = 0;
                continue;
            }
            char before = at > 0 ? text.charAt(at - 1) : ' ';
            char after = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
            run = isLetter(here) ? run + 1 : 0;
            if (run == 0) {
                ofShapes += ofSymbol(before, here, after);
            } else if (isMisplaced(before, here, after, run)) {
                ofShapes += MISPLACED * bytesOf(here);
            } else if (counts[here]++ == 0) {
                letters.append(here);
            }
        }
        int ofLetters = Integer.MAX_VALUE;
        for (Alphabet alphabet : alphabets) {
            int cost = 0;
            for (char letter : letters.toString().toCharArray()) {
                cost += counts[letter] * ofLetter(letter, alphabet) * bytesOf(letter);
            }
            ofLetters = Math.min(ofLetters, cost);
        }
        return ofShapes + ofLetters;
    }

    private static int ofLetter(char letter, Alphabet alphabet) {
        if (alphabet.isCommon(letter)) {
            return 0;
        }
        if (!alphabet.allows(letter)) {
            return MISPLACED;
        }
        // A list of names mixes the Western languages.
        boolean foreign = alphabet.script() == UnicodeScript.LATIN
                && !(Alphabet.WESTERN.contains(alphabet) && Alphabet.isWestern(letter));
        return foreign ? FOREIGN : UNCOMMON;
    }

    /** @param run how many letters beyond ASCII end here */
    private static boolean isMisplaced(char before, char letter, char after, int run) {
        if (Character.isLowerCase(before) && Character.isUpperCase(letter)) {
            return true;
        }
        if (letter >= FIRST_WIDE) {
            // These scripts leave no space around a Latin word, but one of their letters alone is not inside it.
            return run == 1 && after < 0x80 && (isLetter(before) || isLetter(after));
        }
        if (UnicodeScript.of(letter) == UnicodeScript.LATIN) {
            return run > LONGEST_ACCENTED_RUN || (run > 2 && !isLetter(after));
        }
        // Hebrew may be stored backwards, so a final letter is misplaced only in the middle of a word.
        return isAsciiLetter(before)
                || isAsciiLetter(after)
                || (run > 1 && FINALS.indexOf(letter) >= 0 && isLetter(after));
    }

    private static int ofSymbol(char before, char symbol, char after) {
        int type = Character.getType(symbol);
        if (symbol == '\ufffd' || type == Character.CONTROL || type == Character.PRIVATE_USE) {
            return 2 * MISPLACED;
        }
        if (symbol >= FIRST_WIDE) {
            return Character.isSurrogate(symbol) ? MISPLACED : symbol >= '｡' && symbol <= '･' ? UNCOMMON : 0;
        }
        if (JOINERS.indexOf(symbol) >= 0) {
            return before >= 0x80 && after >= 0x80 ? UNCOMMON : 0;
        }
        if (PUNCTUATION.indexOf(symbol) >= 0) {
            boolean inWord = isLetter(after) && (isLetter(before) || SUFFIXES.indexOf(symbol) >= 0);
            return inWord ? MISPLACED : before >= 0x80 && after >= 0x80 ? UNCOMMON : 0;
        }
        return isLetter(before) || isLetter(after) ? MISPLACED : before == symbol ? 0 : UNCOMMON;
    }

    private static boolean isLetter(char c) {
        return (Character.isLetter(c) && "µƒˆˇ".indexOf(c) < 0) || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }

    /** A letter's size in a legacy charset, where half-width kana take one byte. */
    private static int bytesOf(char letter) {
        return letter >= FIRST_WIDE && letter < '｡' ? 2 : 1;
    }
}

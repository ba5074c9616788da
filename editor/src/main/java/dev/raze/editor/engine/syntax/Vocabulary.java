package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.text.Utf8;
import java.util.List;
import java.util.Objects;

/** What a language's words are made of, and which of them are keywords, types and constants. */
final class Vocabulary {
    private static final String OPERATORS = "+-*/%=<>!&|^~?";

    final String memberMarks;

    private final boolean[] wordBytes = new boolean[256];
    private final String endings;
    private final boolean ignoresCase;
    private final boolean capitalisedTypes;

    /**
     * A language that lists no keywords or other words is no programming language, so its numbers, calls and operators
     * stay plain.
     */
    private final boolean isProgram;

    // An open hash table, since a word is looked up where it lies in the text's bytes.
    private final byte[][] words;
    private final Token[] tokens;

    Vocabulary(Language language) {
        String extra = "_" + language.wordCharacters();
        for (int value = 0; value < wordBytes.length; value++) {
            wordBytes[value] = value >= 0x80 || Character.isLetterOrDigit(value) || extra.indexOf(value) >= 0;
        }
        endings = Objects.requireNonNullElse(language.string(LanguageKey.WORD_ENDINGS), "");
        memberMarks = Objects.requireNonNullElse(language.string(LanguageKey.MEMBER_MARKS), "");
        ignoresCase = language.flag(LanguageKey.IGNORE_CASE);
        capitalisedTypes = language.flag(LanguageKey.CAPITALISED_TYPES);
        List<String> keywords = language.words(LanguageKey.KEYWORDS);
        List<String> types = language.words(LanguageKey.TYPES);
        List<String> constants = language.words(LanguageKey.CONSTANTS);
        int count = keywords.size() + types.size() + constants.size();
        isProgram = count > 0;
        words = new byte[4 * Integer.highestOneBit(count + 1)][];
        tokens = new Token[words.length];
        add(keywords, Token.KEYWORD);
        add(types, Token.TYPE);
        add(constants, Token.NUMBER);
    }

    boolean isWordByte(int value) {
        return wordBytes[value];
    }

    /** Where the word that starts at an index ends. A number's point is part of it. */
    int wordEnd(byte[] bytes, int from, int limit) {
        boolean number = isDigit(bytes[from]);
        int at = from + 1;
        while (at < limit
                && (wordBytes[bytes[at] & 0xFF]
                        || (number && bytes[at] == '.' && at + 1 < limit && isDigit(bytes[at + 1])))) {
            at++;
        }
        return at < limit && isEnding(bytes[at], at + 1 < limit ? bytes[at + 1] : -1) ? at + 1 : at;
    }

    /** Whether a byte after a word is its last, as in Ruby's {@code empty?}. In {@code a!=b} it is not. */
    boolean isEnding(int value, int next) {
        return !endings.isEmpty() && endings.indexOf(value) >= 0 && next != '=';
    }

    Token ofWord(byte[] bytes, int from, int to, boolean isCalled) {
        if (!isProgram) {
            return Token.PLAIN;
        }
        int slot = slotOf(bytes, from, to);
        if (words[slot] != null) {
            return tokens[slot];
        }
        if (isDigit(bytes[from])) {
            return Token.NUMBER;
        }
        if (capitalisedTypes && isCapital(bytes[from]) && (to - from == 1 || !isCapital(bytes[to - 1]))) {
            return Token.TYPE;
        }
        return isCalled ? Token.FUNCTION : Token.PLAIN;
    }

    Token ofSymbol(int value) {
        return isProgram && value > ' ' && OPERATORS.indexOf(value) >= 0 ? Token.OPERATOR : Token.PLAIN;
    }

    private void add(List<String> listed, Token token) {
        for (String word : listed) {
            byte[] bytes = Utf8.encode(word);
            int slot = slotOf(bytes, 0, bytes.length);
            words[slot] = bytes;
            tokens[slot] = token;
        }
    }

    /** The slot that holds a word, or the free one where it belongs. */
    private int slotOf(byte[] bytes, int from, int to) {
        int hash = ((bytes[from] | 0x20) * 31 + (bytes[to - 1] | 0x20)) * 31 + (to - from) * 7;
        int slot = hash & (words.length - 1);
        while (words[slot] != null && !equal(words[slot], bytes, from, to)) {
            slot = (slot + 1) & (words.length - 1);
        }
        return slot;
    }

    private boolean equal(byte[] word, byte[] bytes, int from, int to) {
        if (word.length != to - from) {
            return false;
        }
        int fold = ignoresCase ? 0x20 : 0;
        for (int i = 0; i < word.length; i++) {
            if ((word[i] | fold) != (bytes[from + i] | fold)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDigit(byte value) {
        return value >= '0' && value <= '9';
    }

    private static boolean isCapital(byte value) {
        return value >= 'A' && value <= 'Z';
    }
}

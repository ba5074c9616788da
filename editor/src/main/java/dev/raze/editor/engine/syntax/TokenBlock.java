package dev.raze.editor.engine.syntax;

import java.util.List;

/** A stretch of a text, lexed. Each byte has a tag: its token, its kind, and whether a string or comment starts or ends. */
@SuppressWarnings("EnumOrdinal") // A tag is never stored outside memory.
final class TokenBlock {
    static final int STARTS = 0x40;
    static final int ENDS = 0x80;

    private static final Token[] TOKENS = Token.values();
    private static final SyntaxKind[] KINDS = SyntaxKind.values();

    /** From here on, the text is in this language. */
    record LanguageChange(long offset, Language language) {}

    final long from;
    final long to;

    /** The state from which the lexer resumes after this block. */
    final Lexer.LexerState after;

    private final byte[] tags;
    private final List<LanguageChange> languages;

    TokenBlock(long from, byte[] tags, List<LanguageChange> languages, Lexer.LexerState after) {
        this.from = from;
        this.to = from + tags.length;
        this.tags = tags;
        this.languages = languages;
        this.after = after;
    }

    static int tag(Token token, SyntaxKind kind) {
        return token.ordinal() | kind.ordinal() << 4;
    }

    static Token token(int tag) {
        return TOKENS[tag & 0xF];
    }

    static SyntaxKind kind(int tag) {
        return KINDS[tag >> 4 & 3];
    }

    boolean holds(long offset) {
        return offset >= from && offset < to;
    }

    int tagAt(long offset) {
        return tags[(int) (offset - from)] & 0xFF;
    }

    /** The first offset from here on that is of another kind or starts a string or comment, or else the block's end. */
    long nextChange(long offset, SyntaxKind kind) {
        int at = (int) (offset - from);
        while (at < tags.length && (tags[at] & (STARTS | 0x30)) == kind.ordinal() << 4) {
            at++;
        }
        return from + at;
    }

    Language languageAt(long offset) {
        int index = languages.size() - 1;
        while (languages.get(index).offset > offset) {
            index--;
        }
        return languages.get(index).language;
    }
}

package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Which bytes of one text are code, string or comment, in which language, and how its brackets nest. It is cheap to
 * make, and lexes only what it is asked about. For one thread.
 */
public final class Syntax {
    /** How much a quick answer may lex: a few milliseconds' worth. */
    private static final long QUICK_WORK = 512 << 10;

    /** How far a quick answer looks for a bracket. */
    private static final long QUICK_REACH = 256 << 10;

    /** Where lexing from the top would take too long, colours are guessed by lexing from about this far back. */
    private static final int GUESS_CONTEXT = 4096;

    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";
    private static final int UNKNOWN = TokenBlock.tag(Token.PLAIN, SyntaxKind.UNKNOWN);

    private final SyntaxIndex index;
    private final Text text;
    private final boolean isQuick;
    private final Progress progress;
    private final SlidingReader reader;
    private @Nullable LexedText lexed;
    private @Nullable TokenBlock current;
    private @Nullable TokenBlock guessed;

    Syntax(SyntaxIndex index, Text text, boolean isQuick, Progress progress) {
        this.index = index;
        this.text = text;
        this.isQuick = isQuick;
        this.progress = progress;
        reader = new SlidingReader(text, progress);
    }

    /** The bracket that closes this one, or -1 if this opens nothing. */
    public static int closerOf(int opener) {
        int kind = OPENERS.indexOf(opener);
        return kind < 0 ? -1 : CLOSERS.charAt(kind);
    }

    public static boolean isCloser(int value) {
        return value == ')' || value == ']' || value == '}';
    }

    public Text text() {
        return text;
    }

    /** The language of the text as a whole. */
    public Language language() {
        return index.language();
    }

    /** What the byte at an offset is part of. Outside the text all is code. */
    public SyntaxKind kindAt(long offset) {
        return TokenBlock.kind(tagAt(offset));
    }

    /** What a character would be part of if it were typed at an offset: a string before its closing quote, not after. */
    public SyntaxKind kindAtCursor(long offset) {
        int before = tagAt(offset - 1);
        if (TokenBlock.kind(before) != SyntaxKind.CODE && (before & TokenBlock.ENDS) == 0) {
            return TokenBlock.kind(before);
        }
        int after = tagAt(offset);
        return (after & TokenBlock.STARTS) == 0 ? TokenBlock.kind(after) : SyntaxKind.CODE;
    }

    /** Whether a string or comment starts at an offset. The rest of a string after code in it does not. */
    public boolean startsAt(long offset) {
        return (tagAt(offset) & TokenBlock.STARTS) != 0;
    }

    /** Where the code, or the one string or comment, that holds a byte ends; at most at a limit. */
    public long endOfKind(long offset, long limit) {
        SyntaxKind kind = kindAt(offset);
        long at = offset + 1;
        for (TokenBlock block; at < limit && (block = blockAt(at)) != null; ) {
            at = block.nextChange(at, kind);
            if (at < block.to) {
                break;
            }
        }
        return Math.min(at, limit);
    }

    /** The embedded language at an offset, or else the text's own. */
    public Language languageAt(long offset) {
        TokenBlock block = blockAt(Math.min(offset, text.length() - 1));
        return block == null
                ? language()
                : offset < block.to
                        ? block.languageAt(offset)
                        : block.after.span().language();
    }

    /** Whether a byte can be part of a word of the language at an offset. */
    public boolean isWordByte(long offset, int value) {
        return languageAt(offset).grammar().vocabulary.isWordByte(value);
    }

    /** The colour of a byte. Where its kind is unknown, this is a guess. */
    public Token tokenAt(long offset) {
        if (guessed != null && guessed.holds(offset)) {
            return TokenBlock.token(guessed.tagAt(offset));
        }
        int tag = tagAt(offset);
        return TokenBlock.token(tag == UNKNOWN ? guess(offset) : tag);
    }

    /** The offset of the innermost bracket in code that is open at an offset, or -1. */
    public long enclosing(long offset) {
        return enclosing(offset, isQuick ? QUICK_REACH : Long.MAX_VALUE);
    }

    /** Likewise, searching back no further than a limit in bytes. */
    public long enclosing(long offset, long reach) {
        // One count for each kind of bracket, since a shell's case has closers that close nothing.
        int[] depths = new int[OPENERS.length()];
        for (long at = offset - 1; at >= 0 && offset - at <= reach; at--) {
            int value = reader.at(at);
            int step = isCloser(value) ? 1 : value == '(' || value == '[' || value == '{' ? -1 : 0;
            if (step != 0
                    && isCodeOrUnknown(at)
                    && (depths[(step > 0 ? CLOSERS : OPENERS).indexOf(value)] += step) < 0) {
                return at;
            }
        }
        return -1;
    }

    /** The offset of the bracket that matches the one at an offset, or -1. */
    public long partner(long offset) {
        return partner(offset, isQuick ? QUICK_REACH : Long.MAX_VALUE);
    }

    /**
     * Likewise, searching no further than a limit in bytes. Brackets in code pair with each other, and those in a
     * string or comment pair
     * inside it. Where kinds are unknown, all brackets count.
     */
    public long partner(long offset, long reach) {
        int bracket = reader.at(offset);
        int closes = CLOSERS.indexOf(bracket);
        int partner = closes < 0 ? closerOf(bracket) : OPENERS.charAt(closes);
        if (partner < 0) {
            return -1;
        }
        boolean inCode = isCodeOrUnknown(offset);
        int depth = 0;
        int step = closes < 0 ? 1 : -1;
        for (long at = offset; Math.abs(at - offset) <= reach; at += step) {
            int value = reader.at(at);
            if (value < 0 || (!inCode && at != offset && crossesEdge(at - step, at))) {
                break;
            }
            if ((value == bracket || value == partner) && (!inCode || isCodeOrUnknown(at))) {
                depth += value == bracket ? 1 : -1;
                if (depth == 0) {
                    return at;
                }
            }
        }
        return -1;
    }

    private boolean crossesEdge(long one, long other) {
        return kindAt(one) != kindAt(other) || startsAt(Math.max(one, other));
    }

    private boolean isCodeOrUnknown(long offset) {
        SyntaxKind kind = kindAt(offset);
        return kind == SyntaxKind.CODE || kind == SyntaxKind.UNKNOWN;
    }

    private int tagAt(long offset) {
        if (current != null && current.holds(offset)) {
            return current.tagAt(offset);
        }
        if (offset < 0 || offset >= text.length() || language().isPlain()) {
            return 0;
        }
        TokenBlock block = blockAt(offset);
        return block == null ? UNKNOWN : block.tagAt(offset);
    }

    private @Nullable TokenBlock blockAt(long offset) {
        if (current != null && current.holds(offset)) {
            return current;
        }
        if (offset < 0
                || offset >= text.length()
                || (isQuick && (index.problem != null || language().isPlain()))) {
            return null;
        }
        try {
            TokenBlock block = isQuick ? lineAt(offset) : null;
            block = block != null ? block : lexed().blockAt(offset, isQuick ? QUICK_WORK : Long.MAX_VALUE);
            current = block != null ? block : current;
            return block;
        } catch (Failure failure) {
            giveUp(failure);
            return null;
        }
    }

    /** In a language such as a log's, a short line needs nothing above it. */
    private @Nullable TokenBlock lineAt(long offset) {
        if (offset < lexed().end() + LexedText.BLOCK || !language().grammar().isLineByLine()) {
            return null;
        }
        Text line = text.at(offset);
        return offset - line.lineStart() > GUESS_CONTEXT
                ? null
                : lexed().blockFrom(line.lineStart(), offset, line.nextLineStart());
    }

    /** Starts at the same place for all nearby offsets, so that colours hold still while scrolling. */
    private int guess(long offset) {
        long above = Math.max(0, offset / GUESS_CONTEXT - 1) * GUESS_CONTEXT;
        long lineStart = text.at(above).lineStart();
        if (index.problem != null) {
            return 0;
        }
        try {
            guessed = lexed().blockFrom(above - lineStart > GUESS_CONTEXT ? above : lineStart, offset, text.length());
            return guessed.tagAt(offset);
        } catch (Failure failure) {
            giveUp(failure);
            return 0;
        }
    }

    private void giveUp(Failure failure) {
        index.problem = failure.getMessage();
        if (!isQuick) {
            throw failure;
        }
    }

    private LexedText lexed() {
        if (lexed == null) {
            lexed = new LexedText(index, text, progress);
        }
        return lexed;
    }
}

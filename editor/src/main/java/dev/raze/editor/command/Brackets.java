package dev.raze.editor.command;

import dev.raze.editor.text.SlidingReader;
import dev.raze.editor.text.Text;
import org.jspecify.annotations.Nullable;

/** Pairs up round, square and curly brackets by counting. It knows nothing of strings and comments. */
public final class Brackets {
    /** How many bytes are searched for a frame. */
    private static final int DRAWN_REACH = 32 * 1024;

    /** How many bytes are searched for a jump. */
    private static final int JUMP_REACH = 4 << 20;

    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private Brackets() {}

    /** The offsets of a bracket and of the one that matches it. */
    public record Pair(long bracket, long partner) {}

    /** The pair of the bracket after an offset, or else before it; null if there is none or its partner is far off. */
    public static @Nullable Pair beside(Text text, long offset) {
        return beside(new SlidingReader(text), offset, DRAWN_REACH);
    }

    /** The offset of the partner of the bracket beside the cursor, or else the cursor's own. */
    public static long across(Text at) {
        Pair pair = beside(new SlidingReader(at), at.offset(), JUMP_REACH);
        return pair == null ? at.offset() : pair.partner;
    }

    /** The bracket that closes this one, or -1 if this opens nothing. */
    public static int closerOf(int opener) {
        int kind = OPENERS.indexOf(opener);
        return kind < 0 ? -1 : CLOSERS.charAt(kind);
    }

    private static @Nullable Pair beside(SlidingReader reader, long offset, int reach) {
        Pair after = pairOf(reader, offset, reach);
        return after != null ? after : pairOf(reader, offset - 1, reach);
    }

    private static @Nullable Pair pairOf(SlidingReader reader, long offset, int reach) {
        int bracket = reader.at(offset);
        int closes = CLOSERS.indexOf(bracket);
        int partner = closes < 0 ? closerOf(bracket) : OPENERS.charAt(closes);
        if (partner < 0) {
            return null;
        }
        int depth = 0;
        for (long at = offset; Math.abs(at - offset) <= reach && reader.at(at) >= 0; at += closes < 0 ? 1 : -1) {
            int value = reader.at(at);
            if (value == bracket) {
                depth++;
            } else if (value == partner && --depth == 0) {
                return new Pair(offset, at);
            }
        }
        return null;
    }
}

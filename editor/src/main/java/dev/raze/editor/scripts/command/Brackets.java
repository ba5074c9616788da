package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** Finds the pair of round, square or curly brackets beside a cursor. */
public final class Brackets {
    /** How many bytes are searched for a frame. */
    private static final int DRAWN_REACH = 32 * 1024;

    /** How many bytes are searched for a jump. */
    private static final int JUMP_REACH = 4 << 20;

    private Brackets() {}

    /** The offsets of a bracket and of the one that matches it. */
    public record Pair(long bracket, long partner) {}

    /** The pair of the bracket after an offset, or else before it; null if there is none or its partner is far off. */
    public static @Nullable Pair beside(Syntax syntax, long offset) {
        return beside(syntax, offset, DRAWN_REACH);
    }

    /** The offset of the partner of the bracket beside an offset, or else that offset. */
    public static long across(Syntax syntax, long offset) {
        Pair pair = beside(syntax, offset, JUMP_REACH);
        return pair == null ? offset : pair.partner;
    }

    private static @Nullable Pair beside(Syntax syntax, long offset, int reach) {
        for (long bracket = offset; bracket >= offset - 1; bracket--) {
            long partner = syntax.partner(bracket, reach);
            if (partner >= 0) {
                return new Pair(bracket, partner);
            }
        }
        return null;
    }
}

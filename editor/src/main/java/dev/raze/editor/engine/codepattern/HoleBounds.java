package dev.raze.editor.engine.codepattern;

import java.util.Deque;

/**
 * Where the holes of one pattern may start and end in some tokens. Parts of the pattern and tokens are given by their
 * indexes, and -1 is no place.
 */
sealed interface HoleBounds permits OperandBounds, ExpressionBounds {
    enum Verdict {
        FITS,
        DIFFERS,
        /** It fits, but its last hole takes only a part of an expression. */
        LEAVES_REST,
        DOUBTFUL
    }

    /** The token at which a part starts if the part before it ended at a place. */
    int start(int part, int at);

    /** The next place where a hole could end. */
    int extend(int part, int start, int at);

    /** The places where a hole that starts the pattern could end, the furthest first. */
    Deque<Integer> leadingEnds(int start);

    /** Where a hole that ends the pattern ends. */
    int lastEnd(int part, int start);

    /** Judges a whole match, from where each part starts and ends. */
    Verdict judge(int[] starts, int[] ends);

    /** Whether a name is neither a member nor being defined. */
    boolean isBare(int name);

    /** Whether no answer depends on having seen the tokens before a place. */
    boolean mayForget(int index);
}

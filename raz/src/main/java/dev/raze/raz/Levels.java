package dev.raze.raz;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A source of the levels that sit between leaves. Levels decide a tree's shape, never its elements, so a caller's own
 * may be any numbers: poor ones cost time and nothing else. Every thread that edits calls {@link #next}.
 */
@FunctionalInterface
public interface Levels {
    /** {@return the level for a new boundary between two leaves; a higher one sits nearer the root} */
    int next();

    /** {@return random levels, each height half as likely as the one below} */
    static Levels geometric() {
        return Geometric.RANDOM;
    }

    /**
     * {@return geometric levels that are the same on every run}
     *
     * @param seed picks the series
     */
    static Levels seeded(long seed) {
        return new Geometric(new AtomicLong(seed));
    }
}

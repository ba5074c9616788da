package dev.raze.raz;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The paper's geometric heights, each followed by random bits so that two levels almost never tie. */
record Geometric(@Nullable AtomicLong seed) implements Levels {
    static final Levels RANDOM = new Geometric(null);

    private static final int TIE_BITS = 24;

    /** The level of this height whose tie-breaking bits come from {@code random}. */
    static int level(int height, long random) {
        return height << TIE_BITS | (int) (random & ((1 << TIE_BITS) - 1));
    }

    @Override
    public int next() {
        long random = seed == null ? ThreadLocalRandom.current().nextLong() : scramble(seed.incrementAndGet());
        return level(Long.numberOfLeadingZeros(random), random);
    }

    /** The SplitMix64 hash. */
    private static long scramble(long counter) {
        long bits = counter * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}

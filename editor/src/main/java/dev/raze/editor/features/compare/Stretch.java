package dev.raze.editor.features.compare;

import dev.raze.editor.engine.diff.Hunk;
import org.jspecify.annotations.Nullable;

/** Neighbouring lines of one side, from one line up to but not including another, which are shown alike. */
sealed interface Stretch {
    long from();

    long to();

    /** The lines of a hunk. */
    record Changed(Hunk hunk) implements Stretch {
        @Override
        public long from() {
            return hunk.from();
        }

        @Override
        public long to() {
            return hunk.to();
        }
    }

    /**
     * Lines that the other side has too.
     *
     * @param otherFrom where they start there
     * @param above the hunk that ends right above them, if one does
     * @param isOpen whether the user has asked to see them all
     */
    record Equal(
            long from, long to, long otherFrom, @Nullable Hunk above, boolean isOpen) implements Stretch {
        static final int CONTEXT = 3;
        private static final int FEWEST_HIDDEN = 8;

        /** How many lines folding hides, between the context at either end. */
        long foldable() {
            long count = to - from - 2 * CONTEXT;
            return isOpen || count < FEWEST_HIDDEN ? 0 : count;
        }

        boolean folds(long line) {
            return foldable() > 0 && line >= from + CONTEXT && line < to - CONTEXT;
        }

        /** The line under which a row stands for the hidden ones. */
        long aboveFold() {
            return from + CONTEXT - 1;
        }
    }
}

package dev.raze.editor.cli;

import dev.raze.editor.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How a script fared on one input.
 *
 * @param output the bytes for standard output
 * @param message for standard error
 */
record Outcome(Result result, Text output, @Nullable String message) {
    static final Outcome SKIPPED = new Outcome(Result.SKIPPED, Text.EMPTY, null);

    enum Result {
        SAME,
        CHANGED,
        FAILED,
        /** A binary file in a directory, or one that the run ended before. */
        SKIPPED
    }

    static Outcome failed(Input input, Throwable cause) {
        return new Outcome(Result.FAILED, Text.EMPTY, input.name() + ": " + Trouble.describe(cause));
    }
}

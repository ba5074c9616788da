package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How a script fared on one input.
 *
 * @param output the bytes for standard output
 * @param message for standard error
 */
record FileOutcome(Result result, Text output, @Nullable String message) {
    static final FileOutcome SKIPPED = new FileOutcome(Result.SKIPPED, Text.EMPTY, null);

    enum Result {
        SAME,
        CHANGED,
        FAILED,
        /** A binary file in a directory, or one that the run ended before. */
        SKIPPED
    }

    static FileOutcome failed(BatchInput input, Throwable cause) {
        return new FileOutcome(Result.FAILED, Text.EMPTY, input.name() + ": " + ErrorText.describe(cause));
    }
}

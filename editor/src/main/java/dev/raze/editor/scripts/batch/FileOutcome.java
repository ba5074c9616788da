package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a script fared on one input.
 *
 * @param output the bytes for standard output
 * @param message for standard error
 */
record FileOutcome(Result result, Text output, @Nullable String message, Remarks remarks) {
    static final FileOutcome SKIPPED = new FileOutcome(Result.SKIPPED, Text.EMPTY, null);

    enum Result {
        SAME,
        CHANGED,
        FAILED,
        /** A binary file in a directory, or one that the run ended before. */
        SKIPPED
    }

    /** What the script had to say of an input with this name. */
    record Remarks(String name, List<Warning> warnings, boolean hasReports) {
        static final Remarks NONE = new Remarks("", List.of(), false);
    }

    FileOutcome(Result result, Text output, @Nullable String message) {
        this(result, output, message, Remarks.NONE);
    }

    static FileOutcome failed(BatchInput input, Throwable cause) {
        return new FileOutcome(Result.FAILED, Text.EMPTY, input.name() + ": " + ErrorText.describe(cause));
    }
}
